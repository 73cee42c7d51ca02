import type { Entry, Turn } from '@vm/journal';
import type { Pace, ReplayChunk } from './messages';
import { unpackJournal, type JournalEvent, type JournalItem, type RunMark } from './packed-journal';

/** Covers what adding a session's offset to a time, and taking it off, may lose. */
const ROUNDING_MILLIS = 0.001;
/** How far a device that is never idle may run past the recording. */
const LONGEST_OVERRUN = 1000;
/** The turns that a device may take beyond those recorded, to come up to an entry's time. */
const MOST_SPARE_TURNS = 1000;

export class DamagedJournal extends Error {}

export interface JournalSource {
  /** Waits for the next chunk. Null after the last. */
  nextChunk(): ReplayChunk | null;
  marked(mark: RunMark): void;
}

/**
 * Gives a device the entries that it once took. A later Dreamlab may need more turns or fewer for
 * the same work. So the recorded times bound each row of turns, which both keeps such a device in
 * step and makes every journal end. A device that does as it did never meets those bounds.
 */
export class RecordedJournal {
  private items: JournalItem[] = [];
  private index = 0;
  private chunkEnd = 0;
  private turnsTaken = 0;

  constructor(
    private readonly source: JournalSource,
    private readonly pace: Pace,
  ) {}

  /** Null once the journal has ended. */
  next(turn: Turn): Entry<JournalEvent> | null {
    for (;;) {
      if (this.index === this.items.length) {
        if (!this.load()) return null;
        continue;
      }
      const item = this.items[this.index];
      if (this.isOwnTurn(item, turn)) {
        this.turnsTaken++;
        return { time: turn.idleUntil };
      }
      this.index++;
      this.turnsTaken = 0;
      if ('time' in item) return item;
      if ('mark' in item) this.source.marked(item.mark);
    }
  }

  /** Whether the device goes on to its own next deadline, before it is done with this item. */
  private isOwnTurn(item: JournalItem, { now, idleUntil }: Turn): boolean {
    if ('mark' in item) return false;
    if ('time' in item)
      return this.pace === 'virtual' && idleUntil < item.time && this.turnsTaken < MOST_SPARE_TURNS;
    if (this.turnsTaken >= item.turns) return false;
    if (idleUntil === now) return now < this.chunkEnd + LONGEST_OVERRUN;
    const following = this.items.at(this.index + 1);
    const limit = following && 'time' in following ? following.time : this.chunkEnd;
    return idleUntil <= limit + ROUNDING_MILLIS;
  }

  private load(): boolean {
    const chunk = this.source.nextChunk();
    if (!chunk) return false;
    try {
      this.items = [...unpackJournal(chunk)];
    } catch (error) {
      throw new DamagedJournal((error as Error).message);
    }
    this.index = 0;
    this.chunkEnd = chunk.uptime;
    return true;
  }
}
