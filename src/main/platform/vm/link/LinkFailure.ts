import type { Lack } from '@shared/session/records';
import { LabGap } from '../faults';
import { noteLack } from '../lacks';
import { newThrowable, withHint } from '../throwing';

/** A reference that cannot be resolved. What that throws is made when code reaches it. */
export class LinkFailure {
  private constructor(readonly create: () => unknown) {}

  static gap(member: string): LinkFailure {
    return new LinkFailure(() => new LabGap(member));
  }

  /**
   * @param name An error class of `java.lang`.
   * @param newer What is missing, where a newer device has it.
   */
  static error(name: string, message: string, newer?: Required<Lack>): LinkFailure {
    return new LinkFailure(() => {
      const thrown = newThrowable(`java.lang.${name}`, message);
      if (!newer) return thrown;
      noteLack(newer);
      return withHint(thrown, cameWith(newer.name, newer.since));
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
