import { host as glHost } from '@android/opengl/engine/host';
import type { Departure } from '@shared/peripherals/link';
import type { Device } from '@system/Device';
import type { Entry, Journal, Turn } from '@vm/journal';
import type { Connection, Incoming } from './Connection';
import { VIRTUAL_MILLIS_PER_WORK } from './journals';
import type { Request } from './messages';

/** How long past its end an `advance` waits for background threads to pause. */
const SETTLING_MILLIS = 50;

/**
 * Takes one request at a time, and only between them, and keeps in step with its peripherals. So
 * the host's timing changes nothing.
 */
export class VirtualJournal implements Journal<Incoming> {
  readonly millisPerWork = VIRTUAL_MILLIS_PER_WORK;
  /** What the device has sent to its peripherals since it last heard from them. */
  readonly departures: Departure[] = [];
  private horizon = Infinity;
  private advance: { id: number; until: number } | null = null;
  /** A request that waits for the peripherals' news to be delivered. */
  private held: Request | null = null;

  constructor(
    private readonly connection: Connection,
    private readonly device: Device,
  ) {}

  next(turn: Turn): Entry<Incoming> {
    const { now } = turn;
    if (glHost.openQuestions > 0)
      return { time: now, event: this.connection.awaitGraphics(glHost.openQuestions) };
    if (this.departures.length > 0 || now >= this.horizon) {
      const { arrivals, horizon } = this.connection.keepStep(now, this.departures.splice(0));
      this.horizon = horizon ?? Infinity;
      if (arrivals.length > 0) return { time: now, event: { arrivals } };
    }
    if (this.held) return this.begin(this.held, now);
    const idleUntil = Math.min(turn.idleUntil, Math.max(now, this.horizon));
    if (this.advance) {
      const { id, until } = this.advance;
      if (now < until) return { time: Math.min(idleUntil, until) };
      // An app that is in the middle of something either finishes it or is found not to respond.
      if (this.device.isBusy() || (idleUntil === now && now < until + SETTLING_MILLIS))
        return { time: idleUntil };
      this.advance = null;
      this.connection.answer(id, this.device.framesDrawn);
    }
    if (this.connection.unanswered > 0) return { time: idleUntil };
    let request: Incoming | undefined;
    while (!request || !('id' in request)) request = this.connection.receive(Infinity);
    if (!request.isWired) return this.begin(request, now);
    this.held = request;
    this.horizon = now;
    return this.next(turn);
  }

  private begin(request: Request, now: number): Entry<Incoming> {
    this.held = null;
    if ('command' in request) return { time: now, event: request };
    this.advance = { id: request.id, until: now + request.advanceMillis };
    return { time: now };
  }
}
