import { setImmediate as nextTurn } from 'node:timers/promises';
import { COMPARED_TYPES, Comparison, type Scope } from '@shared/compare/Comparison';
import type {
  ComparisonColumns,
  ComparisonEvent,
  ComparisonRequest,
} from '@shared/compare/protocol';
import type { Aspect } from '@shared/compare/report';
import type { Session } from '@shared/session/session';

const PUBLISH_INTERVAL = 400;
/** A session is read in slices of this many milliseconds, so that seeks go first. */
const SLICE = 6;
const MOST_FACTS_SENT = 20_000;

export interface FeedHost {
  live: Comparison;
  /** The bench's time. */
  now(): number;
  /** Throws where the window has none open. */
  session(): Session;
  send(event: ComparisonEvent): void;
  failed(error: unknown): void;
}

interface Reading {
  session: Session;
  comparison: Comparison;
  /** How far it has come. Undefined once it is done. */
  time: number | undefined;
}

/** Tells one window what the comparison of its bench or its session says, whenever that changes. */
export class ComparisonFeed {
  private reading: Reading | null = null;
  private devices: number[] | undefined;
  private timer: NodeJS.Timeout | undefined;
  private lastSent = '';

  constructor(private readonly host: FeedHost) {}

  perform(request: ComparisonRequest): ComparisonColumns | null {
    if (request.type === 'comparisonColumns') return this.columns(request.aspect);
    if (request.type === 'clearComparison') {
      this.host.live.clear(this.host.now());
    } else {
      this.devices = request.devices ? [...new Set(request.devices)] : undefined;
      this.follow(request.ofSession ? this.host.session() : null);
      this.timer ??= setInterval(() => this.publish(), PUBLISH_INTERVAL).unref();
      this.lastSent = '';
    }
    this.publish();
    return null;
  }

  close(): void {
    clearInterval(this.timer);
    this.reading = null;
  }

  private get source(): { comparison: Comparison; scope: Scope } {
    const { reading, host, devices } = this;
    return reading
      ? {
          comparison: reading.comparison,
          scope: { devices, now: reading.time ?? reading.session.summary.end },
        }
      : { comparison: host.live, scope: { devices, now: host.now() } };
  }

  private follow(session: Session | null): void {
    if (session === (this.reading?.session ?? null)) return;
    const reading = session && {
      session,
      comparison: new Comparison(session.summary.start),
      time: 0,
    };
    this.reading = reading;
    if (reading)
      this.read(reading).catch((error) => this.isOpen(reading) && this.host.failed(error));
  }

  private isOpen(reading: Reading): boolean {
    try {
      return this.reading === reading && this.host.session() === reading.session;
    } catch {
      return false;
    }
  }

  private async read(reading: Reading): Promise<void> {
    let pauseAt = performance.now() + SLICE;
    try {
      for (const record of reading.session.records({ types: COMPARED_TYPES })) {
        reading.comparison.add(record);
        reading.time = record.time;
        if (performance.now() < pauseAt) continue;
        await nextTurn();
        if (!this.isOpen(reading)) return;
        pauseAt = performance.now() + SLICE;
      }
    } finally {
      reading.time = undefined;
    }
    this.publish();
  }

  private columns(aspect: Aspect): ComparisonColumns {
    const { comparison, scope } = this.source;
    const all = comparison.columns(aspect, scope);
    let facts = 0;
    const omitted =
      1 + all.findLastIndex(({ columns }) => (facts += columns.flat().length) > MOST_FACTS_SENT);
    return {
      devices: comparison.report(scope).devices.map(({ id }) => id),
      steps: all.slice(omitted),
      omitted,
    };
  }

  private publish(): void {
    const { reading } = this;
    const { comparison, scope } = this.source;
    const progress =
      reading?.time === undefined
        ? 1
        : Math.min(0.99, reading.time / (reading.session.summary.end || 1));
    const event: ComparisonEvent = {
      type: 'comparison',
      report: comparison.report(scope),
      ofSession: reading !== null,
      progress,
    };
    const text = JSON.stringify(event);
    if (text !== this.lastSent) this.host.send(event);
    this.lastSent = text;
  }
}
