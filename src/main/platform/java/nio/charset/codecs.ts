/** The conversions behind the charsets. Bad bytes decode to U+FFFD; what cannot be encoded, to `?`. */
import { stringOfChars } from '@java/lang/strings';

export interface Codec {
  /** The bytes of the shortest character. */
  unit: number;
  /** The most bytes that one `char` takes. */
  widest: number;
  encode(text: string): Uint8Array;
  decode(bytes: Uint8Array): string;
  /** Decodes in pieces, keeping an unfinished character for the next. */
  decoder(): (bytes: Uint8Array, last: boolean) => string;
  /** What starts encoded text, if anything does. */
  byteOrderMark?: Uint8Array;
}

const LONE_SURROGATE = /\p{Surrogate}/gu;

function streaming(label: string): (bytes: Uint8Array, last: boolean) => string {
  const decoder = new TextDecoder(label, { ignoreBOM: true });
  return (bytes, last) => decoder.decode(bytes, { stream: true }) + (last ? decoder.decode() : '');
}

export const utf8: Codec = {
  unit: 1,
  widest: 3,
  encode: (text) => new TextEncoder().encode(text.replace(LONE_SURROGATE, '?')),
  decode: (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(),
  decoder: () => streaming('utf-8'),
};

/** A charset whose bytes are the code points below `limit`. */
export function singleByte(limit: 128 | 256): Codec {
  const unmappable = limit === 128 ? /[\u0080-\u{10ffff}]/gu : /[\u0100-\u{10ffff}]/gu;
  const decode = (bytes: Uint8Array) => stringOfChars(bytes).replace(unmappable, '\ufffd');
  return {
    unit: 1,
    widest: 1,
    encode: (text) => new Uint8Array(Buffer.from(text.replace(unmappable, '?'), 'latin1')),
    decode,
    decoder: () => decode,
  };
}

/** `marked` text starts with a byte order mark, and is big-endian without one. */
export function utf16(order: 'be' | 'le' | 'marked'): Codec {
  const markedDecoder = () => {
    let start = new Uint8Array(0);
    let decode: ReturnType<typeof streaming> | undefined;
    return (bytes: Uint8Array, last: boolean) => {
      if (decode) return decode(bytes, last);
      start = Uint8Array.from([...start, ...bytes]);
      if (start.length < 2 && !last) return '';
      const mark = (start[0] << 8) | start[1];
      decode = streaming(mark === 0xfffe ? 'utf-16le' : 'utf-16be');
      return decode(start.subarray(mark === 0xfffe || mark === 0xfeff ? 2 : 0), last);
    };
  };
  const decoder = order === 'marked' ? markedDecoder : () => streaming(`utf-16${order}`);
  return {
    unit: 2,
    widest: order === 'marked' ? 4 : 2,
    encode(text) {
      const bytes = Buffer.from(text.replace(LONE_SURROGATE, '\ufffd'), 'utf16le');
      return new Uint8Array(order === 'le' ? bytes : bytes.swap16());
    },
    decode: (bytes) => decoder()(bytes, true),
    decoder,
    byteOrderMark: order === 'marked' ? Uint8Array.of(0xfe, 0xff) : undefined,
  };
}

export function utf32(order: 'be' | 'le'): Codec {
  const little = order === 'le';
  const decoder = () => {
    let held = Buffer.alloc(0);
    return (bytes: Uint8Array, last: boolean) => {
      const all = Buffer.concat([held, bytes]);
      const whole = all.length - (all.length % 4);
      let text = '';
      for (let at = 0; at < whole; at += 4) {
        const code = little ? all.readUInt32LE(at) : all.readUInt32BE(at);
        text += code > 0x10ffff ? '\ufffd' : String.fromCodePoint(code);
      }
      held = all.subarray(whole);
      return last && held.length > 0 ? `${text}\ufffd` : text;
    };
  };
  return {
    unit: 4,
    widest: 4,
    encode(text) {
      const characters = [...text.replace(LONE_SURROGATE, '\ufffd')];
      const view = new DataView(new ArrayBuffer(characters.length * 4));
      characters.forEach((each, at) => view.setUint32(at * 4, each.codePointAt(0) ?? 0, little));
      return new Uint8Array(view.buffer);
    },
    decode: (bytes) => decoder()(bytes, true),
    decoder,
  };
}

/** A charset of one or two bytes a character that the host can decode. Encoding inverts that. */
export function legacy(label: string): Codec {
  let inverse: Map<string, number[]> | undefined;
  const invert = () => {
    const table = new Map<string, number[]>();
    const decode = streaming(label);
    const add = (...bytes: number[]) => {
      const char = decode(Uint8Array.from(bytes), true);
      const valid = char.length === 1 && char !== '\ufffd';
      if (valid && !table.has(char)) table.set(char, bytes);
      return valid;
    };
    for (let first = 0; first < 256; first++) {
      if (!add(first)) for (let second = 0x40; second < 256; second++) add(first, second);
    }
    return table;
  };
  return {
    unit: 1,
    widest: /^(windows|ISO|KOI|IBM)/.test(label) ? 1 : 2,
    encode: (text) =>
      Uint8Array.from([...text].flatMap((c) => (inverse ??= invert()).get(c) ?? 63)),
    decode: (bytes) => streaming(label)(bytes, true),
    decoder: () => streaming(label),
  };
}
