/** Android's tests of an intent against a filter. A result is `IntentFilter.MATCH_*` or `NO_MATCH_*`. */
import type { ManifestFilter, PathPattern } from '@apk/manifest';
import type { Uri } from '../net/Uri';

export const NO_MATCH = { TYPE: -1, DATA: -2, ACTION: -3, CATEGORY: -4 };

const MATCH = {
  EMPTY: 0x100000,
  SCHEME: 0x200000,
  HOST: 0x300000,
  PORT: 0x400000,
  PATH: 0x500000,
  SCHEME_SPECIFIC_PART: 0x580000,
  TYPE: 0x600000,
  ADJUSTMENT_NORMAL: 0x8000,
};

/** In a glob, `.` is any character, `*` repeats the one before it, and `\` escapes. */
export function matchesPattern({ kind, pattern }: PathPattern, text: string | null): boolean {
  if (text === null) return false;
  if (kind !== 'glob') return kind === 'prefix' ? text.startsWith(pattern) : text === pattern;
  // The positions in the text that the pattern so far can reach.
  let reached = new Set([0]);
  for (const [, escape, wanted, repeated] of pattern.matchAll(/(\\?)(.)(\*?)/gs)) {
    const fits = (at: number) =>
      at < text.length && (text[at] === wanted || (wanted === '.' && !escape));
    const next = repeated ? reached : new Set<number>();
    for (const at of reached) if (fits(at)) next.add(at + 1);
    reached = next;
  }
  return reached.has(text.length);
}

export function matchesType(types: readonly string[], type: string | null): boolean {
  if (type === null) return false;
  const [base, subtype] = type.split('/');
  return types.some((each) => {
    const [ownBase, ownSubtype] = each.split('/');
    if (each === '*/*' || type === '*/*') return true;
    return ownBase === base && (ownSubtype === '*' || subtype === '*' || ownSubtype === subtype);
  });
}

export function matchAuthority(filter: ManifestFilter, data: Uri | null): number {
  const actual = data?.getHost()?.toLowerCase();
  for (const { host, port } of actual === undefined ? [] : filter.authorities) {
    const wanted = host.toLowerCase();
    if (wanted.startsWith('*') ? !actual?.endsWith(wanted.slice(1)) : actual !== wanted) continue;
    if (port === null) return MATCH.HOST;
    if (Number(port) === data?.getPort()) return MATCH.PORT;
  }
  return NO_MATCH.DATA;
}

function matchUri(filter: ManifestFilter, scheme: string | null, data: Uri | null): number {
  if (filter.schemes.length === 0) {
    // A filter with only types takes the data that such types can describe.
    return !scheme || scheme === 'content' || scheme === 'file' ? MATCH.EMPTY : NO_MATCH.DATA;
  }
  if (!filter.schemes.includes(scheme ?? '')) return NO_MATCH.DATA;
  const specific = data && data.getSchemeSpecificPart();
  if (filter.schemeSpecificParts.some((each) => matchesPattern(each, specific))) {
    return MATCH.SCHEME_SPECIFIC_PART;
  }
  if (filter.authorities.length === 0) {
    return filter.schemeSpecificParts.length > 0 ? NO_MATCH.DATA : MATCH.SCHEME;
  }
  const authority = matchAuthority(filter, data);
  if (authority < 0 || filter.paths.length === 0) return authority;
  const path = data && data.getPath();
  return filter.paths.some((each) => matchesPattern(each, path)) ? MATCH.PATH : NO_MATCH.DATA;
}

export function matchData(
  filter: ManifestFilter,
  type: string | null,
  scheme: string | null,
  data: Uri | null,
): number {
  const hasTypes = filter.mimeTypes.length > 0;
  if (!hasTypes && filter.schemes.length === 0 && (type !== null || data !== null))
    return NO_MATCH.DATA;
  const match = matchUri(filter, scheme, data);
  if (match < 0) return match;
  if (hasTypes ? !matchesType(filter.mimeTypes, type) : type !== null) return NO_MATCH.TYPE;
  return (hasTypes ? MATCH.TYPE : match) + MATCH.ADJUSTMENT_NORMAL;
}

export interface IntentShape {
  action: string | null;
  type: string | null;
  scheme: string | null;
  data: Uri | null;
  categories: readonly string[];
}

export function matchFilter(filter: ManifestFilter, intent: IntentShape): number {
  if (intent.action !== null && !filter.actions.includes(intent.action)) return NO_MATCH.ACTION;
  const match = matchData(filter, intent.type, intent.scheme, intent.data);
  if (match < 0) return match;
  return intent.categories.every((each) => filter.categories.includes(each))
    ? match
    : NO_MATCH.CATEGORY;
}
