/** The text of a URI: its parts and their percent-encoding. Like Android, it rejects nothing. */

/** Each part is still encoded. An opaque URI, such as `mailto:a@b`, has no authority, path or query. */
export interface UriParts {
  scheme: string | null;
  specific: string;
  authority: string | null;
  path: string | null;
  query: string | null;
  fragment: string | null;
}

export function splitUri(text: string): UriParts {
  const whole = /^(?:([^:/?#]*):)?([^#]*)(?:#(.*))?$/s.exec(text) as (string | undefined)[];
  const [, scheme = null, specific = '', fragment = null] = whole;
  if (scheme !== null && !specific.startsWith('/')) {
    return { scheme, specific, authority: null, path: null, query: null, fragment };
  }
  const rest = /^(?:\/\/([^/?]*))?([^?]*)(?:\?(.*))?$/s.exec(specific) as (string | undefined)[];
  const [, authority = null, path = '', query = null] = rest;
  return { scheme, specific, authority, path, query, fragment };
}

export function splitAuthority(authority: string | null) {
  if (authority === null) return { userInfo: null, host: null, port: -1 };
  const at = authority.lastIndexOf('@');
  const [, host, port] = /^(.*?)(?::(\d*))?$/s.exec(authority.slice(at + 1)) as string[];
  return { userInfo: at < 0 ? null : authority.slice(0, at), host, port: port ? Number(port) : -1 };
}

export function percentEncode(text: string, allowed = ''): string {
  return text.replace(/[^\w\-!.~'()*]/gu, (character) =>
    allowed.includes(character)
      ? character
      : Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}

/** Bytes that are not UTF-8 become U+FFFD. */
export function percentDecode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll('%', ''), 'hex').toString(),
  );
}
