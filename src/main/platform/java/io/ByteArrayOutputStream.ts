import { api, field, java } from '@vm';
import { checkArgument, checkSlice } from '@java/util/checks';
import { withRoom } from './bytes';
import { OutputStream } from './OutputStream';
import { forward } from './steps';
import { charsetOf, type Encoding } from './text-encoding';

@java('java.io.ByteArrayOutputStream', { newable: true })
export class ByteArrayOutputStream extends OutputStream {
  @field('[B') buf: Int8Array = new Int8Array(32);
  @field('I') count = 0;

  @api('<init>(I)V') initByteArrayOutputStream(size = 32): this {
    checkArgument(size >= 0, `Negative initial size: ${size}`);
    this.buf = new Int8Array(size);
    return this;
  }

  write(byte: number): void {
    this.buf = withRoom(this.buf, this.count + 1);
    this.buf[this.count++] = byte;
  }

  override writeRange(bytes: Int8Array, offset: number, count: number): void {
    checkSlice(bytes.length, offset, count);
    this.buf = withRoom(this.buf, this.count + count);
    this.buf.set(
      count === bytes.length ? bytes : bytes.subarray(offset, offset + count),
      this.count,
    );
    this.count += count;
  }

  @api('([B)V', { since: 33 }) writeBytes(bytes: Int8Array): void {
    this.writeRange(bytes, 0, bytes.length);
  }
  @api('(Ljava/io/OutputStream;)V', { blocks: true }) writeTo(target: OutputStream): void {
    return forward(target, 'writeRange', this.buf, 0, this.count);
  }
  @api('()V') reset(): void {
    this.count = 0;
  }
  @api('()I') size(): number {
    return this.count;
  }
  @api('()[B') toByteArray(): Int8Array {
    return this.buf.slice(0, this.count);
  }
  override toString(): string {
    return this.decoded();
  }

  @api('toString(Ljava/lang/String;)Ljava/lang/String;')
  @api('toString(Ljava/nio/charset/Charset;)Ljava/lang/String;', { since: 33 })
  decoded(encoding?: Encoding): string {
    return charsetOf(encoding).decodeBytes(this.buf.subarray(0, this.count));
  }
}
