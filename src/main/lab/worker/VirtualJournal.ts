import { host as glHost } from '@android/opengl/engine/host';
import { clockDemand } from '@java/net/line/network-line';
import type { Departure } from '@shared/peripherals/link';
import type { Device } from '@system/Device';
import type { Entry, Journal, Turn } from '@vm/journal';
import type { Connection, Incoming } from './Connection';
import { VIRTUAL_MILLIS_PER_WORK } from './journals';
import { hostMillis, type Request } from './messages';

/** How long past its end an `advance` waits for background threads to pause. */
const SETTLING_MILLIS = 50;
/** A device that waits for the lab still takes turns, so that it is not taken for hung. */
const LONGEST_WAIT_MILLIS = 250;

/**
 * Takes one request at a time, and only between them, and keeps in step with its peripherals. So
 * the host's timing changes nothing, until an app uses the network or a WebView.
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
      if (now < until) return this.pass(now, Math.min(idleUntil, until));
      // An app that is in the middle of something either finishes it or is found not to respond.
      if (this.device.isBusy() || (idleUntil === now && now < until + SETTLING_MILLIS))
        return this.pass(now, idleUntil);
      this.advance = null;
      this.connection.answer(id, this.device.framesDrawn);
    }
    if (this.connection.unanswered > 0) return this.pass(now, idleUntil);
    let request: Incoming | undefined;
    while (!request || !('id' in request)) request = this.connection.receive(Infinity);
    if (!request.isWired) return this.begin(request, now);
    this.held = request;
    this.horizon = now;
    return this.next(turn);
  }

  /** Skips to a time, unless a socket or a page is open, whose news takes the host's time to come. */
  private pass(now: number, time: number): Entry<Incoming> {
    const demand = clockDemand();
    if (!demand) return { time };
    if (demand === 'hold' && time > now)
      return { time: now, event: this.connection.awaitNetwork(LONGEST_WAIT_MILLIS) };
    const started = hostMillis();
    const event = this.connection.awaitNetwork(Math.min(time - now, LONGEST_WAIT_MILLIS));
    return { time: Math.min(time, now + hostMillis() - started), event };
  }

  private begin(request: Request, now: number): Entry<Incoming> {
    this.held = null;
    if ('command' in request) return { time: now, event: request };
    this.advance = { id: request.id, until: now + request.advanceMillis };
    return { time: now };
  }
}
