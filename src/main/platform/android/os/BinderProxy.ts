import { api, blocking, call, currentProcess, java, JavaObject, processLocal } from '@vm';
import type { Steps, VmProcess } from '@vm';
import { NullPointerException } from '@java/lang/exceptions';
import { NoSuchElementException } from '@java/util/exceptions';
import { Binder } from './Binder';
import { binderThreadsOf } from './binder/BinderThreads';
import { abandonCallsTo, transacting } from './binder/transactions';
import { DeadObjectException } from './exceptions';
import { IBinder, type DeathRecipient } from './IBinder';
import type { Parcel } from './Parcel';

/** A process has one proxy for each binder, so that apps can compare them. */
const proxiesIn = processLocal(() => new WeakMap<Binder, BinderProxy>());
/** The proxies that wait to hear of a process's death. */
const mournersOf = processLocal(() => new Set<BinderProxy>());

/** What a process holds of a binder that lives in another. */
@java('android.os.BinderProxy', { hidden: true, implements: [IBinder] })
export class BinderProxy extends JavaObject implements IBinder {
  private readonly recipients: DeathRecipient[] = [];

  constructor(
    private readonly target: Binder,
    private readonly home: VmProcess,
    private readonly holder: VmProcess,
  ) {
    super();
  }

  /** A binder as the running process sees it: itself at home, and a proxy anywhere else. */
  static localize(binder: IBinder): IBinder {
    const target = binder instanceof BinderProxy ? binder.target : binder;
    if (!(target instanceof Binder) || target.home === null) return target;
    const holder = currentProcess();
    if (target.home === holder) return target;
    const proxy = proxiesIn(holder).get(target) ?? new BinderProxy(target, target.home, holder);
    proxiesIn(holder).set(target, proxy);
    return proxy;
  }

  /** Fails the calls that wait for a process, and sends its death notices. */
  static processEnded(process: VmProcess): void {
    abandonCallsTo(process);
    for (const { holder, recipients } of mournersOf(process)) {
      if (!holder.alive) continue;
      binderThreadsOf(holder).run(function* (): Steps<void> {
        for (const recipient of recipients.splice(0)) yield* call(recipient, 'binderDied');
      });
    }
    mournersOf(process).clear();
  }

  getInterfaceDescriptor(): string | null {
    return this.home.alive ? (this.target.getInterfaceDescriptor() ?? '') : '';
  }

  pingBinder(): boolean {
    return this.home.alive;
  }

  isBinderAlive(): boolean {
    return this.home.alive;
  }

  queryLocalInterface(): null {
    return null;
  }

  @api('(ILandroid/os/Parcel;Landroid/os/Parcel;I)Z', { blocks: true })
  transact(code: number, data: Parcel | null, reply: Parcel | null, flags: number): boolean {
    return blocking(transacting(this.home, this.target, code, data, reply, flags));
  }

  linkToDeath(recipient: DeathRecipient | null): void {
    if (recipient === null) throw new NullPointerException();
    if (!this.home.alive) throw new DeadObjectException();
    this.recipients.push(recipient);
    mournersOf(this.home).add(this);
  }

  unlinkToDeath(recipient: DeathRecipient): boolean {
    if (!this.home.alive) return false;
    const index = this.recipients.indexOf(recipient);
    if (index < 0) throw new NoSuchElementException('Death link does not exist');
    this.recipients.splice(index, 1);
    return true;
  }
}
