import { api, field, java, JavaObject } from '@vm';
import { Binder } from './Binder';
import { FLAG_ONEWAY } from './binder/transactions';
import type { Bundle } from './Bundle';
import type { Handler } from './Handler';
import type { IBinder } from './IBinder';
import { Parcel } from './Parcel';
import { Parcelable, parcelCreator } from './Parcelable';

const SEND = 1;

@java('android.os.ResultReceiver$MyResultReceiver', { hidden: true })
class ResultInbox extends Binder {
  constructor(readonly receiver: ResultReceiver) {
    super();
  }

  override onTransact(code: number, data: Parcel, reply: Parcel | null, flags: number): boolean {
    if (code !== SEND) return super.onTransact(code, data, reply, flags);
    this.receiver.receive(data.readInt(), data.readBundle());
    return true;
  }
}

@java('android.os.ResultReceiver', { since: 3, implements: [Parcelable] })
export class ResultReceiver extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) => {
    const copy = new ResultReceiver();
    copy.inbox = parcel.readStrongBinder();
    return copy;
  });
  private handler: Handler | null = null;
  /** The original's, in a copy that came from a parcel. */
  private inbox: IBinder | null = null;

  @api('<init>(Landroid/os/Handler;)V') initResultReceiver(handler: Handler | null): this {
    this.handler = handler;
    this.inbox = new ResultInbox(this).initBinder();
    return this;
  }

  /** A result for a process that has died is dropped. */
  @api('(ILandroid/os/Bundle;)V') send(resultCode: number, result: Bundle | null): void {
    const { inbox } = this;
    if (inbox instanceof ResultInbox) return inbox.receiver.receive(resultCode, result);
    const data = new Parcel();
    data.writeInt(resultCode);
    data.writeBundle(result);
    if (inbox?.isBinderAlive()) inbox.transact(SEND, data, null, FLAG_ONEWAY);
  }

  @api('(ILandroid/os/Bundle;)V') onReceiveResult(
    _resultCode: number,
    _result: Bundle | null,
  ): void {}

  receive(resultCode: number, result: Bundle | null): void {
    if (this.handler) this.handler.schedule(() => this.onReceiveResult(resultCode, result));
    else this.onReceiveResult(resultCode, result);
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeStrongBinder(this.inbox);
  }
}
