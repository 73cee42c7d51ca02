import { diffArrays } from 'diff';
import type { Fact } from './report';

/** One line across the devices. Those that did not do the thing have null. */
export interface AlignedRow {
  key: string;
  cells: (Fact | null)[];
}

/** Merges the columns, so that each reads in its own order and equal facts stand side by side. */
export function align(columns: (Fact[] | null)[]): AlignedRow[] {
  let rows: AlignedRow[] = [];
  columns.forEach((column, place) => {
    if (!column) return;
    const [earlier, facts] = [[...rows], [...column]];
    const keys = (items: { key: string }[]) => items.map(({ key }) => key);
    rows = diffArrays(keys(rows), keys(column)).flatMap(({ value, added, removed }) =>
      value.map((key) => {
        const row = (added ? undefined : earlier.shift()) ?? {
          key,
          cells: columns.map(() => null),
        };
        if (!removed) row.cells[place] = facts.shift() ?? null;
        return row;
      }),
    );
  });
  return rows;
}
