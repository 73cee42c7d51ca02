/** Playing and stepping. */
import { selectedDevice, useBench } from '../lab/bench-store';
import { ask } from '../lab/connection';
import { seek, usePlayback } from './session-store';

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16];

let request = 0;
let stepping = Promise.resolve();

function advance(since: number): void {
  const { session, cursor, isPlaying, speed } = usePlayback.getState();
  if (!session || !isPlaying) return;
  const now = performance.now();
  const next = Math.min(session.end, cursor + (now - since) * speed);
  usePlayback.setState({ cursor: next, isPlaying: next < session.end });
  request = requestAnimationFrame(() => advance(now));
}

export function togglePlaying(): void {
  const { session, cursor, isPlaying } = usePlayback.getState();
  if (!session) return;
  cancelAnimationFrame(request);
  if (isPlaying) return usePlayback.setState({ isPlaying: false });
  usePlayback.setState({ isPlaying: true, cursor: cursor < session.end ? cursor : session.start });
  advance(performance.now());
}

export function changeSpeed(direction: -1 | 1): void {
  usePlayback.setState(({ speed }) => ({
    speed: SPEEDS[SPEEDS.indexOf(speed) + direction] ?? speed,
  }));
}

export function skip(millis: number): void {
  seek(usePlayback.getState().cursor + millis);
}

/** Frames are the selected device's. Past the last, the cursor goes to the session's end. */
export function stepTo(what: 'step' | 'frame', direction: -1 | 1): void {
  // Each starts from where the one before it ended, however fast the key is pressed.
  stepping = stepping.then(async () => {
    const { session, cursor: time } = usePlayback.getState();
    const device = selectedDevice(useBench.getState())?.id;
    if (device === undefined) return;
    const found = await ask({ type: 'adjacent', what, device, time, direction });
    if (usePlayback.getState().session === session) seek(found ?? direction * Infinity);
  });
}
