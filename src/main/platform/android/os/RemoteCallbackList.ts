import { api, java, JavaObject } from '@vm';
import { ArrayIndexOutOfBoundsException, IllegalStateException } from '@java/lang/exceptions';
import { DeathRecipient, type IBinder, type IInterface } from './IBinder';

@java('android.os.RemoteCallbackList$Callback', { hidden: true, implements: [DeathRecipient] })
class Registration extends JavaObject implements DeathRecipient {
  constructor(
    readonly callback: IInterface,
    readonly cookie: unknown,
    private readonly died: () => void,
  ) {
    super();
  }

  binderDied(): void {
    this.died();
  }
}

function itemOf(list: Registration[], index: number): Registration {
  if (list[index]) return list[index];
  throw new ArrayIndexOutOfBoundsException(`length=${list.length}; index=${index}`);
}

@java('android.os.RemoteCallbackList', { newable: true })
export class RemoteCallbackList extends JavaObject {
  private readonly registered = new Map<IBinder, Registration>();
  private broadcast: Registration[] | null = null;
  private killed = false;

  @api('(Landroid/os/IInterface;)Z')
  @api('(Landroid/os/IInterface;Ljava/lang/Object;)Z', { since: 4 })
  register(callback: IInterface, cookie: unknown = null): boolean {
    const binder = callback.asBinder();
    if (this.killed || !binder.isBinderAlive()) return false;
    this.forget(binder);
    const registration = new Registration(callback, cookie, () => {
      this.registered.delete(binder);
      this.onCallbackDiedWithCookie(callback, cookie);
    });
    binder.linkToDeath(registration, 0);
    this.registered.set(binder, registration);
    return true;
  }

  @api('(Landroid/os/IInterface;)Z') unregister(callback: IInterface): boolean {
    return this.forget(callback.asBinder());
  }

  @api('()V') kill(): void {
    for (const binder of [...this.registered.keys()]) this.forget(binder);
    this.killed = true;
  }

  @api('(Landroid/os/IInterface;)V') onCallbackDied(_callback: IInterface): void {}

  @api('onCallbackDied(Landroid/os/IInterface;Ljava/lang/Object;)V', { since: 4 })
  onCallbackDiedWithCookie(callback: IInterface, _cookie: unknown): void {
    this.onCallbackDied(callback);
  }

  @api('()I') beginBroadcast(): number {
    if (this.broadcast?.length)
      throw new IllegalStateException('beginBroadcast() called while already in a broadcast');
    this.broadcast = [...this.registered.values()];
    return this.broadcast.length;
  }

  @api('(I)Landroid/os/IInterface;') getBroadcastItem(index: number): IInterface {
    return itemOf(this.broadcast ?? [], index).callback;
  }

  @api('(I)Ljava/lang/Object;', { since: 4 }) getBroadcastCookie(index: number): unknown {
    return itemOf(this.broadcast ?? [], index).cookie;
  }

  @api('()V') finishBroadcast(): void {
    if (!this.broadcast)
      throw new IllegalStateException('finishBroadcast() called outside of a broadcast');
    this.broadcast = null;
  }

  @api('()I', { since: 17 }) getRegisteredCallbackCount(): number {
    return this.registered.size;
  }

  @api('(I)Landroid/os/IInterface;', { since: 26 }) getRegisteredCallbackItem(
    index: number,
  ): IInterface | null {
    return this.killed ? null : itemOf([...this.registered.values()], index).callback;
  }

  @api('(I)Ljava/lang/Object;', { since: 26 }) getRegisteredCallbackCookie(index: number): unknown {
    return this.killed ? null : itemOf([...this.registered.values()], index).cookie;
  }

  private forget(binder: IBinder): boolean {
    const registration = this.registered.get(binder);
    if (registration) binder.unlinkToDeath(registration, 0);
    return this.registered.delete(binder);
  }
}
