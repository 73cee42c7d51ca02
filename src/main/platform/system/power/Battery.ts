import { Intent } from '@android/content/Intent';
import { sendSystemBroadcast } from '@android/content/broadcast-service';
import type { BatteryReading } from '@android/os/power-service';
import { fileSystem } from '@java/io/storage/file-system';
import {
  chargerBroadcasts,
  chargingBroadcasts,
  dockBroadcasts,
  wirelessCharging,
} from '@rules/power';
import type { Charger, Dock, PowerChoices } from '@shared/power-protocol';
import { clock } from '@vm';
import { clockwork } from '@vm/threads/clock';

type Supply = Pick<PowerChoices, 'charger' | 'dock' | 'level'>;

const PATH = '/data/system/battery.json';
const CAPACITY_MILLIAMPERE_HOURS = 3000;
const HOUR = 3_600_000;
const LOW_PERCENT = 15;
const OKAY_PERCENT = 20;

/** In milliamperes. */
const SUPPLY: Record<Charger, number> = { none: 0, usb: 500, wireless: 800, ac: 1500 };
const DRAW = { resting: 50, brightScreen: 250, busyProcessor: 1600 };
/** The counted work that keeps the processor busy for a millisecond. */
const WORK_PER_MILLI = 500_000;

/** `BatteryManager`'s and `Intent`'s constants. */
const PLUGGED: Record<Charger, number> = { none: 0, ac: 1, usb: 2, wireless: 4 };
const DOCK_STATES: Record<Dock, number> = { none: 0, desk: 1, car: 2 };
const Status = { CHARGING: 2, DISCHARGING: 3, NOT_CHARGING: 4, FULL: 5 };
const HEALTH_GOOD = 2;

/** The battery, the charger and the dock, and the broadcasts that tell of them. */
export class Battery implements BatteryReading {
  charger: Charger = 'ac';
  dock: Dock = 'none';
  /** In milliamperes, over the last sample. */
  draw = DRAW.resting + DRAW.brightScreen;
  /** How busy the processor was over the last sample, from 0 to 1. */
  load = 0;
  private level = 100;
  private sampled = { at: clockwork.now(), work: 0 };
  private announced = { reading: '', isLow: false, isCharging: true };

  get percent(): number {
    return Math.round(this.level);
  }

  get charge(): number {
    return (this.level / 100) * CAPACITY_MILLIAMPERE_HOURS;
  }

  get supply(): number {
    return SUPPLY[this.charger];
  }

  get current(): number {
    return this.status === Status.FULL ? 0 : this.supply - this.draw;
  }

  get isCharging(): boolean {
    return this.supply >= this.draw;
  }

  get isLow(): boolean {
    return this.announced.isLow;
  }

  get isFlat(): boolean {
    return this.level === 0 && this.charger === 'none';
  }

  get plugged(): number {
    return PLUGGED[this.charger === 'wireless' && !wirelessCharging() ? 'ac' : this.charger];
  }

  get status(): number {
    if (this.charger === 'none') return Status.DISCHARGING;
    if (!this.isCharging) return Status.NOT_CHARGING;
    return this.percent === 100 ? Status.FULL : Status.CHARGING;
  }

  get millisToFull(): number | null {
    if (this.status === Status.FULL) return 0;
    const missing = CAPACITY_MILLIAMPERE_HOURS - this.charge;
    return this.current > 0 ? (missing / this.current) * HOUR : null;
  }

  start(): void {
    const bytes = fileSystem.readFile(PATH);
    if (bytes) Object.assign(this, JSON.parse(Buffer.from(bytes).toString()) as Supply);
    this.announced.isCharging = this.isCharging;
    this.announceReading();
    if (this.dock !== 'none') this.announceDock();
  }

  change({ charger = this.charger, dock = this.dock, level = this.level }: Partial<Supply>): void {
    const before = { charger: this.charger, dock: this.dock, level: this.level };
    const supply = { charger, dock, level: Math.min(100, Math.max(0, level)) };
    if (JSON.stringify(supply) === JSON.stringify(before)) return;
    Object.assign(this, supply);
    fileSystem.writeFile(PATH, Buffer.from(JSON.stringify(supply)));
    this.announceReading();
    if ((charger === 'none') !== (before.charger === 'none') && chargerBroadcasts()) {
      const change = charger === 'none' ? 'DISCONNECTED' : 'CONNECTED';
      sendSystemBroadcast(new Intent(`android.intent.action.ACTION_POWER_${change}`));
    }
    if (dock !== before.dock) this.announceDock();
  }

  /** Charges or drains by what was drawn since the last sample. Work is counted, and not timed. */
  sample(brightness: number): void {
    const now = { at: clock.uptime(), work: clockwork.workDone() };
    const millis = Math.max(1, now.at - this.sampled.at);
    this.load = Math.min(1, (now.work - this.sampled.work) / (millis * WORK_PER_MILLI));
    this.sampled = now;
    this.draw = DRAW.resting + DRAW.brightScreen * brightness + DRAW.busyProcessor * this.load;
    const gained = ((this.supply - this.draw) * millis) / HOUR / CAPACITY_MILLIAMPERE_HOURS;
    this.level = Math.min(100, Math.max(0, this.level + gained * 100));
    this.announceReading();
  }

  private announceReading(): void {
    const { percent, status, plugged, isCharging, announced: before } = this;
    const reading = `${percent} ${status} ${plugged}`;
    if (reading === before.reading) return;
    const isLow = before.isLow ? percent < OKAY_PERCENT : percent <= LOW_PERCENT && plugged === 0;
    this.announced = { reading, isLow, isCharging };
    const intent = new Intent('android.intent.action.BATTERY_CHANGED');
    const voltage = 3500 + 7 * percent;
    const numbers = {
      level: percent,
      scale: 100,
      status,
      plugged,
      health: HEALTH_GOOD,
      voltage,
      temperature: 250,
    };
    for (const [name, value] of Object.entries(numbers)) intent.putIntExtra(name, value);
    intent.putBooleanExtra('present', true).putBooleanExtra('battery_low', isLow);
    intent.putExtra('technology', 'Li-ion');
    sendSystemBroadcast(intent, { sticky: true, registeredOnly: true });
    if (isLow !== before.isLow)
      sendSystemBroadcast(new Intent(`android.intent.action.BATTERY_${isLow ? 'LOW' : 'OKAY'}`));
    if (isCharging !== before.isCharging && chargingBroadcasts())
      sendSystemBroadcast(new Intent(`android.os.action.${isCharging ? '' : 'DIS'}CHARGING`));
  }

  private announceDock(): void {
    if (!dockBroadcasts()) return;
    const intent = new Intent('android.intent.action.DOCK_EVENT');
    intent.putIntExtra('android.intent.extra.DOCK_STATE', DOCK_STATES[this.dock]);
    sendSystemBroadcast(intent, { sticky: true });
  }
}
