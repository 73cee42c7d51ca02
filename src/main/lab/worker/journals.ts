/** Where a device's journal comes from: the host's clock, or a clock that skips idle time. */
import type { Entry, Journal, Turn } from '@vm/journal';
import { BOOT_UPTIME } from '@vm/threads/clock';

/** The world outside a device. */
export interface Outside<Event> {
  /** The next event, if one comes within the time. Nothing else in the worker runs meanwhile. */
  receive(timeoutMillis: number): Event | undefined;
}

/** An instruction takes 2 ns of virtual time, about what it does on a phone. */
export const VIRTUAL_MILLIS_PER_WORK = 2e-6;

export class RealTimeJournal<Event> implements Journal<Event> {
  /** Enough to move the clock between turns, and too little ever to outrun the host's. */
  readonly millisPerWork = 1e-8;
  private readonly origin = performance.now() - BOOT_UPTIME;

  constructor(private readonly outside: Outside<Event>) {}

  next({ idleUntil }: Turn): Entry<Event> {
    const event = this.outside.receive(Math.max(0, idleUntil - this.now()));
    return { time: this.now(), event };
  }

  private now(): number {
    return performance.now() - this.origin;
  }
}
