/** Says a touched view as a selector that finds it again. */
import type { WindowNode } from '@shared/device-protocol';
import { lineage, placeAt, rootsOf, within, type Place, type Point } from '@shared/steps/places';
import { matchPrint, printOf } from '@shared/steps/print';
import { entryName, matchQuery } from '@shared/steps/query';
import type { ViewPrint, ViewQuery } from '@shared/steps/step';
import { patternEngine } from '@system/steps/find-views';

/** A pattern that matches this text and no other. */
const literally = (text: string): string => text.replace(/[\\^$.|?*+()[\]{}]/g, '\\$&');

/** The best first. An id outlasts a change of words, but every row of a list has the same. */
function candidates({ id, text, description, name, row }: ViewPrint): ViewQuery[] {
  const words = text || description || name;
  const byText = words ? { text: literally(words) } : null;
  const byId = id === null ? null : { id: literally(entryName(id)) };
  // What a view says may be a reading that is never the same again.
  const isSteady = !row && id !== null && !id.startsWith('android:');
  const singles = isSteady ? [byId, byText] : [byText, byId];
  const both = byText && byId && { ...byText, ...byId };
  return [...singles, both].flatMap((fields) => (fields ? { kind: 'query', ...fields } : []));
}

export interface Located {
  /** Null for a view with no words and no id. */
  query: ViewQuery | null;
  /** Where it was on the screen before the step, if it was in sight. */
  place: Place | null;
  /** Whether the query finds the view itself, and not a label within it. */
  isExact: boolean;
}

/** Recorded views do not say which are lists, so a row is known by where the finger fell. */
function touchedAt(roots: Place[], print: ViewPrint, point: Point): Place | undefined {
  const under = placeAt(roots, point);
  return (under ? lineage(under) : []).find((each) => {
    const { className, id, name } = printOf(each);
    return className === print.className && id === print.id && name === print.name;
  });
}

/** @param fell The pixel that was touched. */
export function locatePrint(print: ViewPrint, windows: WindowNode[], fell?: Point): Located {
  const roots = rootsOf(windows);
  const touched = fell && touchedAt(roots, print, fell);
  const match = touched ? { place: touched } : matchPrint(roots, print);
  const place = match && match !== 'ambiguous' && match.place.seen ? match.place : null;
  const queries = candidates(print);
  if (!place) return { query: queries.at(0) ?? null, place, isExact: false };
  const own = new Set(within(place));
  const tried = queries.flatMap((query) => {
    const found = matchQuery(roots, query, patternEngine).filter(({ seen }) => seen);
    const index = found.findIndex((each) => own.has(each));
    return index < 0 ? [] : { query, index, count: found.length, isExact: found[index] === place };
  });
  const best = tried.toSorted((a, b) => a.count - b.count).at(0);
  if (!best) return { query: null, place, isExact: false };
  const { query, index, isExact } = best;
  return { query: index > 0 ? { ...query, index } : query, place, isExact };
}
