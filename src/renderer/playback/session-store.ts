/**
 * What the window shows: the live bench, or a recorded session at its cursor. `useBench` and
 * `screenOf` follow this, so that most components need not know which it is.
 */
import { create } from 'zustand';
import type { OpenedSession } from '@shared/session/playback-protocol';

export const usePlayback = create(() => ({
  session: null as OpenedSession | null,
  /** Where the user has put the cursor. */
  cursor: 0,
  /** The time that the devices show, which is the cursor once the lab has answered. */
  shown: 0,
  isPlaying: false,
  speed: 1,
}));

/** Null on the live bench. */
export const useSession = (): OpenedSession | null => usePlayback(({ session }) => session);

export const useIsRecorded = (): boolean => usePlayback(({ session }) => session !== null);

export const isRecorded = (): boolean => usePlayback.getState().session !== null;

/** The session's time that the devices show, or null on the live bench. */
export const useCursor = (): number | null =>
  usePlayback(({ session, shown }) => (session ? shown : null));

/** Moves the cursor and stops playing. On the live bench it does nothing. */
export function seek(time: number): void {
  const { session } = usePlayback.getState();
  if (!session) return;
  const cursor = Math.max(session.start, Math.min(session.end, time));
  usePlayback.setState({ cursor, isPlaying: false });
}
