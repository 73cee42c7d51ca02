/** How long the device's frames take, from the tick that each was due at to the end of its work. */
import { clock } from '@vm';

export const frameTiming = {
  /** The longest frame since the system last took this, in milliseconds. */
  longest: 0,
  /** Ticks that have passed unused while a frame was due, since boot. */
  missed: 0,
};

/** Loopers share their ticks, and one that several of them missed counts once. */
let countedUntil = 0;

/** Call as a frame's work ends. Real time reaches the clock only between threads, so it looks then. */
export function noteFrameEnd(due: number, period: number): void {
  clock.schedule(due, () => {
    const now = clock.uptime();
    const millis = now - due;
    frameTiming.longest = Math.max(frameTiming.longest, millis);
    const tick = Math.floor(now / period);
    frameTiming.missed += Math.max(0, tick - Math.max(countedUntil, Math.round(due / period)));
    countedUntil = tick;
  });
}
