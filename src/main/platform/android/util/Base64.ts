import { api, java, JavaObject } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { checkSlice } from '@java/util/checks';
import {
  asciiBytes,
  asciiText,
  decodeBase64,
  encodeBase64,
  strayCharacters,
} from '@java/util/encoding/base64';

const LINE_LENGTH = 76;

function sliceOf(bytes: Int8Array, offset: number, count: number): Int8Array {
  checkSlice(bytes.length, offset, count);
  return bytes.subarray(offset, offset + count);
}

@java('android.util.Base64', { since: 8 })
export class Base64 extends JavaObject {
  static readonly DEFAULT = 0;
  static readonly NO_PADDING = 1;
  static readonly NO_WRAP = 2;
  static readonly CRLF = 4;
  static readonly URL_SAFE = 8;

  /** Unless it is told not to wrap, it ends every line, the last one too. */
  @api('([BI)Ljava/lang/String;') static encodeToString(bytes: Int8Array, flags: number): string {
    const wraps = (flags & Base64.NO_WRAP) === 0 && bytes.length > 0;
    const lineEnd = !wraps ? '' : flags & Base64.CRLF ? '\r\n' : '\n';
    const style = {
      urlSafe: (flags & Base64.URL_SAFE) !== 0,
      padded: (flags & Base64.NO_PADDING) === 0,
      lineLength: wraps ? LINE_LENGTH : 0,
      lineEnd,
    };
    return encodeBase64(bytes, style) + lineEnd;
  }

  @api('encodeToString([BIII)Ljava/lang/String;') static encodeRangeToString(
    bytes: Int8Array,
    offset: number,
    count: number,
    flags: number,
  ): string {
    return Base64.encodeToString(sliceOf(bytes, offset, count), flags);
  }

  @api('([BI)[B') static encode(bytes: Int8Array, flags: number): Int8Array {
    return asciiBytes(Base64.encodeToString(bytes, flags));
  }

  @api('encode([BIII)[B') static encodeRange(
    bytes: Int8Array,
    offset: number,
    count: number,
    flags: number,
  ): Int8Array {
    return Base64.encode(sliceOf(bytes, offset, count), flags);
  }

  @api('(Ljava/lang/String;I)[B') @api('([BI)[B') static decode(
    source: string | Int8Array,
    flags: number,
  ): Int8Array {
    const text = typeof source === 'string' ? source : asciiText(source);
    const result = decodeBase64(text.replace(strayCharacters((flags & Base64.URL_SAFE) !== 0), ''));
    if (typeof result === 'string') throw new IllegalArgumentException('bad base-64');
    return result;
  }

  @api('decode([BIII)[B') static decodeRange(
    bytes: Int8Array,
    offset: number,
    count: number,
    flags: number,
  ): Int8Array {
    return Base64.decode(sliceOf(bytes, offset, count), flags);
  }
}
