/** What the window's Record controls ask of the lab. */
import { z } from 'zod';

/** A recording's name follows. */
export const DOWNLOAD_PATH = '/sessions/';

export const recorderRequests = [
  z.object({ type: z.literal('startRecording') }),
  z.object({ type: z.literal('stopRecording') }),
  // With `crashOn`, the session starts a minute before that device's last crash.
  z.object({ type: z.literal('saveLastMinute'), crashOn: z.int().optional() }),
] as const;

export type RecorderRequest = z.infer<(typeof recorderRequests)[number]>;

/** The name of a file in the lab's sessions folder. Null where a write failed, or nothing was being recorded. */
export interface RecorderReplies {
  startRecording: string | null;
  stopRecording: string | null;
  saveLastMinute: string | null;
}

export interface RecordingState {
  name: string;
  /** The wall clock, in milliseconds since 1970. */
  startedAt: number;
}

export type RecorderEvent = { type: 'recorder'; recording: RecordingState | null };
