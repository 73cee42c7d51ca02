import type { PeripheralEvent } from '@shared/peripherals/protocol';
import type { TrafficLog } from '../../peripherals/TrafficLog';

/** However fast a peripheral talks, a window hears of it ten times a second. */
const BATCH_MILLIS = 100;

/** The traffic for one window, while it watches. */
export class TrafficFeed {
  private timer: NodeJS.Timeout | undefined;
  private last = 0;

  constructor(
    private readonly log: TrafficLog,
    private readonly send: (event: PeripheralEvent) => void,
  ) {}

  watch(watching: boolean): void {
    clearInterval(this.timer);
    this.timer = undefined;
    if (!watching) return;
    this.last = 0;
    this.push(true);
    this.timer = setInterval(() => this.push(false), BATCH_MILLIS);
  }

  clear(): void {
    this.log.clear();
    this.watch(this.timer !== undefined);
  }

  private push(replace: boolean): void {
    const entries = this.log.entries(this.last);
    this.last = entries.at(-1)?.number ?? this.last;
    if (replace || entries.length > 0) this.send({ type: 'traffic', entries, replace });
  }
}
