/** About a second at 8 kHz, and a power of two. */
const SIZE = 8192;
/** 80 ms, for which a packet may be late. */
const DELAY = 640;

/** Puts a sender's samples in the order of their timestamps, and gives them out at an even pace. */
export class JitterBuffer {
  private readonly ring = new Int16Array(SIZE);
  private source: number | null = null;
  /** Timestamps, which wrap at 32 bits: of the next sample to play, and after the newest. */
  private head = 0;
  private tail = 0;

  put(source: number, timestamp: number, samples: Int16Array): void {
    const count = Math.min(samples.length, SIZE - DELAY);
    const ahead = (timestamp - this.head) | 0;
    const isLost = ahead + count > SIZE || ahead < -SIZE || (ahead < 0 && this.isEmpty);
    if (source !== this.source || isLost) {
      this.ring.fill(0);
      this.source = source;
      this.head = this.tail = (timestamp - DELAY) | 0;
    }
    for (let index = Math.max(0, (this.head - timestamp) | 0); index < count; index++)
      this.ring[(timestamp + index) & (SIZE - 1)] = samples[index];
    if (((timestamp + count - this.tail) | 0) > 0) this.tail = (timestamp + count) | 0;
  }

  /** Null where nothing has come. What is missing between packets is silence. */
  take(count: number): Int16Array | null {
    const frame = this.isEmpty ? null : new Int16Array(count);
    for (let index = 0; frame && index < count; index++) {
      const at = (this.head + index) & (SIZE - 1);
      frame[index] = this.ring[at];
      this.ring[at] = 0;
    }
    this.head = (this.head + count) | 0;
    if (this.isEmpty) this.tail = this.head;
    return frame;
  }

  private get isEmpty(): boolean {
    return ((this.tail - this.head) | 0) <= 0;
  }
}
