import { unfilteredScanNeedsScreen } from '@rules/bluetooth';
import { clock, type Timer } from '@vm';
import type { ScanFilter } from '../le/ScanFilter';
import type { ScanResult } from '../le/ScanResult';
import { CallbackType, ScanMode, type ScanSettings } from '../le/ScanSettings';
import { locationRefusal, logRefusal, type Refusal } from './access';
import { bluetoothHost } from './host';

/** Its methods run between threads. */
export interface ScanListener {
  found(callbackType: number, result: ScanResult): void;
  batch?(results: ScanResult[]): void;
}

/** For low power and balanced scans: how long the radio listens, in a cycle of what length. */
const DUTY_CYCLES = [
  { listening: 512, cycle: 5120 },
  { listening: 1024, cycle: 4096 },
];
const LOST_AFTER_MILLIS = 10_000;

/** One app's scan: which advertisements it hears, and when it is told. */
export class Scan {
  readonly user = bluetoothHost().caller();
  private readonly startedAt = clock.uptime();
  private readonly batch = new Map<string, ScanResult>();
  /** For each address that matches, the timer that reports it lost. */
  private readonly present = new Map<string, Timer>();
  private batchTimer: Timer | null = null;
  private refusal: Refusal | null = null;

  constructor(
    private readonly filters: ScanFilter[],
    private readonly settings: ScanSettings,
    private readonly listener: ScanListener,
  ) {}

  get isOpportunistic(): boolean {
    return this.settings.getScanMode() === ScanMode.OPPORTUNISTIC;
  }

  get isListening(): boolean {
    if (this.isOpportunistic) return false;
    const duty = DUTY_CYCLES.at(this.settings.getScanMode());
    return !duty || (clock.uptime() - this.startedAt) % duty.cycle < duty.listening;
  }

  start(): void {
    this.isAllowed();
    this.scheduleBatch();
  }

  stop(): void {
    this.batchTimer?.cancel();
    for (const timer of this.present.values()) timer.cancel();
  }

  hear(address: string, result: ScanResult): void {
    const { filters, listener } = this;
    if (filters.length > 0 && !filters.some((filter) => filter.matches(result))) return;
    if (!this.isAllowed()) return;
    const wanted = this.settings.getCallbackType();
    if (this.batchTimer) this.batch.set(address, result);
    else if (wanted === CallbackType.ALL_MATCHES) listener.found(wanted, result);
    else this.track(address, result, wanted);
  }

  flush(): void {
    if (!this.batchTimer) return;
    this.listener.batch?.([...this.batch.values()]);
    this.batch.clear();
  }

  private track(address: string, result: ScanResult, wanted: number): void {
    const tell = (type: number) => wanted & type && this.listener.found(type, result);
    if (!this.present.has(address)) tell(CallbackType.FIRST_MATCH);
    this.present.get(address)?.cancel();
    const lose = () => {
      this.present.delete(address);
      tell(CallbackType.MATCH_LOST);
    };
    this.present.set(address, clock.schedule(clock.uptime() + LOST_AFTER_MILLIS, lose));
  }

  private scheduleBatch(): void {
    const delay = Number(this.settings.getReportDelayMillis());
    if (delay === 0) return;
    this.batchTimer = clock.schedule(clock.uptime() + delay, () => {
      this.scheduleBatch();
      this.flush();
    });
  }

  /** Asked for each result, as a permission may be granted during the scan. The app is never told. */
  private isAllowed(): boolean {
    const refusal = locationRefusal(this.user);
    if (refusal && refusal !== this.refusal) logRefusal(refusal, this.user);
    this.refusal = refusal;
    const paused =
      this.filters.length === 0 && !bluetoothHost().screenOn && unfilteredScanNeedsScreen.noted();
    return refusal === null && !paused;
  }
}
