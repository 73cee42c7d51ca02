/**
 * What a session is made of. Comparison, playback, replay and export all read these records, from a
 * file or as they happen. Files outlive versions, so a field keeps its name and meaning, and a
 * reader passes over a type that it does not know.
 */
import type { DeviceSetup, DeviceStatus, LogLine, Problem, WindowNode } from '../device-protocol';
import type { FrameUpdate } from '../display/frame';
import type { Arrival, Departure } from '../peripherals/link';
import type { TrafficEntry } from '../peripherals/traffic';
import type { Fall } from '../steps/protocol';
import type { Step } from '../steps/step';

/** A callback that the system made to a component of an app, or a process's start or end. */
export interface LifecycleEvent {
  kind: 'process' | 'activity' | 'service' | 'receiver' | 'dream';
  /** `package/.Class`, or a process's name. */
  component: string;
  /** Such as `onResume`. A process has `started` and `died`. */
  event: string;
}

/** A named rule that changed what an app got. */
export interface RuleApplied {
  name: string;
  description: string;
  device?: number;
  target?: number;
}

/** A feature or a part of the API that an app asked for, and that its device does not have. */
export interface Lack {
  name: string;
  /** The level that brought it, where the device is older than that. */
  since?: number;
}

/** What an app marked with `android.os.Trace`. Its times are milliseconds since the device's boot. */
export interface TraceSection {
  name: string;
  thread: string;
  tid: number;
  start: number;
  end: number;
}

interface Bodies {
  /** A device started, or started again. Its journal runs from here. */
  boot: { name: string; pace: 'real' | 'virtual'; setup: DeviceSetup };
  /** The next entries of its journal, packed. `blobs` are the large values in them, such as APKs. */
  journal: { bytes: Uint8Array; blobs: Uint8Array[] };
  /** It left the bench, or a fault stopped it. */
  halt: { fault: string | null };
  frame: { frame: FrameUpdate };
  log: { lines: LogLine[] };
  status: { status: DeviceStatus };
  problem: { problem: Problem };
  inert: { package: string; member: string };
  lifecycle: { lifecycle: LifecycleEvent };
  rule: { rule: RuleApplied };
  lack: { lack: Lack };
  /** Sections that have ended. `dropped` counts those that came too fast to keep. */
  trace: { sections: TraceSection[]; dropped: number };
  /** Devices that took one step together share its `number`. `missed` is why this one could not. */
  step: { number: number; step: Step; missed: string | null; fell?: Fall };
  /** The screen's views, once it settled after the step of that number. */
  views: { after: number; windows: WindowNode[] };
  /** One message as the device saw it, and its line in the traffic view where it has one. */
  traffic: { spec: string; message: Arrival | Departure; entry: TrafficEntry | null };
}

export type RecordType = keyof Bodies;

/** `time` is in milliseconds on the session's clock. It never falls among one device's records. */
export type SessionRecord<Type extends RecordType = RecordType> = {
  [T in Type]: { type: T; time: number; device: number } & Bodies[T];
}[Type];

export type RecordSink = (record: SessionRecord) => void;
