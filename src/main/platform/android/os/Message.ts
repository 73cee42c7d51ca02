import { api, field, java, JavaObject, platformConstructor } from '@vm';
import { IllegalStateException, RuntimeException } from '@java/lang/exceptions';
import type { Runnable } from '@java/lang/Runnable';
import { Bundle } from './Bundle';
import type { Handler } from './Handler';
import type { Messenger } from './Messenger';
import type { Parcel } from './Parcel';
import { Parcelable, parcelCreator } from './Parcelable';

/** Messages are not pooled: the garbage collector is cheaper, and a stale one keeps its fields. */
@java('android.os.Message', { newable: true, implements: [Parcelable] })
export class Message extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) => {
    const message = Message.obtain(null, parcel.readInt(), parcel.readInt(), parcel.readInt());
    message.obj = parcel.readParcelable();
    message.data = parcel.readBundle();
    message.replyTo =
      platformConstructor<typeof Messenger>('android.os.Messenger').readMessengerOrNullFromParcel(
        parcel,
      );
    return message;
  });

  @field('I') what = 0;
  @field('I') arg1 = 0;
  @field('I') arg2 = 0;
  @field('Ljava/lang/Object;') obj: unknown = null;
  @field('Landroid/os/Messenger;') replyTo: Messenger | null = null;
  @field('I', { since: 21 }) sendingUid = -1;
  target: Handler | null = null;
  callback: Runnable | null = null;
  /** The uptime at which it is due. */
  due = 0;
  /** From being sent until it has been handled or removed. */
  inUse = false;
  private data: Bundle | null = null;
  private asynchronous = false;

  @api('()Landroid/os/Message;')
  @api('(Landroid/os/Handler;)Landroid/os/Message;')
  @api('(Landroid/os/Handler;I)Landroid/os/Message;')
  @api('(Landroid/os/Handler;III)Landroid/os/Message;')
  @api('(Landroid/os/Handler;IIILjava/lang/Object;)Landroid/os/Message;')
  static obtain(
    target: Handler | null = null,
    what = 0,
    arg1 = 0,
    arg2 = 0,
    obj: unknown = null,
  ): Message {
    const message = new Message();
    message.target = target;
    message.what = what;
    message.arg1 = arg1;
    message.arg2 = arg2;
    message.obj = obj;
    return message;
  }

  @api('obtain(Landroid/os/Handler;ILjava/lang/Object;)Landroid/os/Message;')
  static obtainWithObject(target: Handler | null, what: number, obj: unknown): Message {
    return Message.obtain(target, what, 0, 0, obj);
  }

  @api('obtain(Landroid/os/Handler;Ljava/lang/Runnable;)Landroid/os/Message;')
  static obtainForCallback(target: Handler | null, callback: Runnable | null): Message {
    const message = Message.obtain(target);
    message.callback = callback;
    return message;
  }

  @api('obtain(Landroid/os/Message;)Landroid/os/Message;') static obtainCopy(
    original: Message,
  ): Message {
    const message = Message.obtainForCallback(original.target, original.callback);
    message.copyFrom(original);
    return message;
  }

  @api('(Landroid/os/Message;)V') copyFrom(other: Message): void {
    this.what = other.what;
    this.arg1 = other.arg1;
    this.arg2 = other.arg2;
    this.obj = other.obj;
    this.replyTo = other.replyTo;
    this.sendingUid = other.sendingUid;
    this.data = other.data && other.data.clone();
  }

  @api('()V') recycle(): void {
    if (this.inUse) {
      throw new IllegalStateException(
        'This message cannot be recycled because it is still in use.',
      );
    }
    this.copyFrom(new Message());
    this.target = this.callback = null;
  }

  @api('()J') getWhen(): bigint {
    return BigInt(this.due);
  }

  @api('()Landroid/os/Handler;') getTarget(): Handler | null {
    return this.target;
  }

  @api('(Landroid/os/Handler;)V') setTarget(target: Handler | null): void {
    this.target = target;
  }

  @api('()Ljava/lang/Runnable;') getCallback(): Runnable | null {
    return this.callback;
  }

  @api('()Landroid/os/Bundle;') getData(): Bundle {
    return (this.data ??= new Bundle());
  }

  @api('()Landroid/os/Bundle;') peekData(): Bundle | null {
    return this.data;
  }

  @api('(Landroid/os/Bundle;)V') setData(data: Bundle | null): void {
    this.data = data;
  }

  @api('()V') sendToTarget(): void {
    (this.target as Handler).sendMessage(this);
  }

  /** The flag is kept, but changes no order: a pending layout holds back every message. */
  @api('(Z)V', { since: 22 }) setAsynchronous(asynchronous: boolean): void {
    this.asynchronous = asynchronous;
  }

  @api('()Z', { since: 22 }) isAsynchronous(): boolean {
    return this.asynchronous;
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel, flags: number): void {
    const { obj } = this;
    if (this.callback) throw new RuntimeException("Can't marshal callbacks across processes.");
    if (obj !== null && !Parcelable.is(obj))
      throw new RuntimeException("Can't marshal non-Parcelable objects across processes.");
    for (const value of [this.what, this.arg1, this.arg2]) parcel.writeInt(value);
    parcel.writeParcelable(obj, flags);
    parcel.writeBundle(this.data);
    parcel.writeStrongBinder(this.replyTo && this.replyTo.getBinder());
  }

  override toString(): string {
    return `{ what=${this.what} arg1=${this.arg1} arg2=${this.arg2} }`;
  }
}
