import { api, java } from '@vm';
import type { ByteBuffer } from '../ByteBuffer';
import { CharBuffer } from '../CharBuffer';
import { UTF_16, UTF_16BE, UTF_16LE, type Charset } from './Charset';
import { Coder } from './Coder';
import { CoderResult, CodingErrorAction } from './CoderResult';

const REPLACEMENT = '\ufffd';
const LONGEST_CHARACTER = 4;

/** The first character and its length in bytes. The text is null for bad bytes, and empty for too few. */
function firstCharacter(charset: Charset, bytes: Int8Array): [text: string | null, length: number] {
  const decoder = charset.streamDecoder();
  for (let length = 1; length <= Math.min(bytes.length, LONGEST_CHARACTER); length++) {
    const text = decoder.decode(bytes.subarray(length - 1, length));
    if (text === '') continue;
    const genuine =
      !text.includes(REPLACEMENT) ||
      charset.encodeText(text).join() === bytes.subarray(0, length).join();
    return genuine
      ? [text, length]
      : [null, charset.codec.unit > 1 ? charset.codec.unit : Math.max(1, length - 1)];
  }
  return ['', bytes.length];
}

@java('java.nio.charset.CharsetDecoder', { abstract: {} })
export class CharsetDecoder extends Coder {
  private substitute = REPLACEMENT;
  /** For UTF-16, the byte order once its mark has been read. */
  private active: Charset;

  constructor(protected readonly owner: Charset) {
    super();
    this.active = owner;
  }

  @api('(Ljava/nio/charset/CodingErrorAction;)Ljava/nio/charset/CharsetDecoder;') onMalformedInput(
    action: CodingErrorAction,
  ): this {
    this.ifMalformed = action;
    return this;
  }

  @api('(Ljava/nio/charset/CodingErrorAction;)Ljava/nio/charset/CharsetDecoder;')
  onUnmappableCharacter(action: CodingErrorAction): this {
    this.ifUnmappable = action;
    return this;
  }

  /** Nothing is ever held back: an unfinished character stays in the input. */
  @api('(Ljava/nio/CharBuffer;)Ljava/nio/charset/CoderResult;') flush(
    _target: CharBuffer,
  ): CoderResult {
    return CoderResult.UNDERFLOW;
  }

  @api('()Ljava/lang/String;') replacement(): string {
    return this.substitute;
  }

  @api('(Ljava/lang/String;)Ljava/nio/charset/CharsetDecoder;') replaceWith(text: string): this {
    this.substitute = text;
    return this;
  }

  @api('()F') maxCharsPerByte(): number {
    return 1;
  }

  @api('()F') averageCharsPerByte(): number {
    return 1 / this.owner.codec.unit;
  }

  @api('()Ljava/nio/charset/CharsetDecoder;') reset(): this {
    this.active = this.owner;
    return this;
  }

  @api('(Ljava/nio/ByteBuffer;)Ljava/nio/CharBuffer;') decode(source: ByteBuffer): CharBuffer {
    const target = CharBuffer.allocate(source.remaining());
    const result = this.reset().decodeInto(source, target, true);
    return result.isUnderflow() ? target.flip() : result.throwException();
  }

  @api('decode(Ljava/nio/ByteBuffer;Ljava/nio/CharBuffer;Z)Ljava/nio/charset/CoderResult;')
  decodeInto(source: ByteBuffer, target: CharBuffer, last: boolean): CoderResult {
    this.readByteOrder(source);
    let clean = true;
    while (source.hasRemaining()) {
      const bytes = source.remainingBytes();
      // No byte gives more than one character, so this many fit.
      const run = bytes.subarray(0, clean ? target.remaining() : 0);
      const whole = this.active.decodeBytes(run);
      clean = whole !== '' && !whole.includes(REPLACEMENT);
      const [text, length] = clean ? [whole, run.length] : firstCharacter(this.active, bytes);
      if (text === '' && !last) break;
      if (!text && this.ifMalformed === CodingErrorAction.REPORT)
        return new CoderResult('MALFORMED', length);
      const output =
        text || (this.ifMalformed === CodingErrorAction.REPLACE ? this.substitute : '');
      if (output.length > target.remaining()) return CoderResult.OVERFLOW;
      target.putString(output);
      source.setPosition(source.position() + length);
    }
    return CoderResult.UNDERFLOW;
  }

  private readByteOrder(source: ByteBuffer): void {
    if (this.active !== UTF_16 || source.remaining() < 2) return;
    const [first, second] = source.remainingBytes();
    const mark = ((first & 0xff) << 8) | (second & 0xff);
    this.active = mark === 0xfffe ? UTF_16LE : UTF_16BE;
    if (mark === 0xfffe || mark === 0xfeff) source.setPosition(source.position() + 2);
  }
}
