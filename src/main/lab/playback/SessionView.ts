import type { DeviceState } from '@shared/lab-protocol';
import type { Moment, PlaybackRequest } from '@shared/session/playback-protocol';
import type { RecordType, SessionRecord } from '@shared/session/records';
import type { Session } from '@shared/session/session';
import { ScreenCopy } from './ScreenCopy';
import { SessionIndex } from './SessionIndex';
import { countUpTo } from './sorted';

const FIRST_REACH_MILLIS = 500;

type Question = Extract<
  PlaybackRequest,
  { type: 'seek' | 'stripFrame' | 'timeline' | 'adjacent' | 'sessionRecords' }
>;

interface Wanted<Type> {
  of: Type;
  device?: number;
  after?: number;
  to: number;
  most: number;
}

/** Answers one window's questions about a session, and remembers what it has been sent. */
export class SessionView {
  private readonly index: SessionIndex;
  private readonly screens = new Map<number, ScreenCopy>();
  private readonly states = new Map<number, DeviceState>();
  private readonly strip = new ScreenCopy();
  private isClosed = false;

  constructor(private readonly session: Session) {
    this.index = new SessionIndex(session);
  }

  answer(question: Question): unknown {
    const { index, session } = this;
    switch (question.type) {
      case 'seek':
        return this.seek(question.time);
      case 'stripFrame':
        return { frame: this.strip.moveTo(session.frameAt(question.device, question.time)) };
      case 'timeline': {
        const { from, to, columns } = question;
        const { isComplete, failure } = index;
        return { ...index.lanes.summarise(from, to, columns), isComplete, failure };
      }
      case 'adjacent': {
        const { device, time, direction } = question;
        return question.what === 'step'
          ? this.adjacentStep(time, direction)
          : this.adjacentFrame(device, time, direction);
      }
      case 'sessionRecords':
        return this.lastRecords(question);
    }
  }

  close(): void {
    this.isClosed = true;
    this.index.close();
  }

  private async seek(time: number): Promise<Moment | null> {
    await this.index.reach(time);
    if (this.isClosed) return null;
    const moment: Moment = { frames: [], devices: [], touches: this.index.touchesAt(time) };
    // Read first, so that a failure leaves the copies as the window has them.
    const wholes = [...this.index.histories].map(([device, history]) => ({
      device,
      state: history.at(time),
      whole: this.session.frameAt(device, time),
    }));
    for (const { device, state, whole } of wholes) {
      const screen = this.screens.get(device) ?? new ScreenCopy();
      this.screens.set(device, screen);
      const frame = screen.moveTo(whole);
      if (frame) moment.frames.push({ device, frame });
      if (state !== this.states.get(device)) moment.devices.push(state);
      this.states.set(device, state);
    }
    return moment;
  }

  private adjacentStep(time: number, direction: -1 | 1): number | null {
    const { steps } = this.index.lanes;
    const place = direction > 0 ? countUpTo(steps, time) : countUpTo(steps, time - 1e-6) - 1;
    return steps[place]?.time ?? null;
  }

  private adjacentFrame(device: number, time: number, direction: -1 | 1): number | null {
    if (direction < 0) {
      const [before, shown] = this.lastRecords({ of: 'frame', device, to: time, most: 2 });
      return shown && before.time < time ? before.time : null;
    }
    for (const frame of this.session.records({ types: ['frame'], device, from: time }))
      if (frame.time > time) return frame.time;
    return null;
  }

  /** Reads backwards in ever longer stretches, so that the cost follows `most` and not the file. */
  private lastRecords<Type extends RecordType>(wanted: Wanted<Type>): SessionRecord<Type>[] {
    const { of, device, after = -Infinity, most } = wanted;
    const { start, end } = this.session.summary;
    let found: SessionRecord<Type>[] = [];
    let to = Math.min(wanted.to, end);
    for (let reach = FIRST_REACH_MILLIS; found.length < most && to > after; reach *= 3) {
      const from = to - reach < start ? after : Math.max(after, to - reach);
      let stretch: SessionRecord<Type>[] = [];
      for (const record of this.session.records({ types: [of], device, from, to })) {
        if (record.time <= from || !isListed(record)) continue;
        if (stretch.push(record) > 2 * most) stretch = stretch.slice(-most);
      }
      found = stretch.concat(found);
      to = from;
    }
    return found.slice(-most);
  }
}

/** What a following device repeats has no line in the traffic view. */
function isListed(record: { type: RecordType; entry?: unknown }): boolean {
  return record.type !== 'traffic' || record.entry !== null;
}
