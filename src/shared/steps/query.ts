/** Finds views by a `ViewQuery`, as Maestro does. */
import type { RE2JS } from 're2js';
import { lineage, within, type Place } from './places';
import type { ViewQuery } from './step';

/** RE2 matches in linear time, so no pattern can hang a device. It is loaded only for a pattern. */
export type PatternEngine = () => typeof RE2JS;

const SPECIAL = /[\\^$.|?*+()[\]{}]/;

function compile(pattern: string, engine: PatternEngine): RE2JS | null {
  if (!SPECIAL.test(pattern)) return null;
  const RE2 = engine();
  try {
    return RE2.compile(pattern, RE2.CASE_INSENSITIVE | RE2.DOTALL | RE2.MULTILINE);
  } catch {
    // Such as "Total (" or "C++", which are matched as they stand.
    return null;
  }
}

function matcherFor(pattern: string, engine: PatternEngine) {
  const expression = compile(pattern, engine);
  const literal = pattern.toLowerCase();
  const matches = (text: string) =>
    text.toLowerCase() === literal || (expression?.matcher(text).matches() ?? false);
  return (text: string | null | undefined) =>
    typeof text === 'string' &&
    (matches(text) || (text.includes('\n') && matches(text.replaceAll('\n', ' '))));
}

/** Whether a pattern uses what RE2 leaves out, and so can only match as it stands. */
export function needsBacktracking(pattern: string): boolean {
  return /\(\?(?:[=!>]|<[=!])|\\[1-9]/.test(pattern);
}

export const entryName = (id: string) => id.slice(id.indexOf('/') + 1);

/**
 * All matches, in sight or scrolled out of it: the top window's first, and each window's from the
 * top down. `index` is left to the caller.
 */
export function matchQuery(roots: Place[], query: ViewQuery, engine: PatternEngine): Place[] {
  const text = query.text === undefined ? null : matcherFor(query.text, engine);
  const id = query.id === undefined ? null : matcherFor(query.id, engine);
  const agrees = (wanted: boolean | undefined, actual: boolean | null | undefined) =>
    wanted === undefined || wanted === Boolean(actual);
  const fits = ({ view }: Place) =>
    agrees(query.enabled, view.enabled) &&
    agrees(query.checked, view.checked) &&
    agrees(query.focused, view.focused) &&
    agrees(query.selected, view.selected) &&
    (!id || (view.id !== null && (id(view.id) || id(entryName(view.id))))) &&
    (!text || text(view.text) || text(view.description) || text(view.hint));
  return roots.flatMap((root) => {
    const found = within(root).filter(fits);
    // A row that is described by the text of its label is not a second match.
    const outer = new Set(text ? found.flatMap((each) => lineage(each).slice(1)) : []);
    return found
      .filter((each) => !outer.has(each))
      .sort(({ view: { bounds: a } }, { view: { bounds: b } }) => a.top - b.top || a.left - b.left);
  });
}
