/** Keeps the stage at a session's cursor, and puts the live bench back when the session closes. */
import { create } from 'zustand';
import type { Moment, OpenedSession, TouchMark } from '@shared/session/playback-protocol';
import { useBench, useLiveBench } from '../lab/bench-store';
import { ask, onLab } from '../lab/connection';
import { screenOf } from '../screen/screens';
import { usePlayback } from './session-store';
import { showWhole } from './time-window';

/** The taps and swipes that have just been made, at the cursor. */
export const useTouches = create(() => ({ touches: [] as TouchMark[] }));

let isSeeking = false;
/** The time that was last asked for, in the open session. */
let sought: number | null = null;
let liveSelection: number | null = null;

function show({ frames, devices: changed, touches }: Moment, session: OpenedSession): void {
  for (const { device, frame } of frames) screenOf(device).show(frame);
  if (touches.length > 0 || useTouches.getState().touches.length > 0)
    useTouches.setState({ touches });
  if (changed.length === 0) return;
  const known = [...changed, ...useBench.getState().devices];
  const devices = session.devices.flatMap(({ id }) => known.find((each) => each.id === id) ?? []);
  const apps = new Map(
    devices.flatMap(({ status }) => status.apps).map((app) => [app.package, app]),
  );
  useBench.setState({ devices, apps: [...apps.values()], isKnown: true });
}

/** One seek is under way at most, so the cursor's moves meanwhile become one. */
async function catchUp(): Promise<void> {
  const { session, cursor } = usePlayback.getState();
  if (isSeeking || !session || sought === cursor) return;
  isSeeking = true;
  sought = cursor;
  const moment = await ask({ type: 'seek', session: session.id, time: cursor });
  if (usePlayback.getState().session === session) {
    if (moment) show(moment, session);
    usePlayback.setState(moment ? { shown: cursor } : { isPlaying: false });
  }
  isSeeking = false;
  void catchUp();
}

function enter(session: OpenedSession | null): void {
  if (!usePlayback.getState().session) liveSelection = useBench.getState().selected;
  sought = null;
  useTouches.setState({ touches: [] });
  useBench.setState(
    session
      ? { devices: [], apps: [], selected: null, isKnown: false }
      : { ...useLiveBench.getState(), selected: liveSelection, isKnown: true },
  );
  const cursor = session?.start ?? 0;
  usePlayback.setState({ session, cursor, shown: cursor, isPlaying: false });
  showWhole();
}

export function followSession(): void {
  onLab('session', ({ session }) => enter(session));
  usePlayback.subscribe(() => void catchUp());
}
