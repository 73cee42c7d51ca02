import { api, field, java, JavaObject } from '@vm';
import { signedBytes, unsignedBytes } from '@java/io/bytes';
import { checkArgument } from '@java/util/checks';
import { Parcelable } from '../../os/Parcelable';
import { ParcelledValue, valueCreator } from '../../os/ParcelledValue';

@java('android.content.pm.Signature', { implements: [Parcelable] })
export class Signature extends ParcelledValue {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = valueCreator<Signature>();
  private hex = '';

  @api('<init>([B)V') @api('<init>(Ljava/lang/String;)V') initSignature(
    source: Int8Array | string,
  ): this {
    this.hex =
      typeof source === 'string'
        ? source.toLowerCase()
        : Buffer.from(unsignedBytes(source)).toString('hex');
    checkArgument(/^([\da-f]{2})*$/.test(this.hex), 'text is not an even number of hex digits');
    return this;
  }

  @api('()[B') toByteArray(): Int8Array {
    return signedBytes(Buffer.from(this.hex, 'hex')).slice();
  }

  @api('()Ljava/lang/String;') toCharsString(): string {
    return this.hex;
  }

  @api('()[C') toChars(): Uint16Array {
    return Uint16Array.from(this.hex, (char) => char.charCodeAt(0));
  }

  override equals(other: unknown): boolean {
    return other instanceof Signature && other.hex === this.hex;
  }

  override hashCode(): number {
    return this.toByteArray().reduce((hash, byte) => (Math.imul(hash, 31) + byte) | 0, 1);
  }
}

@java('android.content.pm.SigningInfo', { since: 28, newable: true })
export class SigningInfo extends JavaObject {
  constructor(private readonly signers: Signature[] = []) {
    super();
  }

  @api('()Z') hasMultipleSigners(): boolean {
    return this.signers.length > 1;
  }

  @api('()[Landroid/content/pm/Signature;') getApkContentsSigners(): Signature[] {
    return [...this.signers];
  }

  @api('()[Landroid/content/pm/Signature;') getSigningCertificateHistory(): Signature[] | null {
    return this.hasMultipleSigners() ? null : [...this.signers];
  }
}
