import type { BusName, RequestOf } from '@shared/peripherals/buses';
import { succeeded } from '@shared/peripherals/link';
import type { Answer, Cancel, CancelIfOpen } from '@shared/peripherals/peripheral';
import type { BusSupport } from './bus-support';
import type { Clock } from './clock';
import { Follower, type Exchanged } from './Follower';
import type { Line } from './Line';
import { hex } from './StreamComparison';

type Request = RequestOf<BusName>;

/** A line with several users. The first to join drives it, and the rest follow. */
export class SharedLine<User> {
  driver: User | null = null;
  private readonly followers = new Map<User, Follower>();
  private readonly latest = new Map<string, Exchanged>();
  /** How many of the driver's requests are open, by channel. */
  private readonly open = new Map<string, number>();

  constructor(
    private readonly line: Line,
    private readonly support: BusSupport,
    private readonly clock: Clock,
    private readonly differs: (user: User, summary: string) => void,
  ) {}

  join(user: User): void {
    if (this.driver === null) return void (this.driver = user);
    const record = {
      latest: (channel: string) => this.latest.get(channel),
      isWaitingOn: (channel: string) => (this.open.get(channel) ?? 0) > 0,
    };
    const describe = (request: Request) => this.describe(request);
    const differs = (summary: string) => this.differs(user, summary);
    this.followers.set(user, new Follower(this.clock, record, describe, differs));
  }

  /** When the driver leaves, the oldest follower takes over, and its waiting requests are sent. */
  leave(user: User): void {
    this.followers.get(user)?.stop();
    this.followers.delete(user);
    if (user !== this.driver) return;
    const [[heir, follower] = [null, null]] = this.followers;
    this.driver = heir;
    if (heir !== null) this.followers.delete(heir);
    follower?.handOver((request, answer) => this.drive(request, answer));
  }

  /** One who has not joined, such as a tool in the window, is heard whoever drives. */
  request(user: User, request: Request, answer: Answer<BusName>): CancelIfOpen {
    if (user === this.driver) return this.drive(request, answer);
    const follower = this.followers.get(user);
    const sharing = follower && this.support.share(request);
    if (!sharing || sharing.kind === 'free') return this.line.request(request, answer);
    if (sharing.kind === 'paired')
      return follower.ask(sharing.channel, request, sharing.compare ?? true, answer);
    if (sharing.kind === 'stream') follower.stream(sharing.channel).wrote('follower', sharing.data);
    answer(succeeded(sharing.reply));
  }

  settle(user: User): void {
    this.followers.get(user)?.settle();
  }

  stop(): void {
    for (const follower of this.followers.values()) follower.stop();
  }

  private drive(request: Request, answer: Answer<BusName>): Cancel {
    const sharing = this.support.share(request);
    if (sharing.kind === 'stream') {
      for (const follower of this.followers.values())
        follower.stream(sharing.channel).wrote('driver', sharing.data);
    }
    if (sharing.kind !== 'paired') return this.line.request(request, answer);
    const { channel } = sharing;
    const count = (by: number) => this.open.set(channel, (this.open.get(channel) ?? 0) + by);
    count(1);
    return this.line.request(request, (result) => {
      count(-1);
      answer(result);
      // A read that timed out brought nothing to share.
      if (!result.ok && result.failure === 'cancelled') return;
      this.latest.set(channel, { request, result });
      for (const follower of this.followers.values())
        follower.driverFinished(channel, { request, result });
    });
  }

  private describe(request: Request): string {
    const { summary, data } = this.support
      .decoder(this.line.peripheral.description)
      .request(request);
    return data?.length ? `${summary} (${hex(data)})` : summary;
  }
}
