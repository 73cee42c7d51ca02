/** What passes between the lab and a worker. */
import type { MessagePort } from 'node:worker_threads';
import type { DeviceCommand, DeviceNotice, DeviceSetup } from '@shared/device-protocol';
import type { GlNews, GlRequest } from '@shared/gl/protocol';
import type { NetworkRequest } from '@shared/network/protocol';
import type { Arrival, Departure } from '@shared/peripherals/link';
import type { JournalChunk, RunMark } from './packed-journal';

/** On a `real` clock the device keeps up with the host's. A `virtual` one moves only when told to. */
export type Pace = 'real' | 'virtual';

/** The wall clock at boot wherever runs must repeat. */
export const FIXED_BOOT_TIME = Date.UTC(2024, 0, 15, 10, 0);

/** A clock that all threads share. */
export const hostMillis = (): number => Number(process.hrtime.bigint()) / 1e6;

export interface DeviceTask {
  kind: 'device';
  setup: DeviceSetup;
  pace: Pace;
  /** `hostMillis()` at boot, from which a real clock runs. */
  bootedAt: number;
  /** It sends its frames and its journal. */
  isRecorded: boolean;
  requests: MessagePort;
  /** Shared counters, by `Signal`. */
  signals: Int32Array;
}

export interface ReplayTask {
  kind: 'replay';
  setup: DeviceSetup;
  pace: Pace;
  /** Brings each `ReplayChunk`, and then null. */
  chunks: MessagePort;
  signals: Int32Array;
}

/** `uptime` is when the recorded device handed it over. */
export type ReplayChunk = JournalChunk & { uptime: number };

/** What a replayed device tells. It sends a batch of these whenever it takes a chunk. */
export type ReplayNews =
  | { notice: DeviceNotice; uptime: number }
  | { mark: RunMark; framesDrawn: number }
  /** Its screen was inspected. */
  | { texts: string[]; framesDrawn: number }
  /** It was given an APK. */
  | { refusal: string | null }
  | { damage: string }
  | { ended: true };

export interface ProgramTask {
  kind: 'program';
  dexFiles: Uint8Array[];
  className: string;
  args: string[];
  level: number;
  pace: Pace;
}

export type Task =
  | DeviceTask
  | ReplayTask
  | ProgramTask
  | { kind: 'compile'; dexFiles: Uint8Array[] }
  | { kind: 'api' }
  | { kind: 'declarations' };

export const Signal = {
  /** Requests posted. A device may have to wait in the middle of a call, so it sleeps on this. */
  REQUESTS: 0,
  /** Turns taken, by which the lab tells a busy device from a hung one. */
  TURNS: 1,
} as const;

/** `isWired` has a device on a virtual clock hear from its peripherals first. */
export type Request = { id: number; isWired?: boolean } & (
  { command: DeviceCommand } | { advanceMillis: number }
);

/** Has the device hand over its journal so far, with a mark at its end if one is given. */
export interface JournalRequest {
  id: number;
  mark: RunMark | null;
}

/** News from peripherals. On a virtual clock there is no more before the uptime `horizon`. */
export interface Delivery {
  arrivals: Arrival[];
  horizon?: number;
}

/** News from the device's GL host. */
export interface Graphics {
  graphics: GlNews[];
}

export type DeviceMessage =
  | { gl: GlRequest }
  | { id: number; reply: unknown }
  | { notice: DeviceNotice }
  | { departure: Departure }
  | { network: NetworkRequest }
  | { journal: JournalChunk }
  /** A device on a virtual clock waits at this uptime for a `Delivery`. */
  | { reached: number; departures: Departure[] };

export type StampedMessage = DeviceMessage & { uptime: number };

export type ProgramMessage = { stream: 'out' | 'err'; bytes: Uint8Array } | { status: number };

export interface CompileReport {
  methods: number;
  failures: string[];
}

export interface ApiListing {
  classes: {
    name: string;
    since: number;
    members: { signature: string; since: number; inert: boolean }[];
  }[];
}
