/** URIs as RFC 2396 has them, which is what `java.net.URI` follows. */
import { percentEncode } from './percent-coding';
import { URISyntaxException } from './URISyntaxException';

/** Still encoded. An opaque URI has `opaque` in place of an authority, a path and a query. */
export interface UriParts {
  scheme: string | null;
  opaque: string | null;
  authority: string | null;
  path: string | null;
  query: string | null;
  fragment: string | null;
}

export interface Server {
  userInfo: string | null;
  host: string;
  port: number;
}

/** The punctuation that each part allows, besides the unreserved marks. */
const PUNCTUATION = {
  'user info': ';:&=+$,',
  authority: ';:&=+$,@\\[\\]',
  path: ';:&=+$,@/',
  query: ';:&=+$,@/?\\[\\]',
  fragment: ';:&=+$,@/?\\[\\]',
  'opaque part': ';:&=+$,@/?\\[\\]',
};
type Component = keyof typeof PUNCTUATION;

const illegalPatterns = new Map<Component, RegExp>();

function illegalIn(component: Component): RegExp {
  const ascii = `(?=[\\0-\\x7f])[^\\w!~*'().%${PUNCTUATION[component]}-]`;
  const pattern =
    illegalPatterns.get(component) ??
    new RegExp(`${ascii}|[\\p{Cc}\\p{Z}]|%(?![\\da-fA-F]{2})`, 'gu');
  illegalPatterns.set(component, pattern);
  return pattern;
}

/** A path's percent signs are always quoted; elsewhere an escape is left as it is. */
export function quoteComponent(text: string | null, component: Component): string | null {
  const plain =
    component === 'path' || component === 'user info' ? text?.replaceAll('%', '%25') : text;
  return plain?.replace(illegalIn(component), (char) => percentEncode(char)) ?? null;
}

const SPLIT = /^(?:([^:/?#]*):)?((?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?)(?:#([^]*))?$/d;

export function parseUri(text: string): UriParts {
  const match = SPLIT.exec(text.toString()) as RegExpExecArray;
  const [, scheme = null, specific, authority = null] = match;
  const startOf = (group: number) => match.indices?.[group]?.[0] ?? 0;
  const checked = (group: number, component: Component) => {
    const part: string | undefined = match[group];
    const bad = part?.search(illegalIn(component)) ?? -1;
    if (bad < 0) return part ?? null;
    const reason =
      part[bad] === '%' ? 'Malformed escape pair' : `Illegal character in ${component}`;
    throw new URISyntaxException(
      text,
      reason,
      startOf(group) + (component === 'authority' && part[bad] !== '%' ? 0 : bad),
    );
  };
  if (scheme === '') throw new URISyntaxException(text, 'Expected scheme name', 0);
  const badInScheme = scheme?.search(/^[^a-z]|[^a-z\d+.-]/i) ?? -1;
  if (badInScheme >= 0)
    throw new URISyntaxException(text, 'Illegal character in scheme name', badInScheme);
  if (scheme && specific === '')
    throw new URISyntaxException(text, 'Expected scheme-specific part', startOf(2));
  if (authority === '' && text.endsWith('//') && specific === '//')
    throw new URISyntaxException(text, 'Expected authority', text.length);
  const opaque = scheme !== null && !specific.startsWith('/');
  return {
    scheme,
    opaque: opaque ? checked(2, 'opaque part') : null,
    authority: opaque ? null : checked(3, 'authority') || null,
    path: opaque ? null : checked(4, 'path'),
    query: opaque ? null : checked(5, 'query'),
    fragment: checked(6, 'fragment'),
  };
}

const SERVER = /^(?:([^@]*)@)?(\[[\da-f:.]+(?:%\w+)?\]|[\w.-]+)(?::(\d{0,9}))?$/i;
const LABEL = /^[a-z\d]([\w-]*[a-z\d])?$/i;

/** Null for an authority that is not of the form `user@host:port`. */
export function parseServer(authority: string | null): Server | null {
  const match = SERVER.exec(authority ?? '');
  if (!match) return null;
  const [, userInfo = null, host, port] = match;
  const labels = host.replace(/\.$/, '').split('.');
  const isAddress =
    host[0] === '[' ||
    (labels.length === 4 && labels.every((label) => /^\d+$/.test(label) && Number(label) < 256));
  const isName = labels.every((label) => LABEL.test(label)) && !/\.\d[^.]*\.?$/.test(host);
  return isAddress || isName ? { userInfo, host, port: port ? Number(port) : -1 } : null;
}

function specificPart({ opaque, authority, path, query }: UriParts): string {
  return (
    opaque ??
    (authority === null ? '' : `//${authority}`) +
      (path ?? '') +
      (query === null ? '' : `?${query}`)
  );
}

export function joinUri(parts: UriParts): string {
  const { scheme, fragment } = parts;
  return (
    (scheme === null ? '' : `${scheme}:`) +
    specificPart(parts) +
    (fragment === null ? '' : `#${fragment}`)
  );
}

/** Removes `.` and, where it can, `..`. */
export function normalizePath(path: string): string {
  const segments = path.split('/');
  const kept: string[] = [];
  for (const segment of segments) {
    if (segment === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (segment !== '' && segment !== '.') kept.push(segment);
  }
  const last = segments[segments.length - 1];
  if (kept.length > 0 && (last === '' || last === '.' || (last === '..' && kept.at(-1) !== '..')))
    kept.push('');
  // A colon in the first segment would read as a scheme.
  return (path.startsWith('/') ? '/' : kept[0]?.includes(':') ? './' : '') + kept.join('/');
}
