import type { TimelineSection } from '@shared/session/playback-protocol';
import type { TraceSection } from '@shared/session/records';

/** Beyond this many, sections are counted in their lane and no longer named. */
const MOST_KEPT = 100_000;
const MOST_SHOWN = 600;

/** The sections that apps marked with `android.os.Trace`, placed in the session's time. */
export class TraceSpans {
  private readonly boots: { device: number; time: number }[] = [];
  private readonly sections: TimelineSection[] = [];

  booted(device: number, time: number): void {
    this.boots.push({ device, time });
  }

  /** Gives the time at which it began. */
  add(device: number, recordedAt: number, { name, thread, start, end }: TraceSection): number {
    const boot = this.boots.findLast((each) => each.device === device && each.time <= recordedAt);
    const time = (boot?.time ?? 0) + start;
    if (this.sections.length < MOST_KEPT)
      this.sections.push({ device, time, millis: end - start, name: name.slice(0, 200), thread });
    return time;
  }

  /** The longest first, so that a section is drawn over the one that holds it. */
  within(from: number, to: number): TimelineSection[] {
    return this.sections
      .filter(({ time, millis }) => time <= to && time + millis >= from)
      .sort((one, other) => other.millis - one.millis)
      .slice(0, MOST_SHOWN);
  }
}
