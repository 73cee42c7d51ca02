import type { Clock, Timer } from './clock';

/** How long one side may be ahead before the other is taken never to have written those bytes. */
const LONGEST_LEAD = 5000;
/** A lead that is younger than this may be no more than one device being slower. */
const SHORTEST_LEAD = 500;
const BYTES_SHOWN = 8;

type Side = 'driver' | 'follower';

export const hex = (bytes: Uint8Array): string =>
  [...bytes.subarray(0, BYTES_SHOWN)].map((byte) => byte.toString(16).padStart(2, '0')).join(' ') +
  (bytes.length > BYTES_SHOWN ? ' …' : '');

/** Compares what two devices write to one stream, however each splits it up. */
export class StreamComparison {
  /** What the leader has written and the other has yet to. */
  private lead: Uint8Array[] = [];
  private leader: Side = 'driver';
  private compared = 0;
  private movedAt = 0;
  private timer: Timer | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly differs: (summary: string) => void,
  ) {}

  wrote(side: Side, data: Uint8Array): void {
    const before = this.lead.length > 0 ? this.compared : -1;
    let rest = data;
    let hasDiffered = false;
    while (side !== this.leader && rest.length > 0 && this.lead.length > 0) {
      const [ahead] = this.lead;
      const length = Math.min(ahead.length, rest.length);
      let at = 0;
      while (at < length && ahead[at] === rest[at]) at++;
      if (at < length && !hasDiffered) {
        hasDiffered = true;
        const [own, drivers] = side === 'follower' ? [rest, ahead] : [ahead, rest];
        this.differs(
          `At byte ${this.compared + at} it wrote ${hex(own.subarray(at))}, and the driver ${hex(drivers.subarray(at))}`,
        );
      }
      this.compared += length;
      rest = rest.subarray(length);
      if (length === ahead.length) this.lead.shift();
      else this.lead[0] = ahead.subarray(length);
    }
    if (rest.length > 0) {
      this.leader = side;
      this.lead.push(rest);
    }
    if (this.compared === before) return;
    this.movedAt = this.clock.now();
    this.timer?.cancel();
    if (this.lead.length > 0) this.timer = this.clock.after(LONGEST_LEAD, () => this.settle());
  }

  /** Reports what only one side has written, and starts level again. */
  settle(): void {
    const { lead } = this;
    if (lead.length === 0 || this.clock.now() - this.movedAt < SHORTEST_LEAD) return;
    this.stop();
    const count = lead.reduce((sum, { length }) => sum + length, 0);
    const bytes = `${count} ${count === 1 ? 'byte' : 'bytes'} (${hex(lead[0])})`;
    this.differs(
      this.leader === 'driver'
        ? `It did not write ${bytes} that the driver wrote`
        : `It wrote ${bytes} that the driver did not`,
    );
  }

  stop(): void {
    this.timer?.cancel();
    this.lead = [];
  }
}
