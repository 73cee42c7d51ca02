import type { Problem } from '@shared/device-protocol';

const WORDS = { crashed: 'crashes', anr: 'stops responding', unsupported: 'meets a gap' };

const describe = ({ kind, package: owner, summary }: Problem) =>
  `${owner} ${WORDS[kind]} (${summary})`;

/** A crash in the background, or at the very end, shows in no frame. */
export class ProblemCheck {
  /** When each was first seen. */
  readonly recorded = new Map<string, number>();
  readonly replayed = new Map<string, number>();

  add(side: 'recorded' | 'replayed', problem: Problem, time: number): void {
    const text = describe(problem);
    if (!this[side].has(text)) this[side].set(text, time);
  }

  /** The first that only one side had, within the time that the recording covers. */
  firstDifference(from: number, to: number): { time: number; what: string } | null {
    const only = (one: Map<string, number>, other: Map<string, number>, where: string) =>
      [...one]
        .filter(([text, time]) => !other.has(text) && time >= from && time <= to)
        .map(([text, time]) => ({ time, what: `${text} only in the ${where}` }));
    const found = [
      ...only(this.recorded, this.replayed, 'recording'),
      ...only(this.replayed, this.recorded, 'replay'),
    ];
    return found.sort((one, other) => one.time - other.time).at(0) ?? null;
  }
}
