import { currentThread, WaitQueue, type Steps, type VmThread } from '@vm';
import { checkArgument, checkSlice } from '@java/util/checks';
import { Ring } from '@java/util/Ring';
import { InterruptedIOException, IOException } from './exceptions';

type Units = Int8Array | Uint16Array;

/** How often a waiting end looks whether the thread at the other has died. */
const RECHECK_MILLIS = 1000;

/** The bounded buffer between two piped streams, or a piped reader and writer. */
export class Pipe {
  connected = false;
  private capacity = 1024;
  private readonly units = new Ring<number>();
  private readonly waiters = new WaitQueue();
  private reader: VmThread | null = null;
  private writer: VmThread | null = null;
  private readerClosed = false;
  private writerClosed = false;

  get size(): number {
    return this.units.size;
  }

  limit(capacity: number): void {
    checkArgument(capacity > 0, 'Pipe Size <= 0');
    this.capacity = capacity;
  }

  /** `current` is the pipe that the writing end has now. */
  joining(current: Pipe): this {
    if (this.connected || current.connected) throw new IOException('Already connected');
    this.connected = true;
    return this;
  }

  *reading(buffer: Units, offset: number, count: number): Steps<number> {
    checkSlice(buffer.length, offset, count);
    if (count === 0) return 0;
    this.checkOpen(this.readerClosed);
    this.reader = currentThread();
    yield* this.waiting(
      () => this.size > 0 || this.writerClosed,
      () => this.writer,
      'Write end dead',
      'Pipe broken',
    );
    const taken = Math.min(count, this.size);
    for (let index = 0; index < taken; index++)
      buffer[offset + index] = this.units.shift() as number;
    this.waiters.wakeAll();
    return taken || -1;
  }

  *writing(source: Units, offset: number, count: number): Steps<void> {
    checkSlice(source.length, offset, count);
    this.writer = currentThread();
    for (let done = 0; done < count;) {
      this.checkOpen(this.readerClosed || this.writerClosed);
      if (this.reader?.status === 'ended') throw new IOException('Read end dead');
      while (done < count && this.size < this.capacity) this.units.push(source[offset + done++]);
      this.waiters.wakeAll();
      if (done < count)
        yield* this.waiting(
          () => this.size < this.capacity,
          () => this.reader,
          'Read end dead',
          'Read end dead',
        );
    }
  }

  closeReader(): void {
    this.readerClosed = true;
    this.units.clear();
    this.waiters.wakeAll();
  }

  closeWriter(): void {
    this.writerClosed = true;
    this.waiters.wakeAll();
  }

  private checkOpen(closed: boolean): void {
    if (!this.connected) throw new IOException('Pipe not connected');
    if (closed) throw new IOException('Pipe closed');
  }

  private *waiting(
    ready: () => boolean,
    peer: () => VmThread | null,
    deadBefore: string,
    diedMeanwhile: string,
  ): Steps<void> {
    const thread = currentThread();
    for (let message = deadBefore; !ready(); message = diedMeanwhile) {
      if (peer()?.status === 'ended') throw new IOException(message);
      if (thread.takeInterrupt()) throw new InterruptedIOException();
      yield* this.waiters.until(() => ready() || thread.interrupted, {
        timeoutMillis: RECHECK_MILLIS,
        interruptible: false,
      });
    }
  }
}
