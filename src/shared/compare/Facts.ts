import type { Fact } from './report';

const MOST_FACTS = 200;
const LONGEST_TEXT = 300;

/** A short copy, which does not keep a long original alive. */
export const shortened = (text: string, longest = LONGEST_TEXT): string =>
  text.length > longest ? `${[...text.slice(0, longest)].join('')}…` : text;

/** The first things that a device did within a step, each once, in order. */
export class Facts {
  private readonly byKey = new Map<string, Fact>();
  /** From this time on, some were left out, so nothing can be said to be missing. */
  fullAt = Infinity;

  get all(): Fact[] {
    return [...this.byKey.values()];
  }

  countOf(key: string): number {
    return this.byKey.get(key)?.count ?? 0;
  }

  /** False where there is no room for it. */
  add(wholeKey: string, text: string, time: number): boolean {
    const key = shortened(wholeKey);
    const known = this.byKey.get(key);
    if (known) known.count++;
    else if (this.byKey.size < MOST_FACTS)
      this.byKey.set(key, { key, text: shortened(text), time, count: 1 });
    else this.fullAt = Math.min(this.fullAt, time);
    return this.byKey.has(key);
  }
}
