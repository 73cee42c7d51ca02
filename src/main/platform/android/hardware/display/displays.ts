/** The display that is plugged in, and who wants to hear of it. */
import type { Display } from '@android/view/Display';

export type DisplayWatcher = (event: 'added' | 'removed', display: Display) => void;

export const displays = {
  second: null as Display | null,
  /** Called between threads. */
  watchers: new Set<DisplayWatcher>(),
};

export function plugDisplay(display: Display | null): void {
  const before = displays.second;
  displays.second = display;
  for (const watcher of [...displays.watchers]) {
    if (before) watcher('removed', before);
    if (display) watcher('added', display);
  }
}
