import { screenOf } from '../screen/screens';

/** Calls now, and after any of the screens is painted, with a pause between calls. Gives a way to stop. */
export function followPaints(devices: number[], pause: number, listener: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | null = null;
  let isStale = false;
  function call(): void {
    isStale = timer !== null;
    if (isStale) return;
    listener();
    timer = setTimeout(() => {
      timer = null;
      if (isStale) call();
    }, pause);
  }
  const stops = devices.map((device) => screenOf(device).onPainted(call));
  call();
  return () => {
    if (timer !== null) clearTimeout(timer);
    for (const stop of stops) stop();
  };
}
