import { api, field, java } from '@vm';
import { FilterInputStream } from '@java/io/FilterInputStream';
import { FilterOutputStream } from '@java/io/FilterOutputStream';
import type { InputStream } from '@java/io/InputStream';
import type { OutputStream } from '@java/io/OutputStream';
import { andThen, forward } from '@java/io/steps';
import { present } from '@java/util/checks';
import type { MessageDigest } from './MessageDigest';

@java('java.security.DigestInputStream')
export class DigestInputStream extends FilterInputStream {
  @field('Ljava/security/MessageDigest;') digest!: MessageDigest;
  private isOn = true;

  @api('<init>(Ljava/io/InputStream;Ljava/security/MessageDigest;)V') initDigestInputStream(
    source: InputStream,
    digest: MessageDigest,
  ): this {
    this.digest = digest;
    return this.initFilterInputStream(source);
  }
  @api('()Ljava/security/MessageDigest;') getMessageDigest(): MessageDigest {
    return this.digest;
  }
  @api('(Z)V') on(isOn: boolean): void {
    this.isOn = isOn;
  }
  @api('()I', { blocks: true }) override read(): number {
    return andThen(forward(present(this.in), 'read'), (byte) => {
      if (this.isOn && byte >= 0) this.digest.updateByte(byte);
      return byte;
    });
  }
  @api('read([BII)I', { blocks: true }) override readRange(
    buffer: Int8Array,
    offset: number,
    count: number,
  ): number {
    return andThen(forward(present(this.in), 'readRange', buffer, offset, count), (read) => {
      if (this.isOn && read > 0) this.digest.update(buffer, offset, read);
      return read;
    });
  }
}

@java('java.security.DigestOutputStream')
export class DigestOutputStream extends FilterOutputStream {
  @field('Ljava/security/MessageDigest;') digest!: MessageDigest;
  private isOn = true;

  @api('<init>(Ljava/io/OutputStream;Ljava/security/MessageDigest;)V') initDigestOutputStream(
    target: OutputStream,
    digest: MessageDigest,
  ): this {
    this.digest = digest;
    return this.initFilterOutputStream(target);
  }
  @api('()Ljava/security/MessageDigest;') getMessageDigest(): MessageDigest {
    return this.digest;
  }
  @api('(Z)V') on(isOn: boolean): void {
    this.isOn = isOn;
  }
  @api('(I)V', { blocks: true }) override write(byte: number): void {
    if (this.isOn) this.digest.updateByte(byte);
    return forward(present(this.out), 'write', byte);
  }
  @api('write([BII)V', { blocks: true }) override writeRange(
    bytes: Int8Array,
    offset: number,
    count: number,
  ): void {
    if (this.isOn) this.digest.update(bytes, offset, count);
    return forward(present(this.out), 'writeRange', bytes, offset, count);
  }
}
