import { api, field, java, JavaObject, type VmProcess } from '@vm';
import { Binder } from './Binder';
import { FLAG_ONEWAY } from './binder/transactions';
import type { Handler } from './Handler';
import type { IBinder } from './IBinder';
import { Message } from './Message';
import { Parcel } from './Parcel';
import { Parcelable, parcelCreator } from './Parcelable';

const DESCRIPTOR = 'android.os.IMessenger';
const SEND = 1;

@java('android.os.Handler$MessengerImpl', { hidden: true })
class Mailbox extends Binder {
  override home: VmProcess;

  constructor(private readonly handler: Handler) {
    super();
    this.home = handler.getLooper().owner.process;
    this.attachInterface(null, DESCRIPTOR);
  }

  accept(message: Message): void {
    message.sendingUid = Binder.getCallingUid();
    this.handler.sendMessage(message);
  }

  override onTransact(code: number, data: Parcel, reply: Parcel | null, flags: number): boolean {
    if (code !== SEND) return super.onTransact(code, data, reply, flags);
    data.enforceInterface(DESCRIPTOR);
    const message = data.readTypedObject(Message.CREATOR);
    if (message) this.accept(message);
    return true;
  }
}

const mailboxes = new WeakMap<Handler, Mailbox>();

@java('android.os.Messenger', { implements: [Parcelable], final: true })
export class Messenger extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) =>
    Messenger.readMessengerOrNullFromParcel(parcel),
  );
  private binder!: IBinder;

  @api('<init>(Landroid/os/Handler;)V') initMessenger(handler: Handler): this {
    const mailbox = mailboxes.get(handler) ?? new Mailbox(handler);
    mailboxes.set(handler, mailbox);
    return this.initWithBinder(mailbox);
  }

  @api('<init>(Landroid/os/IBinder;)V') initWithBinder(binder: IBinder): this {
    this.binder = binder;
    return this;
  }

  @api('(Landroid/os/Messenger;Landroid/os/Parcel;)V') static writeMessengerOrNullToParcel(
    messenger: Messenger | null,
    parcel: Parcel,
  ): void {
    parcel.writeStrongBinder(messenger && messenger.binder);
  }

  @api('(Landroid/os/Parcel;)Landroid/os/Messenger;') static readMessengerOrNullFromParcel(
    parcel: Parcel,
  ): Messenger | null {
    const binder = parcel.readStrongBinder();
    return binder && new Messenger().initWithBinder(binder);
  }

  @api('(Landroid/os/Message;)V') send(message: Message): void {
    if (this.binder instanceof Mailbox) return this.binder.accept(message);
    const data = new Parcel();
    data.writeInterfaceToken(DESCRIPTOR);
    data.writeTypedObject(message, 0);
    this.binder.transact(SEND, data, null, FLAG_ONEWAY);
  }

  @api('()Landroid/os/IBinder;') getBinder(): IBinder {
    return this.binder;
  }

  override equals(other: unknown): boolean {
    return other instanceof Messenger && other.binder === this.binder;
  }

  override hashCode(): number {
    return (this.binder as IBinder & JavaObject).hashCode();
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeStrongBinder(this.binder);
  }
}
