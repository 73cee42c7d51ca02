/** Holds the screens of several devices against one another. */
import { wordsOf } from './log-text';
import type { Fact } from './report';
import type { Item, List, ScreenDigest } from './screen-digest';
import type { Table } from './tables';
import { startsApp, type Stretch } from './Trace';

const NO_SCREEN: ScreenDigest = { items: [], lists: [] };

/** Any step but a start may scroll a list, if only to reach its view, and further on a small screen. */
function mayHaveScrolled(stretch: Stretch): boolean {
  return stretch.step !== null && !startsApp(stretch.step);
}

/** How many rows of a list, from its top, every device must have alike. */
function rowsInCommon(lists: List[], hasScrolled: boolean): number {
  const full = lists.filter(({ isFull }) => isFull);
  const startAlike = new Set(lists.map(({ rows }) => rows.at(0)?.key)).size === 1;
  const haveRows = lists.every(({ rows }) => rows.length > 0);
  const beginsWithinAnother = (list: List) =>
    lists.some((other) => other.rows.findIndex(({ key }) => key === list.rows[0].key) > 0);
  if (
    full.length > 0 &&
    haveRows &&
    !startAlike &&
    (hasScrolled || lists.some(beginsWithinAnother))
  )
    return 0;
  return Math.min(...full.map(({ rows }) => rows.length));
}

/** Each device's views, and after them its rows. A row that need not be on the others is unseen. */
function itemsOf(digests: ScreenDigest[], hasScrolled: boolean): Item[][] {
  const nth = ({ lists }: ScreenDigest, name: string, place: number) =>
    lists.filter((list) => list.name === name).at(place);
  return digests.map(({ items, lists }) => [
    ...items,
    ...lists.flatMap((list) => {
      const place = lists.filter(({ name }) => name === list.name).indexOf(list);
      const alike = digests.flatMap((digest) => nth(digest, list.name, place) ?? []);
      const common = rowsInCommon(alike, hasScrolled);
      return list.rows.map((row, index) => ({ ...row, isSeen: index < common }));
    }),
  ]);
}

export function screenTable(stretches: Stretch[]): Table {
  const digests = stretches.map(({ screen }) => screen?.digest ?? NO_SCREEN);
  // A reading that keeps changing is caught at another moment on each device.
  const isChanging = stretches.some(
    ({ hasStream, previous, screen }) => hasStream || previous?.hasStream || screen?.isMoving,
  );
  const seen = new Set<string>();
  const columns = itemsOf(digests, stretches.some(mayHaveScrolled)).map((items, index) => {
    const { screen, start } = stretches[index];
    const facts = new Map<string, Fact>();
    for (const item of items) {
      const key = isChanging ? wordsOf(item.key) : item.key;
      if (item.isSeen) seen.add(key);
      const known = facts.get(key);
      if (known) known.count++;
      else facts.set(key, { key, text: item.text, time: screen?.time ?? start, count: 1 });
    }
    return facts;
  });
  const isJudged = stretches.every(({ screen }) => screen !== null);
  return {
    columns: columns.map((facts) => [...facts.values()]),
    contested: new Set(
      isJudged ? [...seen].filter((key) => columns.some((facts) => !facts.has(key))) : [],
    ),
  };
}
