import { LabGap } from '../faults';
import { newThrowable, withHint } from '../throwing';

/** A reference that cannot be resolved. What that throws is made when code reaches it. */
export class LinkFailure {
  private constructor(readonly create: () => unknown) {}

  static gap(member: string): LinkFailure {
    return new LinkFailure(() => new LabGap(member));
  }

  /** @param name An error class of `java.lang`. */
  static error(name: string, message: string, hint?: string): LinkFailure {
    return new LinkFailure(() => {
      const thrown = newThrowable(`java.lang.${name}`, message);
      return hint ? withHint(thrown, hint) : thrown;
    });
  }
}

/** Resolves now, for code that is running: a failure is thrown as what it stands for. */
export function linkNow<T>(resolve: () => T): T {
  try {
    return resolve();
  } catch (failure) {
    throw failure instanceof LinkFailure ? failure.create() : failure;
  }
}

export function cameWith(what: string, since: number): string {
  return `${what} came with API ${since}`;
}
