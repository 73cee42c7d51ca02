import { hostCrypto } from '@apk/load-later';
import { unsignedBytes } from '@java/io/bytes';
import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import { checkArgument } from '@java/util/checks';
import type { UUID } from '@java/util/UUID';
import { api, gap, java, JavaObject } from '@vm';
import { CryptoError, CryptoException, CryptoMode, type CryptoInfo } from './CryptoInfo';
import { hexOf, isClearKey, KEY_SIZE, openSessions } from './drm/clear-key';
import { MediaCryptoException } from './drm/exceptions';

@java('android.media.MediaCrypto', { since: 16, final: true })
export class MediaCrypto extends JavaObject {
  private session = '';
  private isReleased = false;

  @api('(Ljava/util/UUID;)Z') static isCryptoSchemeSupported(uuid: UUID): boolean {
    return isClearKey(uuid);
  }

  /** With no session, one must be set before a sample is decrypted. */
  @api('<init>(Ljava/util/UUID;[B)V') initMediaCrypto(uuid: UUID, session: Int8Array | null): this {
    if (!isClearKey(uuid))
      throw new MediaCryptoException(`Failed to instantiate crypto object for ${uuid.toString()}`);
    if (session?.length) this.setMediaDrmSession(session);
    return this;
  }

  @api('([B)V', { since: 23 }) setMediaDrmSession(session: Int8Array): void {
    if (!openSessions().has(hexOf(session))) throw new MediaCryptoException('Session not opened');
    this.session = hexOf(session);
  }

  @api('(Ljava/lang/String;)Z') requiresSecureDecoderComponent(mime: string | null): boolean {
    this.checkLive();
    checkArgument(mime !== null);
    return false;
  }

  @api('()V') release(): void {
    this.isReleased = true;
  }

  /** Gives a copy in the clear. The encrypted parts of a sample are one stream of the cipher. */
  decrypt(sample: Uint8Array, info: CryptoInfo): Uint8Array {
    this.checkLive();
    const { numSubSamples, numBytesOfClearData: clear, numBytesOfEncryptedData: encrypted } = info;
    const isWhole = [clear, encrypted].every(
      (sizes) => !sizes || (sizes.length >= numSubSamples && sizes.every((size) => size >= 0)),
    );
    if (numSubSamples <= 0 || !(clear ?? encrypted) || !isWhole || info.size > sample.length)
      throw new IllegalArgumentException('The subsamples do not fit the buffer');
    const result = sample.slice(0, info.size);
    if (info.mode === CryptoMode.UNENCRYPTED || !encrypted?.some(Boolean)) return result;

    const cipher = this.cipherFor(info);
    for (let index = 0, at = 0; index < numSubSamples; at += encrypted[index++]) {
      at += clear?.[index] ?? 0;
      result.set(cipher.update(result.subarray(at, at + encrypted[index])), at);
    }
    return result;
  }

  private cipherFor({ mode, key, iv, pattern }: CryptoInfo): {
    update(bytes: Uint8Array): Uint8Array;
  } {
    if (mode !== CryptoMode.AES_CTR)
      throw new CryptoException('ClearKey has only AES-CTR', CryptoError.UNSUPPORTED_OPERATION);
    if (pattern.getSkipBlocks() > 0) gap('Decrypting samples by a pattern');
    if (key?.length !== KEY_SIZE || iv?.length !== KEY_SIZE)
      throw new IllegalArgumentException('The key identifier and the IV must have 16 bytes');
    const keys = openSessions().get(this.session);
    if (!keys) throw new CryptoException('Session not opened', CryptoError.SESSION_NOT_OPENED);
    const secret = keys.get(hexOf(key));
    if (!secret) throw new CryptoException('Crypto key not available', CryptoError.NO_KEY);
    return hostCrypto().createDecipheriv('aes-128-ctr', secret, unsignedBytes(iv));
  }

  private checkLive(): void {
    if (this.isReleased) throw new IllegalStateException('The MediaCrypto has been released');
  }
}
