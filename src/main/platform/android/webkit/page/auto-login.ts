import type { HeaderLines } from '@shared/network/pages';

/** The realm, account and arguments of a response's `X-Auto-Login` header. */
export function loginRequestIn(headers: HeaderLines): [string, string | null, string] | null {
  const header = headers.find(([name]) => name.toLowerCase() === 'x-auto-login');
  const fields = new URLSearchParams(header?.[1]);
  const [realm, details] = [fields.get('realm'), fields.get('args')];
  return realm && details !== null ? [realm, fields.get('account'), details] : null;
}
