import { IllegalArgumentException, RuntimeException } from '@java/lang/exceptions';
import { api, clock, currentProcess, gap, java, JavaObject, type Timer } from '@vm';
import { enforcePermission } from '../content/permission-checks';
import { registerSystemService } from '../content/system-services';
import { powerService, type HeldLock } from './power-service';

const LEVEL_MASK = 0xffff;
const PROXIMITY_SCREEN_OFF_WAKE_LOCK = 32;
const ACQUIRE_CAUSES_WAKEUP = 0x10000000;
const ON_AFTER_RELEASE = 0x20000000;
const THERMAL_STATUS_NONE = 0;

/** The partial, dim, bright and full locks. */
const SCREEN_BY_LEVEL = new Map<number, HeldLock['screen']>([
  [1, null],
  [6, 'dim'],
  [10, 'bright'],
  [26, 'bright'],
]);

@java('android.os.PowerManager$WakeLock')
export class WakeLock extends JavaObject {
  private isCounted = true;
  private count = 0;
  /** Acquisitions that timed out, which the app may still release without blame. */
  private lapsed = 0;
  private timer: Timer | null = null;

  constructor(
    private readonly flags: number,
    private readonly lock: HeldLock,
  ) {
    super();
  }

  @api('(Z)V') setReferenceCounted(counted: boolean): void {
    this.isCounted = counted;
  }

  @api('()V') @api('(J)V') acquire(timeout?: bigint): void {
    enforcePermission('android.permission.WAKE_LOCK');
    this.count = this.isCounted ? this.count + 1 : 1;
    powerService().acquire(this.lock);
    if (this.lock.screen && this.flags & ACQUIRE_CAUSES_WAKEUP) powerService().wake();
    if (!this.isCounted) this.timer?.cancel();
    if (timeout === undefined) return;
    this.timer = clock.schedule(clock.uptime() + Number(timeout), () => {
      if (this.count === 0) return;
      this.lapsed++;
      this.letGo();
    });
  }

  @api('()V') @api('(I)V', { since: 21 }) release(): void {
    if (this.count > 0) this.letGo();
    else if (this.lapsed > 0) this.lapsed--;
    else if (this.isCounted) throw new RuntimeException(`WakeLock under-locked ${this.lock.tag}`);
  }

  @api('()Z') isHeld(): boolean {
    return this.count > 0;
  }

  override toString(): string {
    return `WakeLock{${this.lock.tag} held=${this.isHeld()}, refCount=${this.count}}`;
  }

  private letGo(): void {
    this.count = this.isCounted ? this.count - 1 : 0;
    if (this.count > 0) return;
    this.timer?.cancel();
    if (this.lock.screen && this.flags & ON_AFTER_RELEASE) powerService().userActivity();
    powerService().release(this.lock);
  }
}

/** The lab's devices have no battery saver and no Doze, and never grow warm. */
@java('android.os.PowerManager')
export class PowerManager extends JavaObject {
  constructor(private readonly packageName: string) {
    super();
  }

  @api('(ILjava/lang/String;)Landroid/os/PowerManager$WakeLock;') newWakeLock(
    flags: number,
    tag: string | null,
  ): WakeLock {
    const level = flags & LEVEL_MASK;
    if (level === PROXIMITY_SCREEN_OFF_WAKE_LOCK) gap('A proximity wake lock');
    const screen = SCREEN_BY_LEVEL.get(level);
    if (screen === undefined)
      throw new IllegalArgumentException('Must specify a valid wake lock level.');
    if (tag === null) throw new IllegalArgumentException('The tag must not be null.');
    const { packageName } = this;
    return new WakeLock(flags, { process: currentProcess(), packageName, tag, screen });
  }

  @api('(I)Z', { since: 21 }) isWakeLockLevelSupported(level: number): boolean {
    return SCREEN_BY_LEVEL.has(level);
  }

  @api('()Z', { since: 7 }) isScreenOn(): boolean {
    return powerService().screenOn;
  }

  @api('()Z', { since: 20 }) isInteractive(): boolean {
    return powerService().screenOn;
  }

  @api('()Z', { since: 21 }) isPowerSaveMode(): boolean {
    return false;
  }

  @api('()Z', { since: 23 }) isDeviceIdleMode(): boolean {
    return false;
  }

  @api('()Z', { since: 24 }) isSustainedPerformanceModeSupported(): boolean {
    return false;
  }

  @api('(Ljava/lang/String;)Z', { since: 23 }) isIgnoringBatteryOptimizations(
    _packageName: string,
  ): boolean {
    return false;
  }

  @api('()I', { since: 29 }) getCurrentThermalStatus(): number {
    return THERMAL_STATUS_NONE;
  }
}

registerSystemService('power', {
  className: 'android.os.PowerManager',
  create: (context) => new PowerManager(context.getPackageName()),
});
