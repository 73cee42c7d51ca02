import { RuntimeException } from '@java/lang/exceptions';
import { api, field, java, JavaObject } from '@vm';

export const CryptoMode = { UNENCRYPTED: 0, AES_CTR: 1, AES_CBC: 2 };
export const CryptoError = { NO_KEY: 1, SESSION_NOT_OPENED: 5, UNSUPPORTED_OPERATION: 6 };

@java('android.media.MediaCodec$CryptoInfo$Pattern', { since: 24, final: true })
export class CryptoPattern extends JavaObject {
  constructor(
    private encrypted = 0,
    private skipped = 0,
  ) {
    super();
  }

  @api('<init>(II)V') @api('(II)V') set(encrypted: number, skipped: number): this {
    this.encrypted = encrypted;
    this.skipped = skipped;
    return this;
  }

  @api('()I') getEncryptBlocks(): number {
    return this.encrypted;
  }

  @api('()I') getSkipBlocks(): number {
    return this.skipped;
  }
}

@java('android.media.MediaCodec$CryptoInfo', { since: 16, newable: true, final: true })
export class CryptoInfo extends JavaObject {
  @field('I') numSubSamples = 0;
  @field('[I') numBytesOfClearData: Int32Array | null = null;
  @field('[I') numBytesOfEncryptedData: Int32Array | null = null;
  @field('[B') key: Int8Array | null = null;
  @field('[B') iv: Int8Array | null = null;
  @field('I') mode = CryptoMode.UNENCRYPTED;
  pattern = new CryptoPattern();

  @api('(I[I[I[B[BI)V') set(
    count: number,
    clear: Int32Array | null,
    encrypted: Int32Array | null,
    key: Int8Array | null,
    iv: Int8Array | null,
    mode: number,
  ): void {
    this.numSubSamples = count;
    this.numBytesOfClearData = clear;
    this.numBytesOfEncryptedData = encrypted;
    this.key = key;
    this.iv = iv;
    this.mode = mode;
    this.pattern = new CryptoPattern();
  }

  @api('(Landroid/media/MediaCodec$CryptoInfo$Pattern;)V', { since: 24 }) setPattern(
    pattern: CryptoPattern,
  ): void {
    this.pattern = pattern;
  }

  /** The size of the sample that it describes. */
  get size(): number {
    let size = 0;
    for (let index = 0; index < this.numSubSamples; index++)
      size +=
        (this.numBytesOfClearData?.[index] ?? 0) + (this.numBytesOfEncryptedData?.[index] ?? 0);
    return size;
  }
}

@java('android.media.MediaCodec$CryptoException', { since: 16 })
export class CryptoException extends RuntimeException {
  constructor(
    message: string | null = null,
    private code = 0,
  ) {
    super(message);
  }

  @api('<init>(ILjava/lang/String;)V') initCryptoException(
    code: number,
    message: string | null,
  ): this {
    this.code = code;
    return this.initThrowable(message);
  }

  @api('()I') getErrorCode(): number {
    return this.code;
  }
}
