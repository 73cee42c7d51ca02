/** What an exact replay finds. */

export interface ReplayDifference {
  /** The frame's number since its device's boot. Null where it is no frame that differs. */
  frame: number | null;
  /** On the session's clock, in milliseconds. Null where the replay could not go on at all. */
  time: number | null;
  what: string;
}

/** @param start The session's first viewable moment, from which people count its time. */
export function describeDifference({ frame, time, what }: ReplayDifference, start: number): string {
  if (time === null) return what;
  const seconds = `${(Math.abs(time - start) / 1000).toFixed(3)} s`;
  const when = time < start ? `${seconds} before the recording` : `at ${seconds}`;
  return frame === null
    ? `The replay differs ${when}: ${what}`
    : `Frame ${frame} differs ${when}: ${what}`;
}
