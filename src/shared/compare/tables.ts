/** Lays what several devices did in one step side by side, and says on what they differ. */
import type { Problem } from '../device-protocol';
import { steadyText, wordsOf } from './log-text';
import type { Aspect, Fact } from './report';
import { screenTable } from './screen-table';
import type { Stretch } from './Trace';
import { specOf } from './TrafficReader';

export interface Table {
  /** In the order of the stretches. */
  columns: Fact[][];
  contested: Set<string>;
}

/** How long a stretch has lasted. */
export type Duration = (stretch: Stretch) => number;

/** How much later than another a device may do a thing, on a clock that the host's load moves. */
const LAG = { real: 1500, virtual: 100 };
const SETTLING = 2500;
const JANK = { frames: 30, share: 0.25, calm: 0.05 };

const fact = (key: string, text: string, time: number): Fact => ({ key, text, time, count: 1 });

function plainTable(columns: Fact[][]): Table {
  const keys = columns.flat().map(({ key }) => key);
  const isCommon = (key: string) =>
    columns.every((column) => column.some((each) => each.key === key));
  return { columns, contested: new Set(keys.filter((key) => !isCommon(key))) };
}

const TROUBLE_WORDS: Record<Problem['kind'], string> = {
  crashed: 'crashed',
  anr: 'stopped responding',
  unsupported: 'met a gap in Dreamlab',
};

const innermostOf = ({ stack, summary }: Problem) => stack.split('\nCaused by: ').at(-1) || summary;

/** The innermost exception and where the app threw it. Messages are worded anew in each version. */
function signature(problem: Problem): string {
  const { kind, member } = problem;
  if (kind !== 'crashed') return `${kind} ${member}`;
  const innermost = innermostOf(problem);
  const frame = /^\s+at (?!android\.|java\.|com\.android\.)(.*)/m.exec(innermost)?.[1];
  return `${kind} ${/^[\w.$]+/.exec(innermost)?.[0]} ${frame}`;
}

/** Why the app that a step starts is not there, if the device refused it. */
export function refusalOf({ missed }: Stretch): string | null {
  return missed?.startsWith('INSTALL_') ? missed : null;
}

function outcomeFacts(stretch: Stretch): Fact[] {
  const refusal = refusalOf(stretch);
  if (refusal) return [fact(refusal.split(':')[0], `refused the app: ${refusal}`, stretch.start)];
  if (!stretch.trouble) return [];
  const { problem, time } = stretch.trouble;
  const words =
    problem.kind === 'crashed'
      ? innermostOf(problem)
          .split('\n')[0]
          .replace(/^java\.lang\./, '')
      : problem.summary;
  return [fact(signature(problem), `${TROUBLE_WORDS[problem.kind]}: ${words}`, time)];
}

function stepFacts(stretch: Stretch): Fact[] {
  const { missed, start } = stretch;
  if (missed === null || refusalOf(stretch)) return [];
  return [fact(wordsOf(steadyText(missed)), `could not take the step: ${missed}`, start)];
}

export function hasOneScreen(stretches: Stretch[]): boolean {
  const screens = stretches.map(({ boot: { setup }, circumstances }) =>
    [
      setup.profile.width,
      setup.profile.height,
      setup.profile.dpi,
      circumstances.rotation,
      circumstances.settings?.density,
      circumstances.settings?.fontScale,
    ].join(),
  );
  return new Set(screens).size === 1;
}

/** Numbers count, unless they are a series on one device, or may be measures of unlike screens. */
function logKeys(stretches: Stretch[]): (key: string) => string {
  if (!hasOneScreen(stretches) || stretches.some(({ hasStream }) => hasStream)) return wordsOf;
  const series = new Set<string>();
  for (const { log } of stretches) {
    const seen = new Set<string>();
    for (const words of log.all.map(({ key }) => wordsOf(key)))
      (seen.has(words) ? series : seen).add(words);
  }
  return (key) => (series.has(wordsOf(key)) ? wordsOf(key) : key);
}

function merged(facts: Fact[], keyOf: (key: string) => string): Fact[] {
  const byKey = new Map<string, Fact>();
  for (const each of facts) {
    const key = keyOf(each.key);
    const known = byKey.get(key);
    if (known) known.count += each.count;
    else byKey.set(key, { ...each, key });
  }
  return [...byKey.values()];
}

type Stream = 'lifecycle' | 'log' | 'traffic';

/**
 * A device lacks a thing only if it had the time to do it, and did not do it just before the step or
 * just after the next.
 */
function streamTable(
  stretches: Stretch[],
  stream: Stream,
  duration: Duration,
  keyOf = (key: string) => key,
  isJudged: (key: string) => boolean = () => true,
): Table {
  const lag = Math.max(...stretches.map(({ boot }) => LAG[boot.pace]));
  const columns = stretches.map((stretch) => merged(stretch[stream].all, keyOf));
  const contested = new Set<string>();
  for (const other of stretches) {
    const { previous, next, start } = other;
    const nearby = [
      ...other[stream].all,
      ...(previous?.[stream].all.filter(({ time, count }) => count > 1 || start - time < lag) ??
        []),
      ...(next?.[stream].all.filter(({ time }) => time - next.start < lag) ?? []),
    ];
    const held = new Set(nearby.map(({ key }) => keyOf(key)));
    const watched = Math.min(
      duration(other) + (next ? duration(next) : 0),
      other[stream].fullAt - start,
    );
    columns.forEach((column, index) => {
      for (const { key, time } of column) {
        const offset = time - stretches[index].start;
        const isDue = offset + lag <= watched && offset <= duration(other) + lag;
        if (isDue && !held.has(key) && isJudged(key)) contested.add(key);
      }
    });
  }
  return { columns, contested };
}

function trafficTable(stretches: Stretch[], duration: Duration): Table {
  const isShared = (key: string) =>
    stretches.every(({ circumstances }) => circumstances.attached.includes(specOf(key)));
  const table = streamTable(stretches, 'traffic', duration, undefined, isShared);
  // Only the device that drives a shared peripheral has its requests decoded.
  const decoded = new Map(
    table.columns.flat().flatMap(({ key, text }) => (key.endsWith(text) ? [] : [[key, text]])),
  );
  for (const each of table.columns.flat()) each.text = decoded.get(each.key) ?? each.text;
  return table;
}

/** On a real clock the figures are the host's, and make no finding. */
function framesTable(stretches: Stretch[]): Table {
  const shares = stretches.map(({ frames }) => frames.missed / (frames.count + frames.missed || 1));
  const isJudged =
    stretches.every(
      ({ boot, frames }) => boot.pace === 'virtual' && frames.count + frames.missed >= JANK.frames,
    ) &&
    Math.max(...shares) > JANK.share &&
    Math.min(...shares) < JANK.calm;
  const columns = stretches.map(
    ({ frames: { count, missed, totalMillis, worstMillis }, start }, index) => {
      if (count === 0) return [];
      const times = `mean ${(totalMillis / count).toFixed(1)} ms, worst ${worstMillis.toFixed(1)} ms`;
      const drawn = fact('drawn', `${count} drawn, ${times}`, start);
      const key = isJudged && shares[index] > JANK.share ? 'janky' : 'missed';
      return missed > 0
        ? [drawn, fact(key, `missed ${missed} of ${count + missed} frames`, start)]
        : [drawn];
    },
  );
  return { columns, contested: new Set(isJudged ? ['janky'] : []) };
}

function outcomeTable(stretches: Stretch[], duration: Duration): Table {
  const table = plainTable(stretches.map(outcomeFacts));
  // The others may be about to fail in the same way.
  for (const [index, [own]] of table.columns.entries()) {
    const { trouble, start, boot } = stretches[index];
    if (!own || !trouble || boot.pace === 'virtual') continue;
    const isEarly = (other: Stretch) =>
      !other.trouble && other.end === null && duration(other) < trouble.time - start + LAG.real;
    if (stretches.some(isEarly)) table.contested.delete(own.key);
  }
  return table;
}

/** On a real clock, a screen that is only behind has time to catch up. */
function settledScreens(stretches: Stretch[], duration: Duration): Table {
  const table = screenTable(stretches);
  const isEarly = (each: Stretch) =>
    each.boot.pace === 'real' && each.end === null && duration(each) < SETTLING;
  if (stretches.some(isEarly)) table.contested.clear();
  return table;
}

export function tableOf(aspect: Aspect, stretches: Stretch[], duration: Duration): Table {
  switch (aspect) {
    case 'outcome':
      return outcomeTable(stretches, duration);
    case 'step':
      return plainTable(stretches.map(stepFacts));
    case 'lifecycle':
      return streamTable(stretches, aspect, duration);
    case 'views':
      return settledScreens(stretches, duration);
    case 'traffic':
      return trafficTable(stretches, duration);
    case 'log':
      return streamTable(stretches, aspect, duration, logKeys(stretches));
    case 'frames':
      return framesTable(stretches);
  }
}
