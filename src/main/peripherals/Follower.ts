import { isDeepStrictEqual } from 'node:util';
import type { BusName, RequestOf } from '@shared/peripherals/buses';
import { failed } from '@shared/peripherals/link';
import type { Answer, Cancel } from '@shared/peripherals/peripheral';
import type { Clock, Timer } from './clock';
import { StreamComparison } from './StreamComparison';

type Request = RequestOf<BusName>;

/** A request of the driver's, with what came of it. */
export interface Exchanged {
  request: Request;
  result: Parameters<Answer<BusName>>[0];
}

/** What a follower knows of the device that drives. */
export interface DriverRecord {
  latest(channel: string): Exchanged | undefined;
  isWaitingOn(channel: string): boolean;
}

interface Waiting {
  request: Request;
  compare: boolean;
  answer: Answer<BusName>;
  timer?: Timer;
  /** Set once it has been sent after all. */
  cancel?: Cancel;
}

/** How long a request waits for the driver to make its counterpart. */
const PATIENCE = 2000;
/** A follower that reads nothing loses the oldest replies beyond this many. */
const LONGEST_BACKLOG = 16_384;

/** Answers a device's requests from those of the device that drives, and notes where they differ. */
export class Follower {
  private readonly channels = new Map<string, { backlog: Exchanged[]; waiting: Waiting[] }>();
  private readonly streams = new Map<string, StreamComparison>();

  constructor(
    private readonly clock: Clock,
    private readonly driver: DriverRecord,
    private readonly describe: (request: Request) => string,
    private readonly differs: (summary: string) => void,
  ) {}

  stream(channel: string): StreamComparison {
    const stream = this.streams.get(channel) ?? new StreamComparison(this.clock, this.differs);
    this.streams.set(channel, stream);
    return stream;
  }

  ask(name: string, request: Request, compare: boolean, answer: Answer<BusName>): Cancel {
    const { backlog, waiting } = this.channel(name);
    const own: Waiting = { request, compare, answer };
    const leave = () => waiting.includes(own) && waiting.splice(waiting.indexOf(own), 1);
    const giveUp = () => {
      if (this.driver.isWaitingOn(name)) own.timer = this.clock.after(PATIENCE, giveUp);
      else if (leave()) this.answer(own, this.driver.latest(name));
    };
    const counterpart = backlog.shift();
    if (counterpart) this.answer(own, counterpart);
    else waiting.push(own);
    if (!counterpart && compare) own.timer = this.clock.after(PATIENCE, giveUp);
    return () => {
      own.timer?.cancel();
      if (leave()) answer(failed('cancelled'));
      else own.cancel?.();
    };
  }

  driverFinished(name: string, exchanged: Exchanged): void {
    const { backlog, waiting } = this.channel(name);
    const own = waiting.shift();
    if (own) this.answer(own, exchanged);
    else if (backlog.push(exchanged) > LONGEST_BACKLOG) backlog.shift();
  }

  /** Reports the bytes that only one side has written so far. */
  settle(): void {
    for (const stream of this.streams.values()) stream.settle();
  }

  /** Stops following, and sends the requests that still wait. */
  handOver(send: (request: Request, answer: Answer<BusName>) => Cancel): void {
    for (const own of this.stop()) own.cancel = send(own.request, own.answer);
  }

  stop(): Waiting[] {
    const waiting = [...this.channels.values()].flatMap((channel) => channel.waiting.splice(0));
    for (const { timer } of waiting) timer?.cancel();
    for (const stream of this.streams.values()) stream.stop();
    return waiting;
  }

  private channel(name: string) {
    const channel = this.channels.get(name) ?? { backlog: [], waiting: [] };
    this.channels.set(name, channel);
    return channel;
  }

  private answer({ request, compare, answer, timer }: Waiting, counterpart?: Exchanged): void {
    timer?.cancel();
    if (!counterpart) {
      this.differs(`It sent ${this.describe(request)}, and the driver did not`);
      return answer(failed('error', 'The device that drives made no such request'));
    }
    if (compare && !isDeepStrictEqual(request, counterpart.request)) {
      this.differs(
        `It sent ${this.describe(request)}, and the driver ${this.describe(counterpart.request)}`,
      );
    }
    answer(counterpart.result);
  }
}
