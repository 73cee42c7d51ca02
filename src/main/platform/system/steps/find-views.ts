import type { RE2JS } from 're2js';
import { loadLater } from '@apk/load-later';
import { rootsOf, type Place, type SurveyedWindow } from '@shared/steps/places';
import { matchQuery, type PatternEngine } from '@shared/steps/query';
import type { ViewQuery } from '@shared/steps/step';

const library = loadLater<{ RE2JS: typeof RE2JS }>('re2js');

export const patternEngine: PatternEngine = () => library().RE2JS;

/** The matches that are in sight: the top window's first, from the top down. `index` is not applied. */
export function findViews(windows: SurveyedWindow[], query: ViewQuery): Place[] {
  return matchQuery(rootsOf(windows), query, patternEngine).filter(({ seen }) => seen);
}
