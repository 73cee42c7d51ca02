import type { FrameTiming } from '@shared/display/frame';

const FRAMES_KEPT = 120;

/** What the last frames of one screen cost, and how many were dropped. */
export class FrameTimes {
  /** Oldest first, in milliseconds: the device's work, and the page's painting. */
  readonly frames: { device: number; painting: number }[] = [];
  /** Ticks that the device missed, and frames that it made and the page never showed. */
  dropped = 0;
  /** Counts changes, so that a graph can tell when to draw. */
  version = 0;
  private last: FrameTiming | null = null;

  /** @param isFresh The frame follows a pause in watching, or a restart, which drops nothing. */
  record(timing: FrameTiming, painting: number, isFresh: boolean): void {
    const { last } = this;
    if (last && !isFresh)
      this.dropped += timing.number - last.number - 1 + timing.missed - last.missed;
    this.last = timing;
    if (this.frames.push({ device: timing.millis, painting }) > FRAMES_KEPT) this.frames.shift();
    this.version++;
  }

  get capacity(): number {
    return FRAMES_KEPT;
  }

  reset(): void {
    this.frames.length = this.dropped = 0;
    this.last = null;
    this.version++;
  }
}
