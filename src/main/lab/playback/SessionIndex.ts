import { setImmediate as nextTurn } from 'node:timers/promises';
import type { TouchMark } from '@shared/session/playback-protocol';
import type { RecordType, SessionRecord } from '@shared/session/records';
import type { RecordQuery, Session } from '@shared/session/session';
import { DeviceHistory } from './DeviceHistory';
import { Lanes } from './Lanes';
import { countUpTo } from './sorted';

/** What decides how a device is described. There is little of it, and a seek needs it all. */
const STATE_TYPES = ['boot', 'halt', 'status', 'problem', 'inert', 'step'] as const;
const LANE_TYPES = ['halt', 'problem', 'step', 'lifecycle', 'traffic', 'log', 'trace'] as const;
/** The live bench shares this thread, so reading pauses this often. */
const TURN_MILLIS = 8;
/** A step is recorded as the finger lifts, so its mark shows for this long on both sides. */
const TOUCH_MILLIS = 400;

/** What is read once from a session's file, in the background, to make seeks and zooming quick. */
export class SessionIndex {
  readonly histories: Map<number, DeviceHistory>;
  readonly lanes: Lanes;
  isComplete = false;
  /** What stopped the reading, such as damage in the middle of the file. */
  failure: string | null = null;
  private readonly touches: TouchMark[] = [];
  /** Devices are known for all times before this. */
  private knownTo = -Infinity;
  private isClosed = false;

  constructor(private readonly session: Session) {
    const { devices, start, end } = session.summary;
    this.histories = new Map(devices.map((device) => [device.id, new DeviceHistory(device)]));
    this.lanes = new Lanes(start, end);
    void this.read();
  }

  /** Waits until the devices at a time are known. */
  async reach(time: number): Promise<void> {
    while (this.knownTo <= time + TOUCH_MILLIS) await nextTurn();
  }

  touchesAt(time: number): TouchMark[] {
    const { touches } = this;
    return touches.slice(
      countUpTo(touches, time - TOUCH_MILLIS),
      countUpTo(touches, time + TOUCH_MILLIS),
    );
  }

  close(): void {
    this.isClosed = true;
  }

  private async read(): Promise<void> {
    await this.inTurns({ types: STATE_TYPES }, (record) => {
      const { time, device } = record;
      this.knownTo = time;
      if (record.type === 'boot') this.lanes.spans.booted(device, time);
      this.histories.get(device)?.take(record);
      if (record.type === 'step' && record.fell)
        this.touches.push({ time, device, ...record.fell.at, to: record.fell.to });
    });
    this.knownTo = Infinity;
    const from = this.session.summary.start;
    await this.inTurns({ types: LANE_TYPES, from }, (record) => this.lanes.take(record));
    this.isComplete = true;
  }

  private async inTurns(
    query: RecordQuery<RecordType>,
    take: (record: SessionRecord) => void,
  ): Promise<void> {
    await nextTurn();
    if (this.isClosed) return;
    let pauseAt = performance.now() + TURN_MILLIS;
    try {
      for (const record of this.session.records(query)) {
        take(record);
        if (performance.now() < pauseAt) continue;
        await nextTurn();
        if (this.isClosed) return;
        pauseAt = performance.now() + TURN_MILLIS;
      }
    } catch (error) {
      this.failure ??= `The timeline stops short. ${(error as Error).message}`;
    }
  }
}
