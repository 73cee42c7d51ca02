import { api, java, JavaObject } from '@vm';
import { IBinder, type DeathRecipient, type IInterface } from './IBinder';
import type { Parcel } from './Parcel';
import { Process } from './Process';

/** `_NTF`, the transaction that asks for the interface's name. */
const INTERFACE_TRANSACTION = 0x5f4e5446;

/** A binder in its own process, where a transaction is a call. */
@java('android.os.Binder', { newable: true, implements: [IBinder] })
export class Binder extends JavaObject implements IBinder {
  private owner: IInterface | null = null;
  private descriptor: string | null = null;

  @api('()I') static getCallingPid(): number {
    return Process.myPid();
  }

  @api('()I') static getCallingUid(): number {
    return Process.myUid();
  }

  /** The caller is always the process itself, so there is no other identity to set aside. */
  @api('()J') static clearCallingIdentity(): bigint {
    return (BigInt(Process.myUid()) << 32n) | BigInt(Process.myPid());
  }

  @api('(J)V') static restoreCallingIdentity(_token: bigint): void {}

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

  transact(code: number, data: Parcel | null, reply: Parcel | null, flags: number): boolean {
    data?.setDataPosition(0);
    const handled = this.onTransact(code, data, reply, flags);
    reply?.setDataPosition(0);
    return handled;
  }

  /** A local binder dies only with whoever could be told. */
  linkToDeath(_recipient: DeathRecipient, _flags: number): void {}

  unlinkToDeath(_recipient: DeathRecipient, _flags: number): boolean {
    return true;
  }
}
