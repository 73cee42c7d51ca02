/**
 * The journal: all that reaches a device from outside, in order. The device takes a turn whenever
 * it is idle or has done a quantum of work. Both are counted, not timed, so the same entries at the
 * same turns give the same run.
 */

export interface Turn {
  /** Counts from 0. */
  number: number;
  /** The device's uptime. */
  now: number;
  /** No thread can run until this uptime, which may be Infinity. It is `now` if one can. */
  idleUntil: number;
}

export interface Entry<Event> {
  /** The uptime to go on from. */
  time: number;
  event?: Event;
}

export interface Journal<Event> {
  /** The device time that a unit of work takes. */
  readonly millisPerWork: number;
  /** Gives the next entry, and waits for it if need be. */
  next(turn: Turn): Entry<Event>;
}
