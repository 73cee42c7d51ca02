/** A recorded session, as those who read one see it. */
import type { DeviceProfile } from '../device-protocol';
import type { FrameUpdate } from '../display/frame';
import type { RecordType, SessionRecord } from './records';

export interface SessionDevice {
  id: number;
  /** Such as `phone@18`. */
  name: string;
  profile: DeviceProfile;
  level: number;
  /** Why its journal is not all there, so that it can be viewed but not replayed. */
  unreplayable?: string;
}

export interface SessionSummary {
  format: number;
  /** The version of Dreamlab that wrote it. */
  writer: string;
  /** The wall clock at time 0, in milliseconds since 1970. */
  origin: number;
  /** What can be viewed. Records go back before `start` to each boot, but frames, log and views need not. */
  start: number;
  end: number;
  devices: SessionDevice[];
  /** What is wrong with a file that opened all the same, such as that it is cut off. */
  damage: string | null;
}

export interface RecordQuery<Type extends RecordType> {
  types: readonly Type[];
  device?: number;
  from?: number;
  to?: number;
}

/** It holds little of the file in memory, however long that is. */
export interface Session {
  readonly summary: SessionSummary;
  /** In order of time. A device's first frame is complete only where the query has no `from`. */
  records<Type extends RecordType>(query: RecordQuery<Type>): Iterable<SessionRecord<Type>>;
  /** A device's screen at a time, as a complete frame. Null before its first. */
  frameAt(device: number, time: number): FrameUpdate | null;
  close(): void;
}
