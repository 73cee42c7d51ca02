/** The ways in which a thread ends that Java code cannot catch. */

/** The app reached something that the lab does not implement. */
export class LabGap extends Error {
  constructor(readonly member: string) {
    super(`${member} is not implemented in Dreamlab`);
  }
}

/** Unwinds a thread whose process has died. */
export class ProcessKilled extends Error {}

/** Stops the app with the outcome `unsupported`. `what` names the member or feature that is missing. */
export function gap(what: string): never {
  throw new LabGap(what);
}
