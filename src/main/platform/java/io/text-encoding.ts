import { Charset, charsetNamed } from '@java/nio/charset/Charset';
import { nonNull } from '@java/util/checks';

/** How a constructor or method may be told its encoding. Undefined is the default one. */
export type Encoding = string | Charset | { charset(): Charset } | undefined;

export function charsetOf(encoding: Encoding): Charset {
  if (encoding === undefined) return Charset.defaultCharset();
  if (typeof encoding === 'string') return charsetNamed(encoding);
  return encoding instanceof Charset ? encoding : nonNull(encoding, 'charsetName').charset();
}

const HISTORICAL_NAMES: Record<string, string> = {
  'UTF-8': 'UTF8',
  'ISO-8859-1': 'ISO8859_1',
  'US-ASCII': 'ASCII',
  'UTF-16BE': 'UnicodeBigUnmarked',
  'UTF-16LE': 'UnicodeLittleUnmarked',
  'windows-1252': 'Cp1252',
};

/** What `getEncoding` gives. */
export function historicalName(charset: Charset): string {
  return HISTORICAL_NAMES[charset.name()] ?? charset.name();
}
