import { api, gap, hashCode, java, JavaObject, platformConstructor } from '@vm';
import { newThrowable } from '@vm/throwing';
import { Comparable } from '@java/lang/Comparable';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { charsOf, compareIgnoringCase } from '@java/lang/strings';
import { ByteBuffer } from '../ByteBuffer';
import { CharBuffer } from '../CharBuffer';
import type { CharsetDecoder } from './CharsetDecoder';
import type { CharsetEncoder } from './CharsetEncoder';
import { legacy, singleByte, utf16, utf32, utf8, type Codec } from './codecs';
import { IllegalCharsetNameException, UnsupportedCharsetException } from './exceptions';

const unsigned = (bytes: Int8Array) => new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
const signed = (bytes: Uint8Array) => new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length);

@java('java.nio.charset.Charset', { implements: [Comparable] })
export class Charset extends JavaObject implements Comparable<Charset> {
  constructor(
    private readonly canonicalName = 'UTF-8',
    readonly codec: Codec = utf8,
  ) {
    super();
  }

  @api('()Ljava/nio/charset/Charset;') static defaultCharset(): Charset {
    return UTF_8;
  }

  @api('(Ljava/lang/String;)Ljava/nio/charset/Charset;') static forName(
    name: string | null,
  ): Charset {
    const charset = findCharset(checkName(name));
    if (!charset) throw new UnsupportedCharsetException(name);
    return charset;
  }

  @api('(Ljava/lang/String;)Z') static isSupported(name: string | null): boolean {
    return findCharset(checkName(name)) !== null;
  }

  encodeText(text: string): Int8Array {
    const bytes = this.codec.encode(text);
    const mark = this.codec.byteOrderMark;
    return mark && text !== '' ? new Int8Array(Buffer.concat([mark, bytes])) : signed(bytes);
  }

  decodeBytes(bytes: Int8Array): string {
    return this.codec.decode(unsigned(bytes));
  }

  /** Decodes a stream whose pieces may end within a character. */
  streamDecoder(): { decode(bytes: Int8Array, last?: boolean): string } {
    const decode = this.codec.decoder();
    return { decode: (bytes, last = false) => decode(unsigned(bytes), last) };
  }

  /** Encodes a stream whose pieces may end within a surrogate pair. */
  streamEncoder(): { encode(text: string, last?: boolean): Int8Array } {
    let held = '';
    let started = false;
    const encode = (piece: string, last = false) => {
      let text = held + piece;
      held = !last && (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800 ? text.slice(-1) : '';
      if (held) text = text.slice(0, -1);
      if (started) return signed(this.codec.encode(text));
      started = text !== '';
      return this.encodeText(text);
    };
    return { encode };
  }

  @api('()Ljava/lang/String;') @api('displayName()Ljava/lang/String;') name(): string {
    return this.canonicalName;
  }

  @api('(Ljava/lang/String;)Ljava/nio/ByteBuffer;')
  @api('(Ljava/nio/CharBuffer;)Ljava/nio/ByteBuffer;')
  encode(source: string | CharBuffer): ByteBuffer {
    const bytes = this.encodeText(source.toString());
    if (typeof source !== 'string') source.setPosition(source.limit());
    return ByteBuffer.wrap(bytes);
  }

  @api('(Ljava/nio/ByteBuffer;)Ljava/nio/CharBuffer;') decode(source: ByteBuffer): CharBuffer {
    const text = this.decodeBytes(source.remainingBytes());
    source.setPosition(source.limit());
    return CharBuffer.wrap(charsOf(text));
  }

  @api('()Ljava/nio/charset/CharsetDecoder;') newDecoder(): CharsetDecoder {
    return new (platformConstructor<typeof CharsetDecoder>('java.nio.charset.CharsetDecoder'))(
      this,
    );
  }

  @api('()Ljava/nio/charset/CharsetEncoder;') newEncoder(): CharsetEncoder {
    return new (platformConstructor<typeof CharsetEncoder>('java.nio.charset.CharsetEncoder'))(
      this,
    );
  }

  @api('()Z') canEncode(): boolean {
    return true;
  }

  @api('()Z') isRegistered(): boolean {
    return true;
  }

  @api('(Ljava/nio/charset/Charset;)I') compareTo(other: Charset): number {
    return compareIgnoringCase(this.canonicalName, other.canonicalName);
  }

  override hashCode(): number {
    return hashCode(this.canonicalName);
  }

  override toString(): string {
    return this.canonicalName;
  }
}

export const UTF_8 = new Charset('UTF-8', utf8);
export const US_ASCII = new Charset('US-ASCII', singleByte(128));
export const ISO_8859_1 = new Charset('ISO-8859-1', singleByte(256));
export const UTF_16 = new Charset('UTF-16', utf16('marked'));
export const UTF_16BE = new Charset('UTF-16BE', utf16('be'));
export const UTF_16LE = new Charset('UTF-16LE', utf16('le'));

/** Names are compared by their letters and digits alone, as on Android. */
const keyOf = (name: string) => name.toLowerCase().replace(/[^a-z\d]/g, '');

const known = new Map<string, Charset>([
  ...[UTF_8, US_ASCII, ISO_8859_1, UTF_16, UTF_16BE, UTF_16LE].map(
    (charset) => [keyOf(charset.name()), charset] as const,
  ),
  ['utf32be', new Charset('UTF-32BE', utf32('be'))],
  ['utf32le', new Charset('UTF-32LE', utf32('le'))],
  ['ascii', US_ASCII],
  ['latin1', ISO_8859_1],
  ['88591', ISO_8859_1],
  ['unicode', UTF_16],
  ['unicodebigunmarked', UTF_16BE],
  ['unicodelittleunmarked', UTF_16LE],
]);

const LEGACY_NAMES = [
  ...[0, 1, 2, 3, 4, 5, 6, 7, 8].map((digit) => `windows-125${digit}`),
  ...[2, 3, 4, 5, 6, 7, 8, 10, 13, 14, 15].map((part) => `ISO-8859-${part}`),
  ...['KOI8-R', 'KOI8-U', 'IBM866', 'Shift_JIS', 'EUC-JP', 'EUC-KR', 'GBK', 'GB2312', 'Big5'],
];

/** Charsets that Android has and the lab lacks. */
const MISSING = /^(utf(7|32)|gb18030|iso2022|iso8859(9|11)$|(cp|ibm)\d+$|tis620|macintosh|cesu8)/;

function findCharset(name: string): Charset | null {
  const key = keyOf(name)
    .replace(/^cp(?=125)/, 'windows')
    .replace(/^sjis$/, 'shiftjis');
  const found = known.get(key);
  if (found) return found;
  const canonical = LEGACY_NAMES.find((each) => keyOf(each) === key);
  if (!canonical) return MISSING.test(key) ? gap(`the charset ${name}`) : null;
  const charset = new Charset(canonical, legacy(canonical));
  known.set(key, charset);
  return charset;
}

function checkName(name: string | null): string {
  if (name === null) throw new IllegalArgumentException('Null charset name');
  if (!/^[a-z\d][\w+:.-]*$/i.test(name)) throw new IllegalCharsetNameException(name);
  return name;
}

/** For the methods that take a charset or its name, and throw `UnsupportedEncodingException`. */
export function charsetNamed(name: string | Charset): Charset {
  if (name instanceof Charset) return name;
  const charset = findCharset(name);
  if (!charset) throw newThrowable('java.io.UnsupportedEncodingException', name);
  return charset;
}
