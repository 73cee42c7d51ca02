/** Why groups of devices differ. A cause has to tell the groups apart, or it is none. */
import type { Aspect, Cause, Finding } from './report';
import { refusalOf } from './tables';
import { startsApp, type Stretch } from './Trace';
import { listed, namesOf } from './wording';

/** Devices that agree, each with what it did in the step. */
export type Side = Stretch[];

const known = (text: string): Cause => ({ certainty: 'known', text });
const likely = (text: string): Cause => ({ certainty: 'likely', text });
const others = (sides: Side[], side: Side) => sides.filter((each) => each !== side).flat();

function appOf({ circumstances }: Stretch) {
  return circumstances.apps.find((app) => app.package === circumstances.package);
}

/** What the failure itself says. */
function statedCause(aspect: Aspect, sides: Side[]): Cause | null {
  if (aspect !== 'outcome' && aspect !== 'step') return null;
  for (const side of sides) {
    const [stretch] = side;
    const refusal = refusalOf(stretch);
    if (refusal) return known(refusal.replace(/^\w+: /, ''));
    if (aspect === 'step') {
      if (startsApp(stretch.step) && stretch.missed !== null) return known(stretch.missed);
      continue;
    }
    const problem = stretch.trouble?.problem;
    if (problem?.kind === 'unsupported')
      return known(
        `Dreamlab lacks ${problem.member ?? 'something that the app needs'}, which says nothing about the app`,
      );
    const since = Number(/came with API (\d+)/.exec(problem?.hint ?? '')?.[1]);
    if (problem?.hint && others(sides, side).some(({ boot }) => boot.setup.level >= since))
      return known(problem.hint);
  }
  return null;
}

/** A note that all of one side have, and that none of another can have. The latest comes first. */
function dividing<Note extends { name: string; step: number }>(
  sides: Side[],
  notesOf: (stretch: Stretch) => Note[],
  isSpared: (stretch: Stretch, note: Note) => boolean,
): { note: Note; side: Side; isFresh: boolean }[] {
  const has = (stretch: Stretch, { name }: Note) =>
    notesOf(stretch).some((each) => each.name === name);
  return sides
    .flatMap((side) =>
      notesOf(side[0])
        .filter((note) => side.every((stretch) => has(stretch, note)))
        .filter((note) =>
          sides.some((other) => other.every((each) => !has(each, note) && isSpared(each, note))),
        )
        .map((note) => ({ note, side, isFresh: note.step === side[0].number }))
        .reverse(),
    )
    .sort((a, b) => Number(b.isFresh) - Number(a.isFresh));
}

function notedCauses(sides: Side[]): { cause: Cause; isFresh: boolean }[] {
  const rules = dividing(
    sides,
    ({ circumstances }) => circumstances.rules,
    (stretch, { target = 0, device = target }) =>
      stretch.boot.setup.level < device || (appOf(stretch)?.targetSdk ?? Infinity) < target,
  ).map(({ note: { name, description, device, target }, side, isFresh }) => {
    const from = target ? `for apps that target API ${target}` : `from API ${device}`;
    const text = `${description} That is the rule ${name}, ${from}, which applied on ${namesOf(side)}`;
    return { cause: { ...likely(text), rule: name }, isFresh };
  });
  const lacks = dividing(
    sides,
    ({ circumstances }) => circumstances.lacks,
    () => true,
  ).map(({ note: { name, since }, side, isFresh }) => {
    const reason = since === undefined ? '' : `: it came with API ${since}`;
    const lack = side.length === 1 ? 'lacks' : 'lack';
    return {
      cause: likely(`The app asked for ${name}, which ${namesOf(side)} ${lack}${reason}`),
      isFresh,
    };
  });
  return [...rules, ...lacks];
}

interface Setting {
  name: string;
  of(stretch: Stretch): string | number | undefined;
  /** Whether it is enough to call it the likely cause. */
  isTelling: boolean;
}

function orientationOf({ boot, circumstances }: Stretch): string {
  const { width, height } = boot.setup.profile;
  return width > height === (circumstances.rotation % 2 === 0) ? 'landscape' : 'portrait';
}

const SETTINGS: Setting[] = [
  {
    name: 'version of the app',
    of: (each) => appOf(each)?.versionName ?? undefined,
    isTelling: true,
  },
  { name: 'build of the app', of: (each) => appOf(each)?.build, isTelling: true },
  {
    name: 'peripherals',
    of: (each) => [...each.circumstances.attached].sort().join(' ') || 'none',
    isTelling: true,
  },
  {
    name: 'locale',
    of: ({ boot, circumstances }) => circumstances.settings?.locale ?? boot.setup.locale,
    isTelling: true,
  },
  { name: 'time zone', of: ({ boot }) => boot.setup.timeZone, isTelling: false },
  { name: 'API level', of: ({ boot }) => boot.setup.level, isTelling: false },
  { name: 'orientation', of: orientationOf, isTelling: false },
  { name: 'profile', of: ({ boot }) => boot.setup.profile.name, isTelling: false },
  { name: 'density', of: ({ circumstances }) => circumstances.settings?.density, isTelling: false },
  {
    name: 'font scale',
    of: ({ circumstances }) => circumstances.settings?.fontScale,
    isTelling: false,
  },
];

/** The settings in which no two sides share a value, in words. */
function dividingSettings(sides: Side[]): { text: string; isTelling: boolean }[] {
  return SETTINGS.flatMap(({ name, of, isTelling }) => {
    const values = sides.map((side) => [...new Set(side.map(of))]);
    const all = values.flat();
    if (all.includes(undefined) || new Set(all).size < all.length) return [];
    return {
      text: `${name} (${values.map((side) => side.join(', ')).join(' against ')})`,
      isTelling,
    };
  });
}

/** A step since the app's start that only some of the devices took, or that some missed. */
function unsharedStep(sides: Side[]): Cause | null {
  const taken = (stretch: Stretch) => {
    const steps: number[] = [];
    for (let each: Stretch | null = stretch; each?.step; each = each.previous) {
      if (each !== stretch && each.missed === null) steps.push(each.number);
      if (startsApp(each.step)) break;
    }
    return steps;
  };
  for (const side of sides) {
    const elsewhere = new Set(others(sides, side).flatMap(taken));
    const own = taken(side[0]).findLast((number) => !elsewhere.has(number));
    if (own !== undefined) return likely(`Only ${namesOf(side)} took step ${own}`);
  }
  return null;
}

function sequel(sides: Side[], earlier: Finding[]): Cause | null {
  const split = (groups: number[][]) =>
    groups
      .map((ids) => ids.join())
      .sort()
      .join(' ');
  const own = split(sides.map((side) => side.map(({ boot }) => boot.device)));
  const source = earlier.find(({ groups }) => split(groups.map(({ devices }) => devices)) === own);
  if (!source || source.step === sides[0][0].number) return null;
  return likely(`It follows from the difference at step ${source.step}`);
}

/** @param earlier The findings since the app was started. */
export function causeOf(aspect: Aspect, sides: Side[], earlier: Finding[]): Cause {
  const stated = statedCause(aspect, sides);
  if (stated) return stated;
  const noted = notedCauses(sides);
  const settings = dividingSettings(sides);
  const telling = settings.filter(({ isTelling }) => isTelling).slice(0, 1);
  const differ = (those: typeof settings) => `differ in ${listed(those.map(({ text }) => text))}`;
  return (
    noted.find(({ isFresh }) => isFresh)?.cause ??
    sequel(sides, earlier) ??
    unsharedStep(sides) ??
    (telling.length > 0 ? likely(`The devices ${differ(telling)}`) : noted.at(0)?.cause) ?? {
      certainty: 'unknown',
      text: `Dreamlab does not know the cause${settings.length > 0 ? `. The devices ${differ(settings)}` : ''}`,
    }
  );
}
