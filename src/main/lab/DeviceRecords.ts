import type { DeviceNotice, DeviceSetup } from '@shared/device-protocol';
import type { RecordSink, RecordType, SessionRecord } from '@shared/session/records';
import { BOOT_UPTIME } from '@vm/threads/clock';
import { specName } from './device-spec';
import type { Pace } from './worker/messages';

/** A record before it has its time and device. */
export type RecordBody = {
  [T in RecordType]: Omit<SessionRecord<T>, 'time' | 'device'>;
}[RecordType];

/** A device's place in a session. */
export interface Recording {
  device: number;
  /** The session's time at boot. */
  time: number;
  sink: RecordSink;
}

/** The notices that are records as they stand. */
const RECORDED = new Set([
  'frame',
  'log',
  'status',
  'problem',
  'inert',
  'lifecycle',
  'rule',
  'lack',
  'trace',
]);

/** Stamps what happens on a device, from its boot to its halt, and gives it to a sink. */
export class DeviceRecords {
  private readonly bootedAt = performance.now();
  private sinceBoot = 0;
  private hasHalted = false;

  constructor(
    private readonly recording: Recording,
    setup: DeviceSetup,
    private readonly pace: Pace,
  ) {
    this.write({ type: 'boot', name: specName(setup), pace, setup });
  }

  get device(): number {
    return this.recording.device;
  }

  /** The session's time on this device, as far as the lab has heard. */
  get time(): number {
    return this.recording.time + this.sinceBoot;
  }

  /** The device has spoken at this uptime. */
  reach(uptime: number): void {
    this.sinceBoot = Math.max(this.sinceBoot, uptime - BOOT_UPTIME);
  }

  hear(notice: DeviceNotice): void {
    if (RECORDED.has(notice.type)) this.write(notice as RecordBody);
  }

  /** Gives the time now. A real clock has moved on since the device last spoke. */
  catchUp(): number {
    if (this.pace === 'real') this.reach(BOOT_UPTIME + performance.now() - this.bootedAt);
    return this.time;
  }

  /** Writes what the lab saw just now. */
  add(body: RecordBody): void {
    this.catchUp();
    this.write(body);
  }

  /** Writes what the device has just said. */
  write(body: RecordBody): void {
    if (this.hasHalted) return;
    this.hasHalted = body.type === 'halt';
    this.recording.sink({ ...body, time: this.time, device: this.device });
  }
}
