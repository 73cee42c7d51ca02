/** Work that takes device time. A device's thread never reaches its event loop, so it has no promises. */
import { clock } from '@vm';

export type Work<Result> = Generator<(resume: () => void) => void, Result, void>;

export function start<Result>(work: Work<Result>, done: (result: Result) => void): void {
  const next = work.next();
  if (next.done) done(next.value);
  else next.value(() => void clock.schedule(clock.uptime(), () => start(work, done)));
}

export function* pause(millis: number): Work<void> {
  yield (resume) => clock.schedule(clock.uptime() + millis, resume);
}

/** Waits for a callback, and gives `otherwise` if it does not come in time. */
export function* answerOf<Result>(
  ask: (answer: (result: Result) => void) => void,
  longestMillis: number,
  otherwise: Result,
): Work<Result> {
  let outcome = otherwise;
  yield (resume) => {
    let isOpen = true;
    const finish = (result: Result) => {
      if (!isOpen) return;
      isOpen = false;
      timer.cancel();
      outcome = result;
      resume();
    };
    const timer = clock.schedule(clock.uptime() + longestMillis, () => finish(otherwise));
    ask(finish);
  };
  return outcome;
}
