import { api, blocking, call, currentProcess, java, JavaObject } from '@vm';
import type { Steps, VmProcess } from '@vm';
import { callingIdentity, identityOf, setCallingIdentity } from './binder/identity';
import { IBinder, type DeathRecipient, type IInterface } from './IBinder';
import type { Parcel } from './Parcel';

/** `_NTF`, the transaction that asks for the interface's name. */
const INTERFACE_TRANSACTION = 0x5f4e5446;
/** `_PNG`, which every binder answers. */
const PING_TRANSACTION = 0x5f504e47;

/** A binder in its own process, where a transaction is a call. */
@java('android.os.Binder', { implements: [IBinder] })
export class Binder extends JavaObject implements IBinder {
  /** The process that made it. Null for the system's tokens, which every process holds directly. */
  home: VmProcess | null = null;
  private owner: IInterface | null = null;
  private descriptor: string | null = null;

  @api('<init>()V')
  @api('<init>(Ljava/lang/String;)V', { since: 29 })
  initBinder(descriptor: string | null = null): this {
    this.home = currentProcess();
    this.descriptor = descriptor;
    return this;
  }

  @api('()I') static getCallingPid(): number {
    return callingIdentity().pid;
  }

  @api('()I') static getCallingUid(): number {
    return callingIdentity().uid;
  }

  @api('()J') static clearCallingIdentity(): bigint {
    const { pid, uid } = callingIdentity();
    setCallingIdentity(identityOf(currentProcess()));
    return (BigInt(uid) << 32n) | BigInt(pid);
  }

  @api('(J)V') static restoreCallingIdentity(token: bigint): void {
    setCallingIdentity({ pid: Number(token & 0xffffffffn), uid: Number(token >> 32n) });
  }

  /** Each call is handed over as it is made, so none is ever pending. */
  @api('()V') static flushPendingCommands(): void {}

  @api('(Landroid/os/IInterface;Ljava/lang/String;)V') attachInterface(
    owner: IInterface | null,
    descriptor: string | null,
  ): void {
    this.owner = owner;
    this.descriptor = descriptor;
  }

  @api('(ILandroid/os/Parcel;Landroid/os/Parcel;I)Z') onTransact(
    code: number,
    _data: Parcel | null,
    reply: Parcel | null,
    _flags: number,
  ): boolean {
    if (code === PING_TRANSACTION) return true;
    if (code !== INTERFACE_TRANSACTION) return false;
    reply?.writeString(this.getInterfaceDescriptor());
    return true;
  }

  getInterfaceDescriptor(): string | null {
    return this.descriptor;
  }

  pingBinder(): boolean {
    return true;
  }

  isBinderAlive(): boolean {
    return true;
  }

  queryLocalInterface(descriptor: string): IInterface | null {
    return descriptor === this.descriptor ? this.owner : null;
  }

  @api('(ILandroid/os/Parcel;Landroid/os/Parcel;I)Z', { blocks: true })
  transact(code: number, data: Parcel | null, reply: Parcel | null, flags: number): boolean {
    return blocking(this.transacting(code, data, reply, flags));
  }

  private *transacting(
    code: number,
    data: Parcel | null,
    reply: Parcel | null,
    flags: number,
  ): Steps<boolean> {
    data?.setDataPosition(0);
    const handled = yield* call(this as Binder, 'onTransact', code, data, reply, flags);
    reply?.setDataPosition(0);
    return handled;
  }

  /** A local binder dies only with whoever could be told. */
  linkToDeath(_recipient: DeathRecipient, _flags: number): void {}

  unlinkToDeath(_recipient: DeathRecipient, _flags: number): boolean {
    return true;
  }
}
