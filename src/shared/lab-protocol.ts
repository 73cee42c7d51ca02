/** What a window and the lab say to each other, whichever front carries it. */
import { z } from 'zod';
import type { CheckAnswer } from './check-report';
import {
  comparisonRequests,
  type ComparisonEvent,
  type ComparisonReplies,
} from './compare/protocol';
import {
  HIGHEST_LEVEL,
  LOWEST_LEVEL,
  type DeviceProfile,
  type DeviceStatus,
  type LogLine,
  type Problem,
  type Rotation,
  type WindowNode,
} from './device-protocol';
import type { FrameUpdate } from './display/frame';
import { glRequests, type GlEvent } from './gl/window-protocol';
import { gamepadStateSchema, usbIdSchema } from './peripherals/gamepad-schema';
import {
  profileRequests,
  type Build,
  type ListedProfile,
  type Pin,
  type ProfileReplies,
} from './profiles/protocol';
import { processRequests, type ProcessReplies } from './process-requests';
import { powerChangeSchema } from './power-schema';
import {
  peripheralRequests,
  type PeripheralEvent,
  type PeripheralReplies,
} from './peripherals/protocol';
import { exportRequests, type ExportEvent, type ExportReplies } from './session/export';
import {
  playbackRequests,
  type PlaybackEvent,
  type PlaybackReplies,
} from './session/playback-protocol';
import {
  recorderRequests,
  type RecorderEvent,
  type RecorderReplies,
} from './session/recorder-protocol';
import { replayRequests, type ReplayEvent, type ReplayReplies } from './session/replay-protocol';
import { DISPLAY_MODES } from './second-display';
import { LARGEST_TILT, type Tilt } from './tilt';
import { userRequest } from './user-requests';

const device = z.int();
const name = z.string().min(1).max(1000);
const point = { x: z.number(), y: z.number() };
/** With no device named, every device that has the app. */
const app = { package: name, device: device.optional() };
const apkFile = { name, apk: z.custom<Uint8Array>((value) => value instanceof Uint8Array) };

export const levelSchema = z.int().min(LOWEST_LEVEL).max(HIGHEST_LEVEL);
export const rotationSchema = z.literal([0, 1, 2, 3]);
const angle = z.number().min(-LARGEST_TILT).max(LARGEST_TILT);
const tiltSchema = z.object({
  pitch: angle,
  roll: angle,
  yaw: angle,
  flat: z.boolean().optional(),
});

function request<Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) {
  return z.object({ type: z.literal(type), ...shape });
}

const inputSchema = z.discriminatedUnion('type', [
  request('touch', {
    action: z.enum(['down', 'move', 'up', 'cancel']),
    ...point,
    finger: z.number().int().min(0).max(9).optional(),
  }),
  request('hover', { action: z.enum(['move', 'exit']), ...point }),
  request('gamepad', {
    index: z.int().min(0).max(63),
    name,
    vendorId: usbIdSchema,
    productId: usbIdSchema,
    state: gamepadStateSchema.nullable(),
  }),
  request('wheel', { ...point, horizontal: z.number(), vertical: z.number() }),
  request('key', {
    action: z.enum(['down', 'up']),
    keyCode: z.int32().min(0),
    metaState: z.int32().optional(),
    repeat: z.int32().min(0).optional(),
  }),
  request('text', { text: z.string().max(1_000_000) }),
]);

export const requestSchema = z.discriminatedUnion('type', [
  request('addDevice', { profile: name, level: levelSchema }),
  request('removeDevice', { device }),
  request('restartDevice', { device }),
  request('updateSystem', { device, level: levelSchema }),
  request('rotate', { device, rotation: rotationSchema }),
  // A `passing` tilt is one on the way to another.
  request('tilt', { device, tilt: tiltSchema, passing: z.boolean().optional() }),
  request('ring', { device, number: z.string().max(100) }),
  request('hangUp', { device }),
  request('secondDisplay', { device, mode: z.enum(DISPLAY_MODES).nullable() }),
  request('input', { device, input: inputSchema }),
  // With no device named, the bench's switch.
  request('network', { device, on: z.boolean() }),
  request('mirror', { device: device.optional(), on: z.boolean() }),
  request('dismissMissedStep', { device }),
  request('screenshot', { device }),
  request('inspect', { device }),
  request('dismissReport', { device, report: z.int() }),
  request('dismissNotice', { notice: z.int() }),
  // Installs on every device and starts the app. `name` is the file's, for messages.
  request('install', apkFile),
  // Holds a file, or else the bench's apps, against the bench's devices.
  request('check', { file: z.object(apkFile).optional() }),
  request('uninstall', { package: name }),
  request('launch', { ...app, activity: name.optional() }),
  request('startDream', { ...app, dream: name.optional() }),
  // With no device named, every device.
  request('power', { device: device.optional(), change: powerChangeSchema }),
  request('forceStop', app),
  request('clearData', app),
  request('watchScreens', { watching: z.boolean() }),
  // Makes room for as many more frames.
  request('framesTaken', { device, count: z.int().min(1) }),
  // The device whose sound the window plays.
  request('listen', { device: device.nullable() }),
  request('microphone', { device, hertz: z.number().min(0).max(20_000) }),
  request('watchLog', { device: device.nullable() }),
  request('clearLog', { device }),
  ...processRequests,
  userRequest,
  ...profileRequests,
  ...comparisonRequests,
  ...peripheralRequests,
  ...playbackRequests,
  ...exportRequests,
  ...recorderRequests,
  ...replayRequests,
  ...glRequests,
]);

export type DeviceInput = z.infer<typeof inputSchema>;
export type LabRequest = z.infer<typeof requestSchema>;

interface Replies
  extends
    ProfileReplies,
    ComparisonReplies,
    PlaybackReplies,
    ExportReplies,
    PeripheralReplies,
    ProcessReplies,
    RecorderReplies,
    ReplayReplies {
  /** The new device's id. */
  addDevice: number;
  /** A PNG. */
  screenshot: Uint8Array;
  inspect: WindowNode[];
  check: CheckAnswer;
}

export type LabReply<Type extends LabRequest['type']> = Type extends keyof Replies
  ? Replies[Type]
  : null;

/** A request with no id gets no answer, unless it fails. */
export interface ClientMessage {
  id?: number;
  request: LabRequest;
}

/** A card on a device: an app's problem, an app that was refused, or a fault of the device itself. */
export interface Report extends Omit<Problem, 'kind'> {
  id: number;
  kind: Problem['kind'] | 'refused' | 'dreamStopped' | 'fault';
}

export interface DeviceState {
  id: number;
  profile: DeviceProfile;
  level: number;
  /** How the device is held. Its screen's rotation is in `status`. */
  rotation: Rotation;
  /** At rest where absent. */
  tilt?: Tilt;
  /** The tone that its microphone hears, in hertz. Silence where absent. */
  microphone?: number;
  pins?: Pin[];
  phase: 'starting' | 'installing' | 'running' | 'stopped';
  status: DeviceStatus;
  reports: Report[];
  /** Why an app of the bench is not installed here. */
  refusals: { package: string; error: string }[];
  /** Members with no effect on a desk that apps have called, each once. */
  inert: { package: string; member: string }[];
  /** It neither leads nor follows while the bench mirrors input. */
  unmirrored?: boolean;
  /** Its apps may use the network. */
  network?: boolean;
  /** Why it could not follow the last mirrored step. */
  missedStep?: string | null;
}

export interface Notice {
  id: number;
  severity: 'warning' | 'error';
  text: string;
}

export interface BenchState {
  profiles: ListedProfile[];
  devices: DeviceState[];
  /** `builds`, the latest first, is there for an app that the bench holds several of. */
  apps: { package: string; label: string; builds?: Build[] }[];
  notices: Notice[];
  /** Input on one device goes to the others too. */
  mirroring?: boolean;
}

export type LabEvent =
  | PeripheralEvent
  | ComparisonEvent
  | RecorderEvent
  | ReplayEvent
  | PlaybackEvent
  | ExportEvent
  | GlEvent
  | { type: 'bench'; bench: BenchState }
  | { type: 'frame'; device: number; frame: FrameUpdate }
  // The bytes of 16-bit samples.
  | { type: 'sound'; device: number; pcm: Uint8Array }
  | { type: 'log'; device: number; lines: LogLine[]; replace: boolean };

export type LabMessage =
  | LabEvent
  | { type: 'reply'; id: number; value: unknown }
  | { type: 'failure'; id: number | null; message: string };
