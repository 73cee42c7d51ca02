import { Insets } from '@android/graphics/Insets';
import type { Frame } from '../WindowService';
import { Kind } from './InsetsType';

/** Insets by the bit of their kind. A kind that has none is left out. */
export class InsetsTable {
  constructor(private readonly entries: ReadonlyMap<number, Insets> = new Map()) {}

  /** The top belongs to the status bar, and the other sides to the navigation bar. */
  withBars({ left, top, right, bottom }: Frame): InsetsTable {
    return this.with(Kind.STATUS, Insets.of(0, top, 0, 0)).with(
      Kind.NAVIGATION,
      Insets.of(left, 0, right, bottom),
    );
  }

  with(kinds: number, insets: Insets): InsetsTable {
    const entries = new Map(this.entries);
    for (const kind of Object.values(Kind)) {
      if (!(kinds & kind)) continue;
      if (insets.equals(Insets.NONE)) entries.delete(kind);
      else entries.set(kind, insets);
    }
    return new InsetsTable(entries);
  }

  union(kinds: number): Insets {
    let all = Insets.NONE;
    for (const [kind, insets] of this.entries) if (kinds & kind) all = Insets.max(all, insets);
    return all;
  }

  less(taken: Insets): InsetsTable {
    return [...this.entries].reduce(
      (table, [kind, insets]) =>
        table.with(kind, Insets.max(Insets.NONE, Insets.subtract(insets, taken))),
      new InsetsTable(),
    );
  }

  equals(other: InsetsTable | null): boolean {
    return (
      other?.entries.size === this.entries.size &&
      [...this.entries].every(([kind, insets]) => insets.equals(other.entries.get(kind)))
    );
  }
}
