/** A page's address as the app knows it, and as the browser does. */
import { FILE_ORIGIN } from '@shared/network/pages';

export const withoutFragment = (url: string): string => url.replace(/#.*/s, '');

export const fromBrowser = (url: string): string =>
  url.startsWith(`${FILE_ORIGIN}/`) ? `file://${url.slice(FILE_ORIGIN.length)}` : url;

/** Null for what is not the address of a file or of the web. */
export function toBrowser(url: string): string | null {
  const named = url.replace(/^file:\/*/i, `${FILE_ORIGIN}/`);
  return /^https?:/i.test(named) && URL.canParse(named) ? new URL(named).href : null;
}

/** As a browser reads it: a `%` that begins no escape stands for itself. */
export function percentDecoded(text: string): Buffer {
  const bytes = Buffer.from(text).toString('latin1');
  return Buffer.from(
    bytes.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
    'latin1',
  );
}
