/** Finds the views that a selector means, with its relations to other views. */
import { lineage, reachable, rootsOf, type Place, type SurveyedWindow } from '@shared/steps/places';
import { printOf } from '@shared/steps/print';
import { matchQuery } from '@shared/steps/query';
import type { ViewQuery, ViewSelector, ViewTarget } from '@shared/steps/step';
import { patternEngine } from '@system/steps/find-views';

const SIDES = {
  below: ({ view }: Place) => view.bounds.top,
  above: ({ view }: Place) => -view.bounds.top,
  rightOf: ({ view }: Place) => view.bounds.left,
  leftOf: ({ view }: Place) => -view.bounds.left,
};
const SIDE_NAMES = Object.keys(SIDES) as (keyof typeof SIDES)[];
export const RELATIONS = [...SIDE_NAMES, 'childOf', 'containsChild'] as const;

function distance({ view: { bounds: a } }: Place, { view: { bounds: b } }: Place): number {
  return Math.hypot(a.left + a.right - b.left - b.right, a.top + a.bottom - b.top - b.bottom);
}

const inSight = (roots: Place[], query: ViewQuery) =>
  matchQuery(roots, query, patternEngine).filter(({ seen }) => seen);

/** The best match is first. With an `index`, there is one at most. */
function matches(roots: Place[], selector: ViewSelector): Place[] {
  const { childOf, containsChild, containsDescendants = [], index } = selector;
  let found = inSight(roots, selector);
  if (childOf) {
    const parents = new Set(matches(roots, childOf));
    found = found.filter((each) => lineage(each).some((it) => it !== each && parents.has(it)));
  }
  if (containsChild) {
    const parents = new Set(matches(roots, containsChild).map(({ parent }) => parent));
    found = found.filter((each) => parents.has(each));
  }
  for (const descendant of containsDescendants) {
    const holders = new Set(matches(roots, descendant).flatMap((each) => lineage(each).slice(1)));
    found = found.filter((each) => holders.has(each));
  }
  const remoteness = new Map<Place, number>();
  for (const side of SIDE_NAMES) {
    const other = selector[side];
    if (!other) continue;
    const anchors = matches(roots, other);
    found = found.filter((each) => {
      const passed = anchors.filter(
        (anchor) => anchor.window === each.window && SIDES[side](each) > SIDES[side](anchor),
      );
      const nearest = Math.min(...passed.map((anchor) => distance(each, anchor)));
      remoteness.set(each, (remoteness.get(each) ?? 0) + nearest);
      return passed.length > 0;
    });
  }
  // Of views within one another that fit alike, the innermost is meant.
  const outer = new Set(found.flatMap((each) => lineage(each).slice(1)));
  if (selector.id === undefined && !containsChild) found = found.filter((each) => !outer.has(each));
  if (index !== undefined) return found.slice(index, index + 1);
  return found.sort((a, b) => (remoteness.get(a) ?? 0) - (remoteness.get(b) ?? 0));
}

/** The bars are left out, or an app's "Home" and "Back" would seem to be there always. */
const withoutBars = (roots: Place[]) => roots.filter(({ window }) => window.traits?.kind !== 'bar');

export function select(windows: SurveyedWindow[], selector: ViewSelector): Place | undefined {
  return matches(withoutBars(rootsOf(windows)), selector).at(0);
}

/** What to tell a device to touch. Undefined where no finger can reach such a view. */
export function aimFor(
  windows: SurveyedWindow[],
  selector: ViewSelector,
): { place: Place; target: ViewTarget } | undefined {
  const roots = withoutBars(reachable(rootsOf(windows)));
  const place = matches(roots, selector).at(0);
  if (!place) return undefined;
  if (selector.text === undefined && selector.id === undefined)
    return { place, target: printOf(place) };
  const { kind, text, id, enabled, checked, focused, selected } = selector;
  const query = { kind, text, id, enabled, checked, focused, selected };
  const index = inSight(roots, query).indexOf(place);
  return { place, target: index > 0 ? { ...query, index } : query };
}
