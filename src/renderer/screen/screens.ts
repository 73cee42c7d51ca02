/** Every device's screen, painted in one animation frame. React has no part in this. */
import { onFontLoaded } from '../display/browser-backend';
import { onLab, tell } from '../lab/connection';
import { ScreenPainter } from './ScreenPainter';

const screens = new Map<number, ScreenPainter>();
let isScheduled = false;

function paintAll(): void {
  isScheduled = false;
  for (const screen of screens.values()) screen.tick();
}

function schedule(): void {
  if (!isScheduled) requestAnimationFrame(paintAll);
  isScheduled = true;
}

export function screenOf(device: number): ScreenPainter {
  const screen = screens.get(device) ?? new ScreenPainter(device, schedule);
  screens.set(device, screen);
  return screen;
}

export function followScreens(): void {
  onLab('frame', ({ device, frame }) => screenOf(device).receive(frame));
  onLab('bench', ({ bench }) => {
    for (const id of screens.keys()) {
      if (!bench.devices.some((device) => device.id === id)) screens.delete(id);
    }
  });
  onFontLoaded(() => screens.forEach((screen) => screen.invalidate()));
  const watch = () => tell({ type: 'watchScreens', watching: !document.hidden });
  document.addEventListener('visibilitychange', watch);
  watch();
}
