import type { Entry, Turn } from '@vm/journal';
import type { Incoming } from './Connection';
import { JournalPacker, type JournalChunk, type RunMark } from './packed-journal';

/** No entry waits longer than this in the worker, in device time. */
const CHUNK_MILLIS = 250;

/** Keeps the entries that a device takes, and hands them to the lab in chunks. */
export class JournalKeeper {
  private readonly packer = new JournalPacker();
  private chunkStart = 0;

  constructor(private readonly send: (chunk: JournalChunk) => void) {}

  /** A device that may sleep past the chunk's end sends it first, and so is never woken for it. */
  beforeTurn({ idleUntil }: Turn): void {
    if (idleUntil - this.chunkStart >= CHUNK_MILLIS) this.flush();
  }

  /** Gives the entry that the device is to take. */
  keep({ now, idleUntil }: Turn, entry: Entry<Incoming>): Entry<Incoming> {
    const { packer } = this;
    let { event } = entry;
    const time = Math.max(now, entry.time);
    if (packer.isEmpty) this.chunkStart = time;
    if (event && 'arrivals' in event) event = packer.addValue({ arrivals: event.arrivals });
    else if (event && 'graphics' in event) event = packer.addValue(event);
    else if (event && 'command' in event)
      event = { id: event.id, ...packer.addValue({ command: event.command }) };
    if (!event && time === idleUntil) packer.addTurn();
    else packer.addTime(entry.time);
    if (packer.hasBlobs) this.flush();
    return { time, event };
  }

  mark(mark: RunMark): void {
    this.packer.addValue({ mark });
  }

  flush(): void {
    if (!this.packer.isEmpty) this.send(this.packer.take());
  }
}
