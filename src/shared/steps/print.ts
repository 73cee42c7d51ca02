/** Takes a view's print, and finds the view that a print means on another screen. */
import { lineage, within, type Place } from './places';
import { entryName } from './query';
import type { RowPrint, ViewPrint } from './step';

const MOST_WORDS = 6;
const LONGEST_WORDS = 200;

const plain = (text: string) => text.trim().replace(/\s+/g, ' ').slice(0, LONGEST_WORDS);
const same = (one: string, other: string) => one.toLowerCase() === other.toLowerCase();
const withoutNumbers = (text: string) => text.replace(/-?\d+(?:[.,:]\d+)*/g, '#');
const isAppId = (id: string | null): id is string => id !== null && !id.startsWith('android:');

/** Two builds of an app may have different packages. */
function sameId(one: string | null, other: string | null): boolean {
  if (one === null || other === null) return false;
  return isAppId(one) === isAppId(other) && entryName(one) === entryName(other);
}

/** What was typed in a field does not tell which field it is. Its hint does. */
function ownText({ view, traits }: Place): string | null {
  const text = traits.editable ? view.hint : view.text;
  return text ? plain(text) : null;
}

function wordsIn(place: Place): string[] {
  return within(place)
    .flatMap((each) => ownText(each) || plain(each.view.description ?? '') || [])
    .slice(0, MOST_WORDS);
}

function scrolls({ traits }: Place): boolean {
  return Boolean(traits.list ?? traits.scrolls);
}

/** The words that name a view: its own, or for a small group those of the first label within it. */
function nameOf(place: Place): string | null {
  const own = ownText(place) || plain(place.view.description ?? '');
  if (own) return own;
  const isNamedByContent = (place.traits.clickable || place.traits.role) && !scrolls(place);
  return isNamedByContent ? (wordsIn(place)[0] ?? null) : null;
}

/** An adapter's views are used again for other items, and so are those of an app's own list. */
export function holdsRows({ traits, children, view }: Place): boolean {
  if (traits.list) return true;
  if (!traits.own || !traits.scrolls || children.length < 2) return false;
  // A pager's children are pages, which fill it.
  const { left, top, right, bottom } = view.bounds;
  const area = (right - left) * (bottom - top);
  return children.every(({ view: { bounds: b } }) => {
    return (b.right - b.left) * (b.bottom - b.top) < area * 0.9;
  });
}

/** Whether the view could be the list that a row was in. The system's lists differ by level. */
export function couldBeList(place: Place, { list }: RowPrint): boolean {
  return isAppId(list) ? sameId(list, place.view.id) : !isAppId(place.view.id);
}

/** The child indexes from the nearest ancestor with an id of the app's, or from the content. */
function anchorOf(place: Place): { id: string | null; path: number[] } {
  const path = [];
  for (let at = place; at.parent; at = at.parent) {
    path.unshift(at.index);
    const { id } = at.parent.view;
    if (isAppId(id) || id === 'android:id/content') return { id, path };
  }
  return { id: null, path };
}

function rowPrint(line: Place[]): RowPrint | undefined {
  const depth = line.findIndex(({ parent }) => parent && holdsRows(parent));
  const list = line[depth]?.parent;
  if (!list) return undefined;
  const row = line[depth];
  const adapter = list.traits.list;
  return {
    list: list.view.id,
    words: wordsIn(row),
    path: line.slice(0, depth).map(({ index }) => index),
    ...(adapter && { position: adapter.first + row.index, count: adapter.count }),
  };
}

/** The words beside a view that has twins, such as one of several "Delete" buttons. */
function neighbourOf(place: Place): string | undefined {
  const name = nameOf(place);
  for (const above of lineage(place).slice(1, 4)) {
    const other = wordsIn(above).find((words) => words !== name);
    if (other) return other;
  }
  return undefined;
}

export function printOf(place: Place, language?: string): ViewPrint {
  const { view, traits, window } = place;
  const line = lineage(place);
  const name = nameOf(place);
  const row = rowPrint(line);
  const twins = within(line[line.length - 1]).filter(
    (each) =>
      each.view.id === view.id && each.view.className === view.className && nameOf(each) === name,
  );
  const beside = twins.length > 1 && !row ? neighbourOf(place) : undefined;
  return {
    kind: 'print',
    className: view.className,
    id: view.id,
    text: ownText(place),
    description: view.description,
    path: line
      .slice(0, -1)
      .map(({ index }) => index)
      .reverse(),
    anchor: anchorOf(place),
    ...(name !== null && { name }),
    ...(twins.length > 1 && { twins: twins.length }),
    ...(beside !== undefined && { beside }),
    ...(row && { row }),
    ...(traits.role && { role: traits.role }),
    ...(window.package === 'android' && { system: true }),
    ...(language !== undefined && { language }),
  };
}

export interface PrintMatch {
  place: Place;
  /** A better match may be among the rows that are scrolled away. */
  doubtful: boolean;
}

interface Scored extends PrintMatch {
  score: number;
}

/** Whether it says the same but for a number that changes, and is not one of a numbered series. */
function isReading(place: Place, words: string): boolean {
  const isLike = (each: Place) => same(withoutNumbers(nameOf(each) ?? ''), withoutNumbers(words));
  const line = lineage(place);
  const isApart = (each: Place) => !line.includes(each) && !lineage(each).includes(place);
  return isLike(place) && !within(line[line.length - 1]).some((it) => isLike(it) && isApart(it));
}

/** Below this the evidence is too thin to tap on. A class and a place in the tree just reach it. */
const LEAST_SCORE = 3;

function scoreView(place: Place, print: ViewPrint, isTranslated: boolean): number {
  const { view, traits } = place;
  // The system's own buttons keep their meaning while their words change from level to level.
  if (print.role && print.role !== 'menuItem') return traits.role === print.role ? 10 : 0;
  if (isAppId(print.id) && isAppId(view.id) && !sameId(print.id, view.id)) return 0;

  const wanted = print.name ?? (print.text || print.description);
  const name = nameOf(place);
  const hasId = sameId(print.id, view.id);
  const hasName = Boolean(wanted && name && same(plain(wanted), name));
  const hasClass = view.className === print.className;
  const anchor = anchorOf(place);
  const hasPlace = print.anchor
    ? (print.anchor.id === anchor.id || sameId(print.anchor.id, anchor.id)) &&
      String(print.anchor.path) === String(anchor.path)
    : String(print.path) ===
      String(
        lineage(place)
          .slice(0, -1)
          .map(({ index }) => index)
          .reverse(),
      );

  // A menu or a spinner's choices are in another kind of list at another level.
  if (print.scrolls && scrolls(place) && !isAppId(print.id) && !isAppId(view.id))
    return LEAST_SCORE + Number(hasId) + Number(hasClass) + 2 * Number(hasPlace);
  if (print.role === 'menuItem' && traits.role !== 'menuItem') return 0;
  // An id of the app's names one view whatever it says now. The system's are in every dialog.
  const isKnownById = hasId && isAppId(print.id) && !print.twins;
  if (!hasName && !isKnownById && !isTranslated && (wanted || name)) {
    if (!wanted || !hasPlace || !hasClass || print.role || !isReading(place, wanted)) return 0;
  }
  // Words alone would take a title for the button that leads to it.
  if (!hasId && !hasClass && !hasPlace && !traits.clickable && !print.role) return 0;
  if (print.twins && !isTranslated && print.beside !== undefined) {
    const beside = neighbourOf(place) ?? '';
    const isLike = same(withoutNumbers(beside), withoutNumbers(print.beside));
    if (!same(beside, print.beside) && !(isLike && hasPlace)) return 0;
  }
  const idScore = hasId ? (isAppId(print.id) ? 4 : 2) : 0;
  return idScore + (hasName ? 4 : 0) + (hasPlace ? 2 : 0) + (hasClass ? 1 : 0);
}

function scoreRow(row: Place, print: RowPrint, isTranslated: boolean): Omit<Scored, 'place'> {
  const adapter = row.parent?.traits.list;
  const position = adapter && adapter.first + row.index;
  const isSameList = adapter !== undefined && adapter.count === print.count;
  const hasPosition = isSameList && position === print.position;
  const words = wordsIn(row);
  // A wider layout may show more of an item.
  const shared = words.slice(0, print.words.length);
  const agree = (change: (text: string) => string) =>
    shared.length > 0 &&
    shared.every((each, index) => same(change(each), change(print.words[index])));

  if (agree((text) => text))
    return { score: hasPosition ? 8 : 6, doubtful: isSameList && !hasPosition };
  const isWordless = words.length === 0 && print.words.length === 0;
  if (hasPosition && (isWordless || isTranslated)) return { score: 4, doubtful: false };
  // The same item with other readings, such as a signal's strength.
  if (agree(withoutNumbers) && same(words[0], print.words[0]))
    return { score: hasPosition ? 5 : 4, doubtful: !hasPosition };
  if (hasPosition && agree(withoutNumbers)) return { score: 3, doubtful: true };
  return { score: 0, doubtful: true };
}

function partOfRow(row: Place, print: ViewPrint, { path }: RowPrint): Place | undefined {
  if (path.length === 0) return row;
  const byPath = path.reduceRight<Place | undefined>((at, index) => at?.children[index], row);
  const isLike = ({ view, traits }: Place) =>
    !traits.hidden &&
    (print.id === null ? view.className === print.className : sameId(print.id, view.id));
  if (byPath && isLike(byPath)) return byPath;
  const alike = within(row).filter(isLike);
  return alike.length === 1 ? alike[0] : undefined;
}

function matchesIn(root: Place, print: ViewPrint, isTranslated: boolean): Scored[] {
  const { row } = print;
  if (!row) {
    return within(root).flatMap((place) => {
      const score = scoreView(place, print, isTranslated);
      return score < LEAST_SCORE ? [] : { place, score, doubtful: false };
    });
  }
  // On a large screen an app's own list may have nothing to scroll, and so not look like one.
  const lists = within(root).filter(
    (each) => (each.traits.list || each.traits.own) && couldBeList(each, row),
  );
  return lists
    .filter(({ traits }) => row.position === undefined || traits.list)
    .flatMap((list) => list.children)
    .flatMap((each) => {
      const verdict = scoreRow(each, row, isTranslated);
      const place = verdict.score >= LEAST_SCORE && partOfRow(each, print, row);
      return place && !place.traits.hidden ? { place, ...verdict } : [];
    });
}

/**
 * The view that a print means, in the topmost window that has one. Where several fit equally well,
 * none is chosen.
 *
 * @param language The screen's. Where the print's is another, words that differ prove nothing.
 */
export function matchPrint(
  roots: Place[],
  print: ViewPrint,
  language?: string,
): PrintMatch | 'ambiguous' | null {
  const isTranslated = Boolean(language && print.language && language !== print.language);
  for (const root of roots) {
    if ((root.window.package === 'android') !== Boolean(print.system)) continue;
    let found = matchesIn(root, print, isTranslated);
    if (found.length === 0) continue;
    const best = Math.max(...found.map(({ score }) => score));
    found = found.filter(({ score }) => score === best);
    const inSight = found.filter(({ place }) => place.seen);
    if (inSight.length > 0) found = inSight;
    return found.length === 1 ? found[0] : 'ambiguous';
  }
  return null;
}
