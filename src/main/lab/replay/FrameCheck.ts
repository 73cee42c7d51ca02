import type { FrameUpdate } from '@shared/display/frame';
import type { SessionRecord } from '@shared/session/records';
import { ScreenState } from '@shared/session/ScreenState';
import { describeScreens } from './describe-screens';
import { isSameData } from './same-data';

export interface FrameDifference {
  /** Counts the device's frames from its boot. */
  number: number;
  /** On the session's clock. */
  time: number;
  what: string;
  recorded: FrameUpdate | null;
  replayed: FrameUpdate | null;
}

/** What a frame cost is no part of its picture. */
const isSameUpdate = (one: FrameUpdate, other: FrameUpdate) =>
  isSameData({ ...one, timing: undefined }, { ...other, timing: undefined });

/** Holds the frames of one boot's replay against the recorded ones, which it matches by number. */
export class FrameCheck {
  checked = 0;
  private readonly recorded = new ScreenState();
  private readonly replayed = new ScreenState();
  private expected: SessionRecord<'frame'> | null;
  private lastNumber = 0;
  /** The screens were the same after the last frame, so equal updates keep them so. */
  private isInStep = true;

  /** @param nextRecorded Gives null after the boot's last frame. */
  constructor(private readonly nextRecorded: () => SessionRecord<'frame'> | null) {
    this.expected = nextRecorded();
  }

  /** The replayed screen. */
  get screen(): FrameUpdate | null {
    return this.replayed.frame;
  }

  /** @param isCovered The recording is known to hold whatever was drawn at this time. */
  take(frame: FrameUpdate, time: number, isCovered: boolean): FrameDifference | null {
    const number = ++this.lastNumber;
    const { expected } = this;
    this.replayed.apply(frame);
    if (!expected)
      return isCovered ? this.difference(number, time, 'the recording has no such frame') : null;
    // A recording that began late has nothing before its first, complete frame.
    if ((expected.frame.timing?.number ?? number) > number) {
      this.isInStep = false;
      return null;
    }
    this.recorded.apply(expected.frame);
    this.expected = this.nextRecorded();
    if (!this.isInStep || !isSameUpdate(expected.frame, frame)) {
      const [recorded, replayed] = [this.recorded.frame, this.replayed.frame];
      const what =
        recorded && replayed ? describeScreens(recorded, replayed) : 'the recording has no picture';
      if (what) return this.difference(number, expected.time, what);
    }
    this.isInStep = true;
    this.checked++;
    return null;
  }

  /** Frames that were recorded after the journal's last chunk cannot be checked. */
  finish(journalEnd: number): FrameDifference | null {
    const { expected } = this;
    if (!expected || expected.time >= journalEnd) return null;
    this.recorded.apply(expected.frame);
    const number = expected.frame.timing?.number ?? this.lastNumber + 1;
    return this.difference(number, expected.time, 'the replay never drew it');
  }

  private difference(number: number, time: number, what: string): FrameDifference {
    return { number, time, what, recorded: this.recorded.frame, replayed: this.replayed.frame };
  }
}
