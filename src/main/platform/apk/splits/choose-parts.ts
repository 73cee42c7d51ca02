/** Picks a device's APKs out of a set, as a store does. */
import { ApkError } from '../ApkError';
import { compareVariants, suits, type ResourceTarget } from '../resources/choice';
import { NO_QUALIFIERS } from '../resources/qualifiers';
import { ResourceTable } from '../resources/ResourceTable';
import type { ZipArchive } from '../ZipArchive';
import { ApkPart } from './ApkPart';
import { readToc, TOC_FILE, type Variant } from './toc';

const LARGEST_SET = 1024 * 2 ** 20;
const DENSITIES = new Map(
  Object.entries({
    ldpi: 120,
    mdpi: 160,
    tvdpi: 213,
    hdpi: 240,
    xhdpi: 320,
    xxhdpi: 480,
    xxxhdpi: 640,
  }),
);
/** The most wanted first. */
const ABIS = ['arm64_v8a', 'armeabi_v7a', 'armeabi', 'x86_64', 'x86', 'mips64', 'mips'];
/** A split's name becomes part of a path, so nothing else may pass. */
const SPLIT_NAME = /^(\w[\w.+-]*)?$/;

export interface ChosenParts {
  /** The base, if there is one, and then the splits by name. */
  parts: ApkPart[];
  /** Why the set's APKs are not one app. */
  flaw: string | null;
}

/** macOS adds a twin of each file to the zips that it makes. */
export function apksIn(archive: ZipArchive): string[] {
  return archive.names.filter((name) => /\.apk$/i.test(name) && !name.startsWith('__MACOSX/'));
}

/** Those of the candidates that have the density which the device likes best. */
function nearestDensity<Candidate>(
  candidates: Candidate[],
  densitiesOf: (candidate: Candidate) => number[],
  target: ResourceTarget,
): Candidate[] {
  const variant = (density: number) => ({ ...NO_QUALIFIERS, density });
  const [best] = candidates
    .flatMap(densitiesOf)
    .sort((first, second) => compareVariants(variant(second), variant(first), target));
  return candidates.filter((candidate) => {
    const densities = densitiesOf(candidate);
    return densities.length === 0 || densities.includes(best);
  });
}

/** The newest variant that a level can take, or else the oldest, which it will refuse. */
function chooseVariant(variants: Variant[], target: ResourceTarget, level: number): Variant {
  const levels = variants.map(({ minLevel }) => minLevel).sort((first, second) => first - second);
  const newest = levels.findLast((each) => each <= level) ?? levels[0];
  const suitable = variants.filter(({ minLevel }) => minLevel === newest);
  return nearestDensity(suitable, ({ densities }) => densities, target).reduce((best, each) =>
    each.number > best.number ? each : best,
  );
}

/** A configuration split is named `config.WHAT`, or `MODULE.config.WHAT`. */
function configurationOf({ split }: ApkPart): { module: string; what: string } | null {
  const [, module = '', what] = /^(?:(.*)\.)?config\.(.+)$/.exec(split) ?? [];
  return what === undefined ? null : { module, what };
}

function densitiesOf(part: ApkPart): number[] {
  const words = configurationOf(part)?.what.split(/[._-]/) ?? [];
  return words.flatMap((word) => DENSITIES.get(word) ?? []);
}

function isForOtherLanguages(part: ApkPart, target: ResourceTarget): boolean {
  const variants = new ResourceTable(part.table).types.flatMap((type) => type.variants);
  const languages = new Set(variants.map(({ qualifiers }) => qualifiers.language));
  const device = { ...target, regionFallback: false };
  const isWanted = (language: string) => suits({ ...NO_QUALIFIERS, language }, device);
  return languages.size > 0 && ![...languages].some(isWanted);
}

/** Of one module's configuration splits: a density, an ABI, the language, and any of other kinds. */
function chooseConfigurations(parts: ApkPart[], target: ResourceTarget): ApkPart[] {
  const whatOf = (part: ApkPart) => configurationOf(part)?.what ?? '';
  const abi = ABIS.find((each) => parts.some((part) => whatOf(part) === each));
  const candidates = parts.filter((part) =>
    ABIS.includes(whatOf(part)) ? whatOf(part) === abi : !isForOtherLanguages(part, target),
  );
  return nearestDensity(candidates, densitiesOf, target);
}

function flawOf(parts: ApkPart[]): string | null {
  const quoted = JSON.stringify;
  const traits = {
    package: ({ root }: ApkPart) => quoted(root.plain('package')),
    'version code': ({ root }: ApkPart) => root.integer('versionCode', 0),
  };
  const [base] = parts;
  for (const [trait, read] of Object.entries(traits)) {
    const odd = parts.find((part) => read(part) !== read(base));
    if (odd)
      return `${quoted(odd.path)} has the ${trait} ${read(odd)}, and ${quoted(base.path)} has ${read(base)}`;
  }
  for (const [index, { path, split }] of parts.entries()) {
    if (!SPLIT_NAME.test(split)) return `${quoted(split)} is not a valid name for a split`;
    if (split === parts[index + 1]?.split)
      return `${quoted(path)} and ${quoted(parts[index + 1].path)} are both the ${split ? `split ${split}` : 'base APK'}`;
  }
  return base.split === '' ? null : 'The set holds splits, and no base APK';
}

/** @param level Decides the variant. 0 gives the oldest, which has the app's own `minSdkVersion`. */
export function chooseParts(set: ZipArchive, target: ResourceTarget, level: number): ChosenParts {
  let paths = apksIn(set);
  if (set.has(TOC_FILE)) {
    const { files } = chooseVariant(readToc(set.read(TOC_FILE)), target, level);
    const suitable = files.filter(({ minLevel }) => minLevel <= target.version);
    paths = (suitable.length > 0 ? suitable : files).map(({ path }) => path);
  }
  if (paths.reduce((sum, path) => sum + (set.entry(path)?.size ?? 0), 0) > LARGEST_SET)
    throw new ApkError('unsupported', 'The set unpacks to more than the limit of 1 GB');

  const all = paths
    .map((path) => new ApkPart(path, set.read(path)))
    .sort(
      (first, second) => Number(first.split > second.split) - Number(first.split < second.split),
    );
  const flaw = flawOf(all);
  if (flaw) return { parts: all.slice(0, 1), flaw };

  const modules = new Set(all.flatMap((part) => configurationOf(part)?.module ?? []));
  const wanted = [...modules].flatMap((module) =>
    chooseConfigurations(
      all.filter((part) => configurationOf(part)?.module === module),
      target,
    ),
  );
  return { parts: all.filter((part) => !configurationOf(part) || wanted.includes(part)), flaw };
}
