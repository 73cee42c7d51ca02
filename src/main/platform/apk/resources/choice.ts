/**
 * Android's choice among a resource's variants: drop those that contradict the device, then let
 * the qualifiers decide in their order of precedence.
 */
import { DENSITY_ANY, type Qualifiers } from './qualifiers';

/** A device, described as the variant that would fit it exactly. */
export interface ResourceTarget extends Qualifiers {
  /** Whether a variant for another region of the same language will do. */
  readonly regionFallback: boolean;
}

const MUST_EQUAL = [
  'mcc',
  'mnc',
  'gender',
  'layoutDirection',
  'screenLong',
  'screenRound',
  'wideColor',
  'highDynamicRange',
  'orientation',
  'uiType',
  'night',
  'touchscreen',
  'keyboard',
  'navigationHidden',
  'navigation',
] as const;

const MUST_NOT_EXCEED = [
  'smallestWidthDp',
  'widthDp',
  'heightDp',
  'screenSize',
  'widthPixels',
  'heightPixels',
  'version',
] as const;

const KEYS_EXPOSED = 1;
const KEYS_SOFT = 3;
const SCREEN_NORMAL = 2;
const MEDIUM_DENSITY = 160;

export function suits(variant: Qualifiers, target: ResourceTarget): boolean {
  const { keysHidden } = variant;
  return (
    suitsLocale(variant, target) &&
    MUST_EQUAL.every((name) => variant[name] === 0 || variant[name] === target[name]) &&
    MUST_NOT_EXCEED.every((name) => variant[name] <= target[name]) &&
    (keysHidden === 0 ||
      keysHidden === target.keysHidden ||
      (keysHidden === KEYS_EXPOSED && target.keysHidden === KEYS_SOFT))
  );
}

/** Languages that have two codes, by the one that resource folders use. */
const LANGUAGE_ALIASES = new Map([
  ['he', 'iw'],
  ['id', 'in'],
  ['yi', 'ji'],
  ['fil', 'tl'],
]);

function languageOf({ language }: Qualifiers): string {
  return LANGUAGE_ALIASES.get(language) ?? language;
}

/** A locale with its likely script and region filled in. */
function completed(language: string, region = ''): Intl.Locale | null {
  try {
    return new Intl.Locale(region ? `${language}-${region}` : language).maximize();
  } catch {
    return null;
  }
}

function scriptOf({ language, script, region }: Qualifiers): string | undefined {
  return script || completed(language, region)?.script;
}

function suitsLocale(variant: Qualifiers, target: ResourceTarget): boolean {
  if (variant.language === '') return true;
  if (languageOf(variant) !== languageOf(target)) return false;
  if (variant.variant !== '' && variant.variant !== target.variant) return false;
  const sameRegion = variant.region === '' || variant.region === target.region;
  if (!target.regionFallback) return sameRegion && variant.script === '';
  // English has one script, which spares the usual device from loading the locale data.
  return variant.language === 'en' || scriptOf(variant) === scriptOf(target);
}

function localeRank(variant: Qualifiers, target: ResourceTarget): number {
  // The unqualified resources are taken for US English, so they beat any other region's English.
  if (variant.language === '') return languageOf(target) === 'en' && target.region === 'US' ? 3 : 0;
  if (variant.region === target.region) return variant.variant === '' ? 6 : 7;
  if (variant.region === '') return 4;
  if (variant.region === '419' && target.region !== 'ES') return 5;
  if (variant.language === 'en') return variant.region === 'GB' ? 2 : 1;
  return variant.region === completed(variant.language)?.region ? 2 : 1;
}

/** An unqualified variant is made for a normal screen, so there it beats one for a small screen. */
function sizeRank({ screenSize }: Qualifiers, target: ResourceTarget): number {
  return screenSize === 0 && target.screenSize >= SCREEN_NORMAL ? SCREEN_NORMAL - 0.5 : screenSize;
}

function keysRank({ keysHidden }: Qualifiers, target: ResourceTarget): number {
  return keysHidden === 0 ? 0 : keysHidden === target.keysHidden ? 2 : 1;
}

function compareDensity(first: Qualifiers, second: Qualifiers, target: ResourceTarget): number {
  const one = first.density || MEDIUM_DENSITY;
  const other = second.density || MEDIUM_DENSITY;
  if (one === other) return first.density - second.density;
  if (one === DENSITY_ANY || other === DENSITY_ANY) return one === DENSITY_ANY ? 1 : -1;
  const wanted = target.density || MEDIUM_DENSITY;
  const low = Math.min(one, other);
  const high = Math.max(one, other);
  // Between two densities, scaling down counts as half as bad as scaling up.
  const lowWins = wanted < high && (wanted <= low || (2 * low - wanted) * high > wanted * wanted);
  return lowWins === (one === low) ? 1 : -1;
}

/** Positive where `first` is the better of two variants that both suit the target. */
export function compareVariants(
  first: Qualifiers,
  second: Qualifiers,
  target: ResourceTarget,
): number {
  return (
    first.mcc - second.mcc ||
    first.mnc - second.mnc ||
    localeRank(first, target) - localeRank(second, target) ||
    first.gender - second.gender ||
    first.layoutDirection - second.layoutDirection ||
    first.smallestWidthDp - second.smallestWidthDp ||
    first.widthDp + first.heightDp - (second.widthDp + second.heightDp) ||
    sizeRank(first, target) - sizeRank(second, target) ||
    first.screenLong - second.screenLong ||
    first.screenRound - second.screenRound ||
    first.wideColor - second.wideColor ||
    first.highDynamicRange - second.highDynamicRange ||
    first.orientation - second.orientation ||
    first.uiType - second.uiType ||
    first.night - second.night ||
    compareDensity(first, second, target) ||
    first.touchscreen - second.touchscreen ||
    keysRank(first, target) - keysRank(second, target) ||
    first.navigationHidden - second.navigationHidden ||
    first.keyboard - second.keyboard ||
    first.navigation - second.navigation ||
    first.widthPixels + first.heightPixels - (second.widthPixels + second.heightPixels) ||
    first.version - second.version
  );
}
