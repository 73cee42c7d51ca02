import { api, java, JavaObject } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import {
  asciiBytes,
  asciiText,
  decodeBase64,
  encodeBase64,
  strayCharacters,
  type Base64Style,
} from './encoding/base64';

const BASIC: Base64Style = { urlSafe: false, padded: true, lineLength: 0, lineEnd: '' };

function copyInto(target: Int8Array, bytes: Int8Array, activity: string): number {
  if (target.length < bytes.length)
    throw new IllegalArgumentException(
      `Output byte array is too small for ${activity} all input bytes`,
    );
  target.set(bytes);
  return bytes.length;
}

@java('java.util.Base64$Encoder', { since: 26 })
export class Base64Encoder extends JavaObject {
  constructor(private readonly style: Base64Style) {
    super();
  }

  @api('([B)Ljava/lang/String;') encodeToString(bytes: Int8Array): string {
    return encodeBase64(bytes, this.style);
  }

  @api('([B)[B') encode(bytes: Int8Array): Int8Array {
    return asciiBytes(this.encodeToString(bytes));
  }

  @api('encode([B[B)I') encodeInto(bytes: Int8Array, target: Int8Array): number {
    return copyInto(target, this.encode(bytes), 'encoding');
  }

  @api('()Ljava/util/Base64$Encoder;') withoutPadding(): Base64Encoder {
    return new Base64Encoder({ ...this.style, padded: false });
  }
}

@java('java.util.Base64$Decoder', { since: 26 })
export class Base64Decoder extends JavaObject {
  constructor(private readonly kind: 'basic' | 'url' | 'mime') {
    super();
  }

  @api('(Ljava/lang/String;)[B') @api('([B)[B') decode(source: string | Int8Array): Int8Array {
    const text = typeof source === 'string' ? source : asciiText(source);
    const strays = strayCharacters(this.kind === 'url');
    const stray = this.kind === 'mime' ? -1 : text.search(strays);
    if (stray >= 0)
      throw new IllegalArgumentException(
        `Illegal base64 character ${text.charCodeAt(stray).toString(16)}`,
      );
    const result = decodeBase64(text.replace(strays, ''));
    if (typeof result !== 'string') return result;
    throw new IllegalArgumentException(
      {
        short:
          text.length < 2
            ? 'Input byte[] should at least have 2 bytes for base64 bytes'
            : 'Last unit does not have enough valid bits',
        padding: 'Input byte array has wrong 4-byte ending unit',
        trailing: `Input byte array has incorrect ending byte at ${(text.indexOf('=') | 3) + 1}`,
      }[result],
    );
  }

  @api('decode([B[B)I') decodeInto(source: Int8Array, target: Int8Array): number {
    return copyInto(target, this.decode(source), 'decoding');
  }
}

@java('java.util.Base64', { since: 26 })
export class Base64 extends JavaObject {
  @api('()Ljava/util/Base64$Encoder;') static getEncoder(): Base64Encoder {
    return new Base64Encoder(BASIC);
  }

  @api('()Ljava/util/Base64$Encoder;') static getUrlEncoder(): Base64Encoder {
    return new Base64Encoder({ ...BASIC, urlSafe: true });
  }

  @api('()Ljava/util/Base64$Encoder;')
  @api('(I[B)Ljava/util/Base64$Encoder;')
  static getMimeEncoder(lineLength = 76, lineEnd = asciiBytes('\r\n')): Base64Encoder {
    return new Base64Encoder({
      ...BASIC,
      lineLength: lineLength & ~3,
      lineEnd: asciiText(lineEnd),
    });
  }

  @api('()Ljava/util/Base64$Decoder;') static getDecoder(): Base64Decoder {
    return new Base64Decoder('basic');
  }

  @api('()Ljava/util/Base64$Decoder;') static getUrlDecoder(): Base64Decoder {
    return new Base64Decoder('url');
  }

  @api('()Ljava/util/Base64$Decoder;') static getMimeDecoder(): Base64Decoder {
    return new Base64Decoder('mime');
  }
}
