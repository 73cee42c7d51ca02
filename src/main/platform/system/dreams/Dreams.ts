import type { ComponentName } from '@android/content/ComponentName';
import { sendSystemBroadcast } from '@android/content/broadcast-service';
import { Intent } from '@android/content/Intent';
import { writeLog } from '@android/util/logcat';
import type { ManifestService } from '@apk/manifest';
import type { StartResult } from '@shared/device-protocol';
import type { AppProcess } from '../app/AppProcess';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { processNameOf } from '../packages/package-infos';
import type { System } from '../System';
import type { WindowGroup } from '../windows/WindowGroup';
import { Dream } from './Dream';
import { dreamInfo, dreamRefusal, type DreamInfo } from './dream-info';
import { chooseDream, dreamTime, isChosenDream } from './dream-settings';

/** One heavy sample may be a dream's start. This many in a row are its habit. */
const OUTDRAWN_SAMPLES = 2;

function announce(change: 'STARTED' | 'STOPPED'): void {
  const intent = new Intent(`android.intent.action.DREAMING_${change}`);
  sendSystemBroadcast(intent, { registeredOnly: true });
}

/** Shows one dream at a time, above every activity and the keyguard, and decides when to. */
export class Dreams {
  private current: Dream | null = null;
  /** It started because the device was docked or charging, and lasts only while that holds. */
  private isAutomatic = false;
  private outdrawn = 0;

  constructor(private readonly system: System) {}

  get dreaming(): boolean {
    return this.current !== null;
  }

  get app(): AppProcess | null {
    return this.current?.app ?? null;
  }

  get component(): ComponentName | null {
    return this.current?.component ?? null;
  }

  get wantsDimScreen(): boolean {
    return this.current?.wantsDimScreen ?? false;
  }

  get windowGroups(): WindowGroup[] {
    return this.current
      ? [{ token: this.current.token, shown: true, opaque: true, takesInput: true }]
      : [];
  }

  get installed(): DreamInfo[] {
    return this.system.packages.all.flatMap((owner) =>
      owner.dreams.map((declared) => dreamInfo(owner, declared)),
    );
  }

  /** The first usable dream stands in for one that was never chosen, or is gone. */
  get chosen(): DreamInfo | undefined {
    const usable = this.installed.filter((info) => dreamRefusal(info) === null);
    return usable.find(({ component }) => isChosenDream(component)) ?? usable.at(0);
  }

  /** Starts a dream at the user's wish, whatever the supply, and makes it the chosen one. */
  start(owner: InstalledPackage, declared: ManifestService): StartResult {
    const { power } = this.system;
    const info = dreamInfo(owner, declared);
    const error = dreamRefusal(info) ?? (power.battery.isFlat ? 'The battery is flat' : null);
    if (error) return { component: null, error };
    chooseDream(info.component);
    power.turnOn();
    this.show(info, false);
    return { component: info.component.flattenToShortString(), error: null };
  }

  /** Starts the chosen dream if "when to daydream" holds. */
  startIfWanted(): boolean {
    const info = this.isWanted() ? this.chosen : undefined;
    if (info) this.show(info, true);
    return info !== undefined;
  }

  wake(): void {
    this.current?.wake();
  }

  stop(): void {
    this.current?.finish();
  }

  /** Docking starts a dream at once. Losing the dock or the charger wakes one that they started. */
  supplyChanged(justDocked: boolean): void {
    this.outdrawn = 0;
    if (!this.current && justDocked && dreamTime() !== 'charging') this.startIfWanted();
    else if (this.isAutomatic && !this.isWanted()) this.wake();
  }

  batterySampled(): void {
    if (!this.current) return;
    const { charger, isCharging, isLow, draw, supply, load } = this.system.power.battery;
    this.outdrawn = charger === 'none' || isCharging ? 0 : this.outdrawn + 1;
    if (this.outdrawn >= OUTDRAWN_SAMPLES) {
      this.stopBecause(
        this.current,
        `The dream outdraws the charger: with the processor ${Math.round(load * 100)}% busy the device draws ${Math.round(draw)} mA, and the charger gives ${supply} mA`,
      );
    } else if (isLow && charger === 'none') {
      this.stopBecause(this.current, 'The battery is low, and there is no charger');
    }
  }

  processEnded(app: AppProcess): void {
    if (this.current?.app === app) this.stop();
  }

  private isWanted(): boolean {
    const { charger, dock, isLow } = this.system.power.battery;
    const charging = charger !== 'none';
    const docked = dock === 'desk' && (charging || !isLow);
    return { never: false, docked, charging, either: docked || charging }[dreamTime()];
  }

  private show({ owner, declared, component }: DreamInfo, isAutomatic: boolean): void {
    const { activities, power, processes, ui } = this.system;
    const last = this.current;
    this.current = null;
    last?.finish();
    const app = processes.obtain(owner, processNameOf(owner, declared));
    this.current = new Dream(app, component, (dream) => this.forget(dream));
    this.isAutomatic = isAutomatic;
    this.outdrawn = 0;
    writeLog('I', 'DreamManager', `Starting ${component.flattenToShortString()}`);
    if (!last) announce('STARTED');
    ui.closeRecents();
    power.keyguard.engage();
    activities.settle();
  }

  private stopBecause({ app, component }: Dream, reason: string): void {
    writeLog('W', 'DreamManager', `Stopping ${component.flattenToShortString()}. ${reason}`);
    this.system.notify({ type: 'dreamStopped', package: app.packageName, reason });
    this.system.ui.toast(reason);
    this.stop();
  }

  private forget(dream: Dream): void {
    if (dream !== this.current) return;
    this.current = null;
    announce('STOPPED');
    this.system.activities.settle();
    this.system.power.dreamEnded();
    this.system.composer.invalidate();
  }
}
