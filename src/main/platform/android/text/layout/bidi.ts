/** Text that runs both ways: the order of a line's pieces, and where its offsets fall. */
import { loadLater } from '@apk/load-later';
import { offsetAfter } from '../characters';
import type { Line } from './lines';
import type { TextShaper } from './TextShaper';

interface Algorithm {
  getEmbeddingLevels(text: string, direction: 'ltr' | 'rtl'): { levels: Uint8Array };
}

/** Characters of one direction, and where they lie from the line's left. */
export interface Run {
  start: number;
  end: number;
  level: number;
  left: number;
  width: number;
}

const library = loadLater<() => Algorithm>('bidi-js');
let algorithm: Algorithm | undefined;

const MAY_RUN_LEFTWARD = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc]/;

export const isLeftward = (run: Run) => run.level % 2 === 1;

/** Each level reverses what is nested within it. */
function inVisualOrder(runs: Run[], level: number): Run[] {
  const groups: Run[][] = [];
  runs.forEach((run, index) => {
    if (index > 0 && run.level > level && runs[index - 1].level > level) groups.at(-1)?.push(run);
    else groups.push([run]);
  });
  if (level % 2 === 1) groups.reverse();
  return groups.flatMap((group) => (group.length > 1 ? inVisualOrder(group, level + 1) : group));
}

/** From left to right. Null for a line that all runs rightward, or that has an ellipsis. */
export function runsOf(shaper: TextShaper, line: Line): Run[] | null {
  const { characters } = shaper;
  if (line.elidedEnd > line.elidedStart || line.visibleEnd === line.start) return null;
  if (line.direction > 0 && !MAY_RUN_LEFTWARD.test(characters.slice(line.start, line.end)))
    return null;
  const from = line.start === 0 ? 0 : characters.lastIndexOf('\n', line.start - 1) + 1;
  const to = characters.indexOf('\n', line.visibleEnd);
  const { levels } = (algorithm ??= library()()).getEmbeddingLevels(
    characters.slice(from, to < 0 ? undefined : to),
    line.direction > 0 ? 'ltr' : 'rtl',
  );
  const runs: Run[] = [];
  for (let at = line.start; at < line.visibleEnd; at++) {
    const [last, level] = [runs.at(-1), levels[at - from]];
    if (last?.level === level) last.end++;
    else runs.push({ start: at, end: at + 1, level, left: 0, width: 0 });
  }
  let x = 0;
  return inVisualOrder(runs, 0).map((run) => {
    const width = shaper.width(run.start, run.end, x);
    x += width;
    return { ...run, left: x - width, width };
  });
}

export function positionIn(shaper: TextShaper, run: Run, offset: number): number {
  const advance = shaper.width(run.start, Math.max(run.start, Math.min(offset, run.end)));
  return run.left + (isLeftward(run) ? run.width - advance : advance);
}

/** Between two runs, the cursor stays with the one that is nested less. A line's ends are its edges. */
export function positionOf(shaper: TextShaper, line: Line, runs: Run[], offset: number): number {
  const before = runs.find(({ start, end }) => start < offset && offset <= end);
  const after = runs.find(({ start, end }) => start <= offset && offset < end);
  const run = before && after ? (before.level < after.level ? before : after) : (before ?? after);
  if (run && ((before && after) || isLeftward(run) === line.direction < 0))
    return positionIn(shaper, run, offset);
  const beyond = shaper.width(line.visibleEnd, Math.max(line.visibleEnd, offset));
  const advance = after ? 0 : line.width + beyond;
  return line.direction > 0 ? advance : line.width - advance;
}

/** The places where a cursor can stand, from `start` up to and including `last`. */
export function cursorStops(characters: string, start: number, last: number): number[] {
  const stops = [start];
  for (let at = start; at < last;) stops.push((at = Math.min(last, offsetAfter(characters, at))));
  return stops;
}
