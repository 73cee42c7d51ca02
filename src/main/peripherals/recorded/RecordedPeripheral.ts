import { isDeepStrictEqual } from 'node:util';
import type { BusName, DescriptionOf, RequestOf } from '@shared/peripherals/buses';
import { failed, succeeded } from '@shared/peripherals/link';
import type {
  Answer,
  CancelIfOpen,
  Peripheral,
  PeripheralPort,
} from '@shared/peripherals/peripheral';
import type { Decoder } from '../bus-support';
import type { Clock } from '../clock';
import { hex } from '../StreamComparison';
import { supportOf } from '../supports';
import { Endpoint } from './Endpoint';
import { Narrator } from './Narrator';
import type { RecordedLink } from './recorded-links';
import { roleOf, type Role } from './roles';
import { scriptOf, type Expected } from './script';

type Request = RequestOf<BusName>;

/** The requests of one channel, and how far the app has come through them. */
interface Progress {
  expected: Expected[];
  next: number;
  /** The bytes of the next one that have been written. */
  written: number;
}

/** How many requests an app may leave out and still be found again in the recording. */
const LOOK_AHEAD = 32;

/** Answers as a peripheral once did, and says where the app does not ask as it did then. */
export class RecordedPeripheral implements Peripheral {
  readonly bus: BusName;
  readonly description: DescriptionOf<BusName>;
  private readonly channels = new Map<string, Progress>();
  private readonly endpoints = new Map<string, Endpoint>();
  private readonly decoder: Decoder<BusName>;
  private readonly narrator: Narrator;
  private readonly script;
  private port: PeripheralPort<BusName> | null = null;

  constructor(
    link: RecordedLink,
    private readonly clock: Clock,
    private readonly departs: (summary: string, recordedTime?: number) => void,
  ) {
    this.bus = link.info.bus;
    this.description = link.info.description;
    this.decoder = supportOf(this.bus).decoder(this.description);
    this.script = scriptOf(link);
    for (const [name, expected] of this.script.channels) {
      this.channels.set(name, { expected, next: 0, written: 0 });
      // The decoder learns the names of things from what was discovered.
      for (const { request, reply, role } of expected)
        if (role.kind === 'look' && reply?.result.ok)
          this.decoder.reply(request, reply.result.value);
    }
    this.narrator = new Narrator(this.script.passages, clock, (utterance) => {
      if ('event' in utterance) this.port?.emit(utterance.event);
      else this.endpoint(utterance.channel).supply(utterance.result);
    });
  }

  open(port: PeripheralPort<BusName>): void {
    this.port = port;
    this.narrator.begin(this.script.passages[0]);
  }

  request(request: Request, answer: Answer<BusName>): CancelIfOpen {
    const role = roleOf(this.bus, request);
    if (role.kind === 'listen') return this.endpoint(role.channel).read(role.length, answer);
    const progress = this.channels.get(role.channel) ?? { expected: [], next: 0, written: 0 };
    const counterpart =
      role.kind === 'stream'
        ? this.write(progress, request, role.data)
        : role.kind === 'look'
          ? this.look(progress, request, role)
          : this.ask(progress, request);
    if (counterpart) return this.answerAs(counterpart, answer);
    answer(
      role.reply === undefined
        ? failed('error', 'The recording has no such request')
        : succeeded(role.reply),
    );
  }

  /** Reports the requests from before a time in the recording that the app has yet to make. */
  settle(before: number): void {
    const leftOut = [...this.channels.values()].flatMap((progress) => {
      const left = progress.expected.slice(progress.next).filter(({ time }) => time < before);
      if (left.length === 0 || left[0].role.kind === 'look') return [];
      this.reach(progress, progress.next + left.length - 1);
      return [left];
    });
    for (const left of leftOut.sort((a, b) => a[0].time - b[0].time)) this.reportLeftOut(left);
  }

  close(): void {
    this.narrator.stop();
    this.port = null;
  }

  private look(progress: Progress, request: Request, role: Role): Expected | undefined {
    const { expected, next } = progress;
    // Devices of different levels ask for different sizes on behalf of one app.
    const fits = (each: Expected) =>
      request.type === 'mtu' || isDeepStrictEqual(each.request, request);
    const index = expected.findIndex((each, at) => at >= next && fits(each));
    if (index >= 0) progress.next = index + 1;
    const found = index >= 0 ? expected[index] : expected.findLast(fits);
    if (!found && role.reply === undefined) this.reportExtra(request);
    return found;
  }

  private ask(progress: Progress, request: Request): Expected | undefined {
    const { expected, next } = progress;
    const isSame = (each: Expected) => isDeepStrictEqual(each.request, request);
    const skipped = expected.slice(next, next + LOOK_AHEAD).findIndex(isSame);
    if (skipped > 0) this.reportLeftOut(expected.slice(next, next + skipped));
    if (skipped >= 0) return this.reach(progress, next + skipped);
    const repeated = expected.findLast((each, at) => at < next && isSame(each));
    if (repeated || next === expected.length) {
      this.reportExtra(request);
      return repeated;
    }
    this.reportOther(request, expected[next].request);
    return this.reach(progress, next);
  }

  /** A write that differs stands for the recorded one, so that those after it are still in step. */
  private write(progress: Progress, request: Request, data: Uint8Array): Expected | undefined {
    let completed: Expected | undefined;
    for (let rest = data; rest.length > 0;) {
      const expected = progress.expected.at(progress.next);
      if (expected?.role.kind !== 'stream') {
        if (rest === data) this.reportExtra(request);
        else this.departs(`It also wrote ${hex(rest)}, which the recording does not have`);
        break;
      }
      const wanted = expected.role.data.subarray(progress.written);
      const length = Math.min(wanted.length, rest.length);
      if (Buffer.compare(wanted.subarray(0, length), rest.subarray(0, length)) !== 0) {
        this.reportOther(request, expected.request);
        return this.reach(progress, progress.next);
      }
      rest = rest.subarray(length);
      progress.written += length;
      if (length < wanted.length) break;
      if (completed?.passage) this.narrator.begin(completed.passage);
      completed = this.reach(progress, progress.next);
    }
    return completed;
  }

  private reach(progress: Progress, index: number): Expected {
    const expected = progress.expected[index];
    progress.next = index + 1;
    progress.written = 0;
    return expected;
  }

  private answerAs({ time, reply, passage }: Expected, answer: Answer<BusName>): CancelIfOpen {
    const isAnswered = reply && (reply.result.ok || reply.result.failure !== 'cancelled');
    const timer = isAnswered
      ? this.clock.after(reply.time - time, () => answer(reply.result))
      : null;
    if (passage) this.narrator.begin(passage);
    return () => {
      timer?.cancel();
      answer(failed('cancelled'));
    };
  }

  private endpoint(channel: string): Endpoint {
    const endpoint = this.endpoints.get(channel) ?? new Endpoint();
    this.endpoints.set(channel, endpoint);
    return endpoint;
  }

  private describe(request: Request): string {
    const { summary, data } = this.decoder.request(request);
    return data?.length && !summary.includes('"') ? `[${summary}: ${hex(data)}]` : `[${summary}]`;
  }

  private reportExtra(request: Request): void {
    this.departs(`It sent ${this.describe(request)}, which the recording does not have`);
  }

  private reportOther(request: Request, recorded: Request): void {
    this.departs(
      `It sent ${this.describe(request)}, where the recording has ${this.describe(recorded)}`,
    );
  }

  private reportLeftOut([first, ...others]: Expected[]): void {
    const more = others.length > 0 ? `, nor ${others.length} more of its kind` : '';
    this.departs(`It did not send ${this.describe(first.request)}${more}`, first.time);
  }
}
