import { WaitQueue, type Steps } from '@vm';
import type { Remote } from './remotes';

export interface Carrier {
  /** False if the bytes did not go. */
  sending(data: Uint8Array): Steps<boolean>;
  /** @param locally The other end does not know yet. */
  closed(locally: boolean): void;
}

/** One RFCOMM connection's state, and the bytes that it has yet to give to the app. */
export class Channel {
  state: 'calling' | 'open' | 'closed' = 'calling';
  wasOpened = false;
  available = 0;
  readonly waiters = new WaitQueue();
  private readonly chunks: Uint8Array[] = [];

  constructor(
    readonly remote: Remote,
    readonly carrier: Carrier,
  ) {}

  /** A secure connection pairs the two devices first. */
  establish(secure: boolean): void {
    if (this.state !== 'calling') return;
    this.state = 'open';
    this.wasOpened = true;
    this.remote.countConnection(1);
    if (secure) this.remote.pairAtOnce();
    this.waiters.wakeAll();
  }

  receive(data: Uint8Array): void {
    if (this.state === 'closed' || data.length === 0) return;
    this.chunks.push(data);
    this.available += data.length;
    this.waiters.wakeAll();
  }

  /** Moves what there is into `target`, and gives how much that was. */
  take(target: Uint8Array): number {
    let count = 0;
    while (count < target.length && this.chunks.length > 0) {
      const [chunk] = this.chunks;
      const size = Math.min(chunk.length, target.length - count);
      target.set(chunk.subarray(0, size), count);
      count += size;
      if (size === chunk.length) this.chunks.shift();
      else this.chunks[0] = chunk.subarray(size);
    }
    this.available -= count;
    return count;
  }

  /** What has arrived can still be read. */
  close(locally: boolean): void {
    if (this.state === 'closed') return;
    if (this.state === 'open') this.remote.countConnection(-1);
    this.state = 'closed';
    this.carrier.closed(locally);
    this.waiters.wakeAll();
  }
}
