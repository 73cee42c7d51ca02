import { Intent } from '@android/content/Intent';
import { sendSystemBroadcast } from '@android/content/broadcast-service';
import { Binder } from '@android/os/Binder';
import type { KeyguardService } from '@android/os/power-service';
import { secureSettings } from '@android/provider/SettingsTable';
import { WindowLayoutParams as Params } from '@android/view/WindowLayoutParams';
import type { WindowClient } from '@android/view/WindowService';
import { LOCKS, type Lock } from '@shared/power-protocol';
import type { VmProcess } from '@vm';
import type { System } from '../System';
import { hasFlag, isMainWindow } from '../windows/window-policy';
import type { WindowGroup } from '../windows/WindowGroup';

const SETTING = 'lockscreen.kind';

/** The lock between the activities and a dream. It engages as the screen goes off or a dream starts. */
export class Keyguard implements KeyguardService {
  readonly token = new Binder();
  private engaged = false;
  private readonly disablers = new Map<object, VmProcess>();
  private requests: ((unlocked: boolean) => void)[] = [];
  private wasShowing = false;

  constructor(private readonly system: System) {}

  get lock(): Lock {
    const stored = secureSettings.get(SETTING);
    return LOCKS.find((lock) => lock === stored) ?? 'none';
  }

  get secure(): boolean {
    return this.lock === 'pin';
  }

  get locked(): boolean {
    return this.engaged && (this.secure || this.disablers.size === 0);
  }

  /** Locked, and not behind an activity that may show while it is. */
  get showing(): boolean {
    if (!this.locked) return false;
    const { activities, windows } = this.system;
    const { top } = activities.tasks;
    const main = top ? windows.withToken(top.token).find(isMainWindow) : undefined;
    return this.requests.length > 0 || !main || !hasFlag(main, Params.FLAG_SHOW_WHEN_LOCKED);
  }

  get windowGroups(): WindowGroup[] {
    const { token, showing } = this;
    return [{ token, shown: showing, opaque: true, takesInput: showing }];
  }

  choose(lock: Lock): void {
    secureSettings.put(SETTING, lock);
    if (lock === 'none') this.unlock();
    else if (this.engaged || !this.system.power.screenOn) this.engage();
  }

  engage(): void {
    if (this.lock === 'none') return;
    this.engaged = true;
    this.system.ui.showLockScreen();
    this.cancelRequests();
  }

  unlock(): void {
    if (!this.engaged) return;
    this.engaged = false;
    this.system.ui.closeLockScreen();
    for (const done of this.requests.splice(0)) done(true);
    this.announceUser();
    this.changed();
  }

  screenCameOn(): void {
    if (!this.engaged) this.announceUser();
  }

  requestDismissal(done: (unlocked: boolean) => void): void {
    this.requests.push(done);
    if (this.secure) this.changed();
    else this.unlock();
  }

  cancelRequests(): void {
    for (const done of this.requests.splice(0)) done(false);
    this.changed();
  }

  disable(token: object, process: VmProcess): void {
    this.disablers.set(token, process);
    this.changed();
  }

  enable(token: object): void {
    if (this.disablers.delete(token)) this.changed();
  }

  processEnded(): void {
    for (const [token, process] of this.disablers) if (!process.alive) this.enable(token);
  }

  windowChanged(window: WindowClient): void {
    if (!this.engaged) return;
    const isInFront = window.params.token === this.system.activities.tasks.top?.token;
    if (isInFront && !this.secure && hasFlag(window, Params.FLAG_DISMISS_KEYGUARD)) this.unlock();
    else if (this.showing !== this.wasShowing) this.changed();
  }

  private announceUser(): void {
    sendSystemBroadcast(new Intent('android.intent.action.USER_PRESENT'));
  }

  private changed(): void {
    this.wasShowing = this.showing;
    this.system.activities.settle();
  }
}
