const STEP_MILLIS = 250;

/** Lets `millis` pass, or less if `isDone` says so first. Gives what the last `pass` gave. */
export async function passTime<T>(
  pass: (millis: number) => Promise<T>,
  millis: number,
  isDone?: () => Promise<boolean>,
): Promise<T> {
  if (!isDone) return pass(millis);
  for (let left = millis; ; left -= STEP_MILLIS) {
    const result = await pass(Math.min(left, STEP_MILLIS));
    if (left <= STEP_MILLIS || (await isDone())) return result;
  }
}
