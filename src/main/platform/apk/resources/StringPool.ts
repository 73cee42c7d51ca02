import type { ByteView } from '../ByteView';
import type { Chunk } from './chunks';

const UTF8_FLAG = 0x100;
const NO_INDEX = -1;

/** Markup over part of a string. `tag` is as `b` or `font;color=red`, and `end` is exclusive. */
export interface StringSpan {
  tag: string;
  start: number;
  end: number;
}

/** A pool of strings, each decoded when it is first asked for. */
export class StringPool {
  readonly size: number;
  private readonly styleCount: number;
  private readonly utf8: boolean;
  private readonly offsets: number;
  private readonly stringData: number;
  private readonly styleData: number;
  private readonly decoded = new Map<number, string>();

  constructor(
    private readonly view: ByteView,
    { start, body }: Chunk,
  ) {
    this.size = view.uint32(start + 8);
    this.styleCount = view.uint32(start + 12);
    this.utf8 = (view.int32(start + 16) & UTF8_FLAG) !== 0;
    this.stringData = start + view.uint32(start + 20);
    this.styleData = start + view.uint32(start + 24);
    this.offsets = body;
    view.require(body, this.size * 4);
  }

  get(index: number): string {
    let text = this.decoded.get(index);
    if (text === undefined) {
      if (index < 0 || index >= this.size) throw this.view.damaged(`it has no string ${index}`);
      const offset = this.stringData + this.view.uint32(this.offsets + index * 4);
      text = this.utf8 ? this.decodeUtf8(offset) : this.decodeUtf16(offset);
      this.decoded.set(index, text);
    }
    return text;
  }

  /** As `get`, but null for an index that names no string. */
  find(index: number): string | null {
    return index < 0 || index >= this.size ? null : this.get(index);
  }

  /** The string's markup, or null for plain text. */
  spans(index: number): StringSpan[] | null {
    if (index >= this.styleCount) return null;
    const { view } = this;
    const spans: StringSpan[] = [];
    let offset = this.styleData + view.uint32(this.offsets + (this.size + index) * 4);
    for (; view.int32(offset) !== NO_INDEX; offset += 12) {
      const tag = this.get(view.int32(offset));
      spans.push({ tag, start: view.int32(offset + 4), end: view.int32(offset + 8) + 1 });
    }
    return spans.length > 0 ? spans : null;
  }

  private decodeUtf16(offset: number): string {
    const { view } = this;
    const first = view.uint16(offset);
    if (first < 0x8000) return view.text(offset + 2, first * 2, 'utf16le');
    const length = (first & 0x7fff) * 0x10000 + view.uint16(offset + 2);
    return view.text(offset + 4, length * 2, 'utf16le');
  }

  private decodeUtf8(offset: number): string {
    const { view } = this;
    // The length in characters comes first, then the length in bytes. Each takes one byte or two.
    offset += view.uint8(offset) < 0x80 ? 1 : 2;
    let length = view.uint8(offset++);
    if (length >= 0x80) length = ((length & 0x7f) << 8) | view.uint8(offset++);
    // aapt keeps only the low 15 bits of a longer string's length, so the terminator decides.
    while (offset + length + 0x8000 < view.length && view.uint8(offset + length) !== 0) {
      length += 0x8000;
    }
    const text = view.text(offset, length, 'utf8');
    return text.includes('\ufffd') ? decodeWithSurrogates(view.slice(offset, length)) : text;
  }
}

/** aapt2 writes a character beyond U+FFFF as two encoded surrogates, which strict UTF-8 refuses. */
function decodeWithSurrogates(bytes: Buffer): string {
  let text = '';
  let start = 0;
  for (let index = 0; index + 2 < bytes.length; index++) {
    if (bytes[index] !== 0xed || bytes[index + 1] < 0xa0) continue;
    const unit = 0xd000 | ((bytes[index + 1] & 0x3f) << 6) | (bytes[index + 2] & 0x3f);
    text += bytes.toString('utf8', start, index) + String.fromCharCode(unit);
    start = index + 3;
  }
  return text + bytes.toString('utf8', start);
}
