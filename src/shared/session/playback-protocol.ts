/** What a window asks of the lab to view a recorded session. Times are on the session's clock. */
import { z } from 'zod';
import type { FrameUpdate } from '../display/frame';
import type { DeviceState } from '../lab-protocol';
import type { SessionRecord } from './records';
import type { SessionSummary } from './session';

/** A dropped file crosses to the lab in parts of this size. */
export const UPLOAD_PART_BYTES = 1 << 22;
export const LANES = ['input', 'lifecycle', 'peripherals', 'log', 'trace'] as const;
export type Lane = (typeof LANES)[number];

/** The records that panels list. */
export const LISTED_TYPES = [
  'log',
  'traffic',
  'lifecycle',
  'rule',
  'step',
  'views',
  'problem',
] as const;
export type ListedType = (typeof LISTED_TYPES)[number];

export const isSessionName = (name: string): boolean => /\.dreamlab$/i.test(name);

const name = z.string().min(1).max(1000);
const time = z.number();
const device = z.int();

function request<Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) {
  return z.object({ type: z.literal(type), ...shape });
}

export const playbackRequests = [
  request('listRecordings', {}),
  // `name` is one that the list gave. A page cannot name a path.
  request('openRecording', { name }),
  request('beginUpload', { name }),
  request('uploadPart', { bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array) }),
  request('openUpload', {}),
  request('closeSession', {}),
  // These two are answered with changes, so they name the session whose screens the window holds.
  request('seek', { session: z.int(), time }),
  // A picture for the film strip, as a change from the last that the strip was given.
  request('stripFrame', { session: z.int(), device, time }),
  request('timeline', { from: time, to: time, columns: z.int().min(1).max(4096) }),
  // The time of the next step or of a device's next frame, either way.
  request('adjacent', {
    what: z.enum(['step', 'frame']),
    device,
    time,
    direction: z.literal([-1, 1]),
  }),
  // The last `most` records that are later than `after`, and no later than `to`.
  request('sessionRecords', {
    of: z.enum(LISTED_TYPES),
    device: device.optional(),
    after: time.optional(),
    to: time,
    most: z.int().min(1).max(20_000),
  }),
] as const;

export type PlaybackRequest = z.infer<(typeof playbackRequests)[number]>;

export function isPlaybackRequest(given: { type: string }): given is PlaybackRequest {
  return playbackRequests.some(({ shape }) => shape.type.value === given.type);
}

export interface OpenedSession extends SessionSummary {
  /** Counts the sessions that this window has opened. */
  id: number;
  /** The file's name. */
  name: string;
}

export interface RecordingListing {
  name: string;
  bytes: number;
  /** In milliseconds since 1970. */
  modified: number;
  /** The lab recorded it. The others are files that the user named on the command line. */
  isOwn: boolean;
}

/** A finger on a screen, in fractions of its size. `to` is where a swipe ended. */
export interface TouchMark {
  device: number;
  time: number;
  x: number;
  y: number;
  to?: { x: number; y: number };
}

/** The bench at one time, less what the window has from the seek before. */
export interface Moment {
  frames: { device: number; frame: FrameUpdate }[];
  devices: DeviceState[];
  touches: TouchMark[];
}

/** One event that the timeline names. */
export interface TimelineMark {
  lane: Lane;
  time: number;
  tone: 'plain' | 'difference' | 'warning' | 'error' | 'gap';
  label: string;
  device: number | null;
}

/** What an app marked with `android.os.Trace`. */
export interface TimelineSection {
  device: number;
  time: number;
  millis: number;
  name: string;
  thread: string;
}

export interface TimelineSummary {
  sections: TimelineSection[];
  /** For each column of each lane, how many events it has, and how many of them tell of trouble. */
  lanes: Record<Lane, { all: number[]; troubled: number[] }>;
  /** A column of a lane has one plain mark and one other at most. */
  marks: TimelineMark[];
  /** False while the lab still reads the file. */
  isComplete: boolean;
  /** Why it could not read to the end. */
  failure: string | null;
}

export interface PlaybackReplies {
  listRecordings: RecordingListing[];
  beginUpload: true;
  uploadPart: true;
  seek: Moment;
  stripFrame: { frame: FrameUpdate | null };
  timeline: TimelineSummary;
  adjacent: number | null;
  sessionRecords: SessionRecord<ListedType>[];
}

/** The window is to show this session, or the live bench. */
export type PlaybackEvent = { type: 'session'; session: OpenedSession | null };
