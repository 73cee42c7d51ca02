/** Every device's screen, painted in one animation frame. React has no part in this. */
import { onFontLoaded } from '../display/browser-backend';
import { onLab, tell } from '../lab/connection';
import { isRecorded, usePlayback } from '../playback/session-store';
import { ScreenPainter } from './ScreenPainter';

const screens = new Map<number, ScreenPainter>();
/** A session numbers its devices by itself. */
const recordedScreens = new Map<number, ScreenPainter>();
const allScreens = () => [...screens.values(), ...recordedScreens.values()];
let isScheduled = false;

function paintAll(): void {
  isScheduled = false;
  for (const screen of allScreens()) screen.tick();
}

function schedule(): void {
  if (!isScheduled) requestAnimationFrame(paintAll);
  isScheduled = true;
}

function screenIn(among: Map<number, ScreenPainter>, device: number): ScreenPainter {
  const screen = among.get(device) ?? new ScreenPainter(device, schedule);
  among.set(device, screen);
  return screen;
}

/** The screen of a device on the stage, live or recorded. */
export function screenOf(device: number): ScreenPainter {
  return screenIn(isRecorded() ? recordedScreens : screens, device);
}

export function followScreens(): void {
  onLab('frame', ({ device, frame }) => screenIn(screens, device).receive(frame));
  onLab('bench', ({ bench }) => {
    for (const id of screens.keys()) {
      if (!bench.devices.some((device) => device.id === id)) screens.delete(id);
    }
  });
  onFontLoaded(() => allScreens().forEach((screen) => screen.invalidate()));
  const watch = () => tell({ type: 'watchScreens', watching: !document.hidden && !isRecorded() });
  usePlayback.subscribe(({ session }, before) => {
    if (session === before.session) return;
    recordedScreens.clear();
    watch();
  });
  document.addEventListener('visibilitychange', watch);
  watch();
}
