import { api, javaPart, JavaObject, platformConstructor } from '@vm';
import { RuntimeException, SecurityException } from '@java/lang/exceptions';
import type { Throwable } from '@java/lang/Throwable';
import { exceptionCode, exceptionOf } from './binder/exception-codes';
import type { BinderProxy } from './BinderProxy';
import type { IBinder, IInterface } from './IBinder';
import { ParcelBuffer } from './ParcelBuffer';

/** The part of `Parcel` that calls between processes use: binders, tokens and exceptions. */
@javaPart('android.os.Parcel')
export class ParcelCalls extends JavaObject {
  readonly buffer = new ParcelBuffer();

  @api('(Landroid/os/IBinder;)V') writeStrongBinder(binder: IBinder | null): void {
    this.buffer.writeObject(binder);
  }

  @api('(Landroid/os/IInterface;)V') writeStrongInterface(value: IInterface | null): void {
    this.writeStrongBinder(value && value.asBinder());
  }

  @api('()Landroid/os/IBinder;') readStrongBinder(): IBinder | null {
    const binder = this.buffer.readObject() as IBinder | null;
    return (
      binder && platformConstructor<typeof BinderProxy>('android.os.BinderProxy').localize(binder)
    );
  }

  @api('(Ljava/lang/String;)V') writeInterfaceToken(descriptor: string | null): void {
    this.buffer.writeString(descriptor);
  }

  @api('(Ljava/lang/String;)V') enforceInterface(descriptor: string | null): void {
    if (this.buffer.readString() !== descriptor)
      throw new SecurityException('Binder invocation to an incorrect interface');
  }

  @api('()V') writeNoException(): void {
    this.buffer.writeInt(0);
  }

  @api('(Ljava/lang/Exception;)V') writeException(thrown: Throwable): void {
    const code = exceptionCode(thrown);
    this.buffer.writeInt(code);
    if (code !== 0) return this.buffer.writeString(thrown.getMessage());
    throw thrown instanceof RuntimeException
      ? thrown
      : new RuntimeException(thrown.toString(), thrown);
  }

  @api('()V') readException(): void {
    const code = this.buffer.readInt();
    if (code !== 0) this.throwException(code, this.buffer.readString());
  }

  @api('readException(ILjava/lang/String;)V') throwException(
    code: number,
    message: string | null,
  ): void {
    throw exceptionOf(code, message);
  }
}
