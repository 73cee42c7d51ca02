/** Pairs the views of two devices, and finds those that differ by more than size and theme. */
import { diffArrays } from 'diff';
import type { ViewNode } from '../device-protocol';
import { isHidden, isSystems, type ViewRow } from './view-rows';

const CONTENT_ID = 'android:id/content';
const STATES = [
  'text',
  'description',
  'hint',
  'enabled',
  'checked',
  'selected',
  'password',
] as const;

/** Siblings are paired by each of these in turn, the strictest first. */
const LIKENESSES: ((view: ViewNode) => string)[] = [
  (view) => JSON.stringify([view.className, view.id, firstText(view)]),
  (view) => view.id ?? view.className,
  (view) => view.platformClass,
];

export interface TreeDifference {
  /** Each view's like on the other device, both ways. */
  counterparts: Map<ViewRow, ViewRow>;
  /** What differs about a view: the names of properties, or `only` for one that the other lacks. */
  marks: Map<ViewRow, string[] | 'only'>;
  /** A pair counts once, and so does a branch that one device lacks. */
  count: number;
}

function firstText(view: ViewNode): string | null {
  return view.children.reduce(
    (text, child) => text ?? firstText(child),
    view.text ?? view.description,
  );
}

/** Views are named by their id, and a theme's views around the content, which move, by their words. */
function uniquelyNamed(rows: ViewRow[], own: Set<ViewRow>): Map<string, ViewRow | null> {
  const named = new Map<string, ViewRow | null>();
  for (const row of rows) {
    const { id, text, description } = row.view;
    const name = own.has(row) ? id : text || description || id;
    if (name) named.set(name, named.has(name) ? null : row);
  }
  return named;
}

/** The views that an app put there: a window's content, or all of a window that has no decoration. */
function ownViews(rows: ViewRow[]): Set<ViewRow> {
  const decorated = new Set(
    rows.filter(({ view }) => view.id === CONTENT_ID).map(({ window }) => window),
  );
  const own = new Set<ViewRow>();
  for (const row of rows) {
    const { parent, window } = row;
    if (parent ? own.has(parent) || parent.view.id === CONTENT_ID : !decorated.has(window))
      own.add(row);
  }
  return own;
}

/** The parts of the platform's own widgets and dialogs, which each theme builds in its own way. */
function isThemes({ view }: ViewRow): boolean {
  return !view.text && (view.id?.startsWith('android:') ?? false);
}

function pairViews(sides: ViewRow[][], own: Set<ViewRow>): Map<ViewRow, ViewRow> {
  const counterparts = new Map<ViewRow, ViewRow>();
  const pair = (a: ViewRow, b: ViewRow) => counterparts.set(a, b).set(b, a);
  function pairInOrder(groups: ViewRow[][], likeness: (view: ViewNode) => string): void {
    const [first, second] = groups.map((rows) => rows.filter((row) => !counterparts.has(row)));
    const [before, after] = [first, second].map((rows) => rows.map(({ view }) => likeness(view)));
    let [a, b] = [0, 0];
    for (const { added, removed, count } of diffArrays(before, after)) {
      if (added) b += count;
      else if (removed) a += count;
      else for (let left = count; left > 0; left--) pair(first[a++], second[b++]);
    }
  }

  const [names, otherNames] = sides.map((rows) => uniquelyNamed(rows, own));
  for (const [name, row] of names) {
    const other = otherNames.get(name);
    if (row && other) pair(row, other);
  }
  pairInOrder(
    sides.map((rows) => rows.filter(({ parent }) => !parent)),
    () => 'window',
  );
  for (const row of sides[0]) {
    const other = counterparts.get(row);
    if (other)
      for (const likeness of LIKENESSES) pairInOrder([row.children, other.children], likeness);
  }
  return counterparts;
}

function changedProperties(a: ViewRow, b: ViewRow): string[] {
  const changed: string[] = STATES.filter((name) => (a.view[name] ?? '') !== (b.view[name] ?? ''));
  if (a.view.className !== b.view.className) changed.push('class');
  if ((isHidden(a) && b.view.visible) || (isHidden(b) && a.view.visible)) changed.push('visible');
  return changed;
}

export function treeDifference(first: ViewRow[], second: ViewRow[]): TreeDifference {
  const sides = [first, second].map((rows) => rows.filter((row) => !isSystems(row)));
  const own = ownViews(sides.flat());
  const counterparts = pairViews(sides, own);
  const marks: TreeDifference['marks'] = new Map();
  const excused = new Set<ViewRow>();
  let count = 0;
  for (const row of sides.flat()) {
    const { parent, view } = row;
    const other = counterparts.get(row);
    if (other) {
      const changed = changedProperties(row, other);
      const matters = own.has(row)
        ? !isThemes(row)
        : view.text && other.view.text && changed.includes('text');
      if (!matters || changed.length === 0) continue;
      if (!marks.has(other)) count++;
      marks.set(row, changed);
    } else if (parent && (excused.has(parent) || isBeyondOthersList(row, counterparts))) {
      excused.add(row);
    } else if (!parent || (own.has(row) && !isThemes(row))) {
      if (!parent || marks.get(parent) !== 'only') count++;
      marks.set(row, 'only');
    }
  }
  return { counterparts, marks, count };
}

/** A list makes views only for the rows that fit, so a larger screen has more at its ends. */
function isBeyondOthersList(row: ViewRow, counterparts: Map<ViewRow, ViewRow>): boolean {
  const list = row.parent;
  if (!list || !counterparts.get(list)?.view.scrollable) return false;
  const paired = list.children.map((child) => counterparts.has(child));
  const index = list.children.indexOf(row);
  return (
    paired.includes(true) && (index < paired.indexOf(true) || index > paired.lastIndexOf(true))
  );
}
