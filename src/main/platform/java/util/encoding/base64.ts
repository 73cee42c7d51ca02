/** What `java.util.Base64` and `android.util.Base64` share. */

export interface Base64Style {
  urlSafe: boolean;
  padded: boolean;
  /** 0 for one line. */
  lineLength: number;
  lineEnd: string;
}

export function asciiText(bytes: Int8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}

export function asciiBytes(text: string): Int8Array {
  return new Int8Array(Buffer.from(text, 'latin1'));
}

/** The last line is left without an end. */
export function encodeBase64(
  bytes: Int8Array,
  { urlSafe, padded, lineLength, lineEnd }: Base64Style,
): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = buffer.toString(urlSafe ? 'base64url' : 'base64').replace(/=+$/, '');
  if (padded) text = text.padEnd(Math.ceil(text.length / 4) * 4, '=');
  if (lineLength <= 0) return text;
  return Array.from({ length: Math.ceil(text.length / lineLength) }, (_, line) =>
    text.slice(line * lineLength, (line + 1) * lineLength),
  ).join(lineEnd);
}

/** Matches what is neither in the alphabet nor padding. */
export function strayCharacters(urlSafe: boolean): RegExp {
  return urlSafe ? /[^\w=-]/g : /[^a-z\d+/=]/gi;
}

/** Decodes text without stray characters. Padding may be absent, but not wrong; gives what is amiss. */
export function decodeBase64(text: string): Int8Array | 'short' | 'padding' | 'trailing' {
  const length = text.includes('=') ? text.indexOf('=') : text.length;
  const padding = text.slice(length);
  const expected = '='.repeat(-length & 3);
  if (length % 4 === 1) return 'short';
  if (padding !== '' && padding !== expected)
    return expected !== '' && padding.startsWith(expected) ? 'trailing' : 'padding';
  return new Int8Array(Buffer.from(text, 'base64'));
}
