import { api, java } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import { isHighSurrogate } from '@java/lang/code-points';
import { ByteBuffer } from '../ByteBuffer';
import type { CharBuffer } from '../CharBuffer';
import { UTF_8, type Charset } from './Charset';
import { Coder } from './Coder';
import { CoderResult, CodingErrorAction } from './CoderResult';

const LONE_SURROGATE = /\p{Surrogate}/u;

@java('java.nio.charset.CharsetEncoder', { abstract: {} })
export class CharsetEncoder extends Coder {
  private substitute: Int8Array;
  private started = false;

  constructor(protected readonly owner: Charset = UTF_8) {
    super();
    this.substitute = new Int8Array(owner.codec.encode('\ud800'));
  }

  @api('(Ljava/nio/charset/CodingErrorAction;)Ljava/nio/charset/CharsetEncoder;') onMalformedInput(
    action: CodingErrorAction,
  ): this {
    this.ifMalformed = action;
    return this;
  }

  @api('(Ljava/nio/charset/CodingErrorAction;)Ljava/nio/charset/CharsetEncoder;')
  onUnmappableCharacter(action: CodingErrorAction): this {
    this.ifUnmappable = action;
    return this;
  }

  /** Nothing is ever held back: an unfinished character stays in the input. */
  @api('(Ljava/nio/ByteBuffer;)Ljava/nio/charset/CoderResult;') flush(
    _target: ByteBuffer,
  ): CoderResult {
    return CoderResult.UNDERFLOW;
  }

  @api('()[B') replacement(): Int8Array {
    return this.substitute.slice();
  }

  @api('([B)Ljava/nio/charset/CharsetEncoder;') replaceWith(bytes: Int8Array): this {
    this.substitute = bytes.slice();
    return this;
  }

  @api('()F') maxBytesPerChar(): number {
    return this.owner.codec.widest;
  }

  @api('()F') averageBytesPerChar(): number {
    return this.owner.name() === 'UTF-8' ? 1.1 : Math.min(this.owner.codec.widest, 2);
  }

  @api('()Ljava/nio/charset/CharsetEncoder;') reset(): this {
    this.started = false;
    return this;
  }

  @api('(C)Z') @api('(Ljava/lang/CharSequence;)Z') canEncode(text: number | CharSequence): boolean {
    return (
      this.bytesOf(typeof text === 'number' ? String.fromCharCode(text) : text.toString()) !== null
    );
  }

  @api('(Ljava/nio/CharBuffer;)Ljava/nio/ByteBuffer;') encode(source: CharBuffer): ByteBuffer {
    const target = ByteBuffer.allocate(source.remaining() * this.maxBytesPerChar());
    const result = this.reset().encodeInto(source, target, true);
    return result.isUnderflow() ? target.flip() : result.throwException();
  }

  @api('encode(Ljava/nio/CharBuffer;Ljava/nio/ByteBuffer;Z)Ljava/nio/charset/CoderResult;')
  encodeInto(source: CharBuffer, target: ByteBuffer, last: boolean): CoderResult {
    const text = source.toString();
    const mark = this.owner.codec.byteOrderMark;
    const write = (bytes: Int8Array, chars: number) => {
      if (bytes.length > target.remaining()) return false;
      target.putArray(bytes);
      source.setPosition(source.position() + chars);
      return true;
    };
    if (mark && !this.started && text !== '' && !write(new Int8Array(mark), 0))
      return CoderResult.OVERFLOW;
    this.started ||= text !== '';
    const whole = text.length <= target.remaining() && this.bytesOf(text);
    if (whole && write(whole, text.length)) return CoderResult.UNDERFLOW;
    for (const char of text) {
      if (!last && source.remaining() === 1 && isHighSurrogate(char.charCodeAt(0))) break;
      let bytes = this.bytesOf(char);
      if (!bytes) {
        const malformed = LONE_SURROGATE.test(char);
        const action = malformed ? this.ifMalformed : this.ifUnmappable;
        if (action === CodingErrorAction.REPORT)
          return new CoderResult(malformed ? 'MALFORMED' : 'UNMAPPABLE', char.length);
        bytes = action === CodingErrorAction.REPLACE ? this.substitute : new Int8Array(0);
      }
      if (!write(bytes, char.length)) return CoderResult.OVERFLOW;
    }
    return CoderResult.UNDERFLOW;
  }

  /** Null for text that would not come back unchanged. */
  private bytesOf(text: string): Int8Array | null {
    const { codec } = this.owner;
    const bytes = codec.encode(text);
    return codec.decode(bytes) === text ? new Int8Array(bytes) : null;
  }
}
