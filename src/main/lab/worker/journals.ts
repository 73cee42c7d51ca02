/** Where a device's journal comes from: the host's clock, or a clock that skips idle time. */
import type { Entry, Journal, Turn } from '@vm/journal';
import { BOOT_UPTIME } from '@vm/threads/clock';
import { hostMillis } from './messages';
import { TICKS_PER_MILLI } from './packed-journal';

/** The world outside a device. */
export interface Outside<Event> {
  /** The next event, if one comes within the time. Nothing else in the worker runs meanwhile. */
  receive(timeoutMillis: number): Event | undefined;
}

/** An instruction takes 2 ns of virtual time, about what it does on a phone. */
export const VIRTUAL_MILLIS_PER_WORK = 2e-6;

/** Enough to move the clock between turns, and too little ever to outrun the host's. */
export const REAL_MILLIS_PER_WORK = 1e-8;

export class RealTimeJournal<Event> implements Journal<Event> {
  readonly millisPerWork = REAL_MILLIS_PER_WORK;
  private readonly origin: number;

  constructor(
    private readonly outside: Outside<Event>,
    bootedAt = hostMillis(),
  ) {
    this.origin = performance.now() - (hostMillis() - bootedAt) - BOOT_UPTIME;
  }

  next({ now, idleUntil }: Turn): Entry<Event> {
    for (;;) {
      const event = this.outside.receive(Math.max(0, idleUntil - this.now()));
      const time = Math.ceil(this.now() * TICKS_PER_MILLI) / TICKS_PER_MILLI;
      if (event !== undefined || time >= idleUntil || idleUntil === now) return { time, event };
    }
  }

  private now(): number {
    return performance.now() - this.origin;
  }
}
