import { api, blocking, call, java, type Steps } from '@vm';
import { IOException } from '@java/io/exceptions';
import { FilterInputStream } from '@java/io/FilterInputStream';
import { FilterOutputStream } from '@java/io/FilterOutputStream';
import { skipping, type InputStream } from '@java/io/InputStream';
import type { OutputStream } from '@java/io/OutputStream';
import { andThen, forward } from '@java/io/steps';
import { NO_BYTES } from '@java/security/engine/octets';
import { GeneralSecurityException } from '@java/security/exceptions';
import { checkSlice, present } from '@java/util/checks';
import type { Cipher } from './Cipher';

function finish(cipher: Cipher): Int8Array {
  try {
    return cipher.doFinal();
  } catch (error) {
    throw error instanceof GeneralSecurityException
      ? new IOException(error.toString(), error)
      : error;
  }
}

@java('javax.crypto.CipherInputStream')
export class CipherInputStream extends FilterInputStream {
  private cipher!: Cipher;
  private ready: Int8Array = NO_BYTES;
  private hasEnded = false;

  @api('<init>(Ljava/io/InputStream;Ljavax/crypto/Cipher;)V') initCipherInputStream(
    source: InputStream,
    cipher: Cipher,
  ): this {
    this.cipher = cipher;
    return this.initFilterInputStream(source);
  }
  @api('()I', { blocks: true }) override read(): number {
    const one = new Int8Array(1);
    return andThen(blocking(this.reading(one)), (count) => (count < 0 ? -1 : one[0] & 255));
  }
  @api('read([BII)I', { blocks: true }) override readRange(
    buffer: Int8Array,
    offset: number,
    count: number,
  ): number {
    checkSlice(buffer.length, offset, count);
    return blocking(this.reading(buffer.subarray(offset, offset + count)));
  }
  @api('(J)J', { blocks: true }) override skip(count: bigint): bigint {
    return blocking(skipping(this, Number(count)));
  }
  override available(): number {
    return this.ready.length;
  }
  override markSupported(): boolean {
    return false;
  }

  private *reading(target: Int8Array): Steps<number> {
    while (this.ready.length === 0) {
      if (this.hasEnded) return -1;
      const chunk = new Int8Array(4096);
      const count = yield* call(present(this.in), 'readRange', chunk, 0, chunk.length);
      this.hasEnded = count < 0;
      this.ready = this.hasEnded
        ? finish(this.cipher)
        : (this.cipher.update(chunk, 0, count) ?? NO_BYTES);
    }
    const part = this.ready.subarray(0, target.length);
    target.set(part);
    this.ready = this.ready.subarray(part.length);
    return part.length;
  }
}

@java('javax.crypto.CipherOutputStream')
export class CipherOutputStream extends FilterOutputStream {
  private cipher!: Cipher;
  private isFinished = false;

  @api('<init>(Ljava/io/OutputStream;Ljavax/crypto/Cipher;)V') initCipherOutputStream(
    target: OutputStream,
    cipher: Cipher,
  ): this {
    this.cipher = cipher;
    return this.initFilterOutputStream(target);
  }
  @api('(I)V', { blocks: true }) override write(byte: number): void {
    return this.pass(this.cipher.update(Int8Array.of(byte)));
  }
  @api('write([BII)V', { blocks: true }) override writeRange(
    bytes: Int8Array,
    offset: number,
    count: number,
  ): void {
    return this.pass(this.cipher.update(bytes, offset, count));
  }
  @api('()V', { blocks: true }) override close(): void {
    if (this.isFinished) return;
    this.isFinished = true;
    return andThen(this.pass(finish(this.cipher)), () => forward(present(this.out), 'close'));
  }

  private pass(bytes: Int8Array | null): void {
    return bytes ? forward(present(this.out), 'writeRange', bytes, 0, bytes.length) : undefined;
  }
}
