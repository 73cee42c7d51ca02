/** What an exact replay finds, and how a window asks for one. */
import { z } from 'zod';

/** The two sides of a frame that differs, as PNGs. */
export interface DifferingPictures {
  recorded: Uint8Array | null;
  replayed: Uint8Array | null;
}

export interface ReplayDifference {
  /** The frame's number since its device's boot. Null where it is no frame that differs. */
  frame: number | null;
  /** On the session's clock, in milliseconds. Null where the replay could not go on at all. */
  time: number | null;
  what: string;
}

/** The reply to `replaySession`, which replays the window's open session, comes when it has ended. */
export const replayRequests = [
  z.object({ type: z.literal('replaySession') }),
  z.object({ type: z.literal('cancelReplay') }),
] as const;

export interface DeviceReplay {
  id: number;
  name: string;
  framesChecked: number;
  difference: ReplayDifference | null;
  pictures: DifferingPictures | null;
  /** What stopped an app, in the replay as in the recording. */
  problem: string | null;
}

export interface ReplayReplies {
  /** Null where it was cancelled. */
  replaySession: DeviceReplay[] | null;
}

export type ReplayEvent = { type: 'replayProgress'; share: number };
