import { useEffect } from 'react';
import { seek } from './session-store';
import { showWhole, zoomTimeline } from './time-window';
import { changeSpeed, skip, stepTo, togglePlaying } from './play';

const SKIP_MILLIS = 1000;

const ACTIONS: Record<string, ((isShifted: boolean) => void) | undefined> = {
  ' ': togglePlaying,
  ArrowLeft: (isShifted) => (isShifted ? skip(-SKIP_MILLIS) : stepTo('frame', -1)),
  ArrowRight: (isShifted) => (isShifted ? skip(SKIP_MILLIS) : stepTo('frame', 1)),
  '[': () => stepTo('step', -1),
  ']': () => stepTo('step', 1),
  Home: () => seek(-Infinity),
  End: () => seek(Infinity),
  '<': () => changeSpeed(-1),
  '>': () => changeSpeed(1),
  '+': () => zoomTimeline(2),
  '=': () => zoomTimeline(2),
  '-': () => zoomTimeline(1 / 2),
  '0': showWhole,
};

/** The keys work anywhere in the window, but for controls that have their own use for them. */
export function usePlaybackKeys(): void {
  useEffect(() => {
    const press = (event: KeyboardEvent) => {
      const { key, target } = event;
      const action = ACTIONS[key];
      if (!action || event.defaultPrevented || event.ctrlKey || event.metaKey) return;
      if (event.altKey && key.startsWith('Arrow')) return;
      const owners = `input, select, textarea, dialog, [role=separator], [role=tree], [role=menu]${key === ' ' ? ', button, summary' : ''}`;
      if (target instanceof Element && target.closest(owners)) return;
      event.preventDefault();
      action(event.shiftKey);
    };
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  }, []);
}
