import type { SessionDevice } from '@shared/session/session';
import { causeOf } from '../session/file-problems';
import { Lane, type Chunk } from '../session/format';
import { RecentChunks } from './RecentChunks';
import { Spool } from './Spool';

const MEGABYTE = 1 << 20;

/** What one device may take, in bytes after compression. */
export interface Limits {
  /** On disk. */
  prelude: number;
  frames: number;
  /** Each other lane that is kept in memory. */
  lane: number;
}

export const LIMITS: Limits = {
  prelude: 512 * MEGABYTE,
  frames: 48 * MEGABYTE,
  lane: 8 * MEGABYTE,
};

const PRELUDE_LANES = [Lane.Boots, Lane.Journal, Lane.Events, Lane.Traffic];

/**
 * What the bench remembers of one device from a boot to its halt. A device cannot be snapshotted,
 * so its prelude, which a replay needs, is kept from the boot on. The rest is only recent.
 */
export class DeviceLife {
  endedAt = Infinity;
  private spool: Spool | null = null;
  private readonly recent = new Map<Lane, RecentChunks>();
  /** Why the prelude stops short. */
  private loss: string | null = null;

  constructor(
    readonly device: SessionDevice,
    private readonly folder: string,
    private readonly limits: Limits,
  ) {}

  keep(chunk: Chunk, neededFrom: number): void {
    if (PRELUDE_LANES.includes(chunk.lane) && this.addToPrelude(chunk)) return;
    if (chunk.lane === Lane.Journal) return;
    const lane = chunk.lane === Lane.Keys ? Lane.Frames : chunk.lane;
    const recent =
      this.recent.get(lane) ??
      new RecentChunks(lane === Lane.Frames ? this.limits.frames : this.limits.lane);
    this.recent.set(lane, recent);
    recent.add(chunk, this.horizon(lane, neededFrom));
  }

  /** All that a session which starts at a time needs. */
  *chunksFor(start: number): Generator<Chunk> {
    for (const chunk of this.spool?.chunks() ?? [])
      if (!this.loss || chunk.lane !== Lane.Journal) yield this.marked(chunk);
    for (const [lane, recent] of this.recent)
      for (const chunk of recent.since(this.horizon(lane, start))) yield this.marked(chunk);
  }

  /** What such a session lacks, in sentences. */
  shortfalls(start: number, now: number): string[] {
    const { name } = this.device;
    const crowded = [...this.recent]
      .filter(([, recent]) => recent.crowdedOutBefore > start)
      .map(([lane, recent]) => {
        const seconds = Math.ceil((now - recent.crowdedOutBefore) / 1000);
        return `There was room for only the last ${seconds} s of the ${Lane[lane].toLowerCase()} of ${name}.`;
      });
    if (!this.loss) return crowded;
    return [`${name} can be viewed but not replayed: ${this.loss}. Restart it first.`, ...crowded];
  }

  close(): void {
    this.spool?.close();
    this.spool = null;
  }

  /** A boot or a status holds until the next, however old it is. */
  private horizon(lane: Lane, time: number): number {
    return lane === Lane.Boots || lane === Lane.Events ? -Infinity : time;
  }

  private marked(chunk: Chunk): Chunk {
    const { describes } = chunk;
    if (!describes || !this.loss) return chunk;
    return { ...chunk, describes: { ...describes, unreplayable: this.loss } };
  }

  private addToPrelude(chunk: Chunk): boolean {
    if (this.loss) return false;
    try {
      this.spool ??= new Spool(this.folder);
      if (this.spool.size < this.limits.prelude) {
        this.spool.append(chunk);
        return true;
      }
      const megabytes = Math.round(this.limits.prelude / MEGABYTE);
      this.loss = `its journal had outgrown the ${megabytes} MB that the bench keeps`;
    } catch (error) {
      this.loss = `its journal could not be kept, as ${causeOf(error)}`;
    }
    return false;
  }
}
