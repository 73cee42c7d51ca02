/** What an endpoint has yet to give to its host. */
import { joinBytes } from './layout';
import { completed, endedBy, type Transferred } from './transfers';

/** Bytes with no boundaries, as a serial line carries them. */
export class ByteQueue {
  size = 0;
  private newest: Uint8Array[] = [];
  /** The next one last, so that taking stays cheap however many wait. */
  private oldest: Uint8Array[] = [];

  push(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.newest.push(bytes);
    this.size += bytes.length;
  }

  take(most: number): Uint8Array {
    const parts: Uint8Array[] = [];
    for (let left = Math.min(most, this.size); left > 0;) {
      if (this.oldest.length === 0) this.oldest = this.newest.splice(0).reverse();
      const last = this.oldest.length - 1;
      const first = this.oldest[last];
      const part = first.subarray(0, left);
      if (part.length < first.length) this.oldest[last] = first.subarray(left);
      else this.oldest.pop();
      parts.push(part);
      left -= part.length;
      this.size -= part.length;
    }
    return parts.length === 1 ? parts[0] : joinBytes(parts);
  }

  clear(): void {
    this.newest = [];
    this.oldest = [];
    this.size = 0;
  }
}

/** Messages that each end a transfer. A read can stop within one only between two packets. */
export class MessageQueue {
  private messages: Uint8Array[] = [];

  constructor(private readonly packetSize: number) {}

  get length(): number {
    return this.messages.length;
  }

  push(message: Uint8Array): void {
    this.messages.push(message);
  }

  take(length: number): Transferred | null {
    const message = this.messages.shift();
    if (!message) return null;
    if (message.length <= length) return completed(message);
    const sent = Math.ceil(length / this.packetSize) * this.packetSize;
    if (sent < message.length) this.messages.unshift(message.subarray(sent));
    return sent === length ? completed(message.slice(0, length)) : endedBy('overflow');
  }

  clear(): void {
    this.messages = [];
  }
}
