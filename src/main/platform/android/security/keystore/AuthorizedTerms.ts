import { api, gap, javaPart } from '@vm';
import { IllegalStateException } from '@java/lang/exceptions';
import { KeyTerms, type Authorizations, type KeyRequest } from '@java/security/device-store/terms';
import { InvalidAlgorithmParameterException } from '@java/security/key-exceptions';
import { JavaDate } from '@java/util/Date';
import { secureSettings } from '../../provider/SettingsTable';
import { StrongBoxUnavailableException } from './exceptions';

export const dateOf = (time?: number) => (time === undefined ? null : new JavaDate(time));
export const timeOf = (date: JavaDate | null) => (date ? Number(date.getTime()) : undefined);
export const hasSecureLock = () => secureSettings.get('lockscreen.kind') === 'pin';

/** What an app can ask of the device that keeps its key. */
export interface Demands {
  authentication?: boolean;
  authenticationSeconds?: number;
  outlastsEnrollment?: boolean;
  unlockedDevice?: boolean;
  strongBox?: boolean;
  attestation?: Int8Array | null;
}

@javaPart(
  'android.security.keystore.KeyGenParameterSpec',
  'android.security.keystore.KeyProtection',
  'android.security.keystore.KeyInfo',
)
export abstract class AuthorizedTerms extends KeyTerms {
  constructor(
    request: KeyRequest = { alias: '', authorizations: null },
    protected readonly demands: Demands = {},
  ) {
    super(request);
  }

  /** A key from before level 23 has every purpose. */
  protected get allowed(): Authorizations {
    return this.request.authorizations ?? { purposes: 15 };
  }

  @api('()I') getPurposes(): number {
    return this.allowed.purposes;
  }
  @api('()[Ljava/lang/String;') getDigests(): string[] {
    return [...(this.allowed.digests ?? [])];
  }
  @api('()[Ljava/lang/String;') getBlockModes(): string[] {
    return [...(this.allowed.blockModes ?? [])];
  }
  @api('()[Ljava/lang/String;') getEncryptionPaddings(): string[] {
    return [...(this.allowed.encryptionPaddings ?? [])];
  }
  @api('()[Ljava/lang/String;') getSignaturePaddings(): string[] {
    return [...(this.allowed.signaturePaddings ?? [])];
  }
  @api('()Ljava/util/Date;') getKeyValidityStart(): JavaDate | null {
    return dateOf(this.allowed.validFrom);
  }
  @api('()Ljava/util/Date;') getKeyValidityForOriginationEnd(): JavaDate | null {
    return dateOf(this.allowed.originationEnd);
  }
  @api('()Ljava/util/Date;') getKeyValidityForConsumptionEnd(): JavaDate | null {
    return dateOf(this.allowed.consumptionEnd);
  }
  @api('()Z') isUserAuthenticationRequired(): boolean {
    return this.demands.authentication ?? false;
  }
  @api('()I') getUserAuthenticationValidityDurationSeconds(): number {
    return this.demands.authenticationSeconds ?? -1;
  }
  @api('()Z', { since: 24 }) isInvalidatedByBiometricEnrollment(): boolean {
    return !this.demands.outlastsEnrollment;
  }

  override checkDevice(): void {
    const { authentication, unlockedDevice, strongBox, attestation } = this.demands;
    if (strongBox) throw new StrongBoxUnavailableException('This device has no StrongBox');
    if (authentication && !hasSecureLock()) {
      const cause = new IllegalStateException(
        'Secure lock screen must be enabled to create keys requiring user authentication',
      );
      throw new InvalidAlgorithmParameterException(cause.toString(), cause);
    }
    if (authentication || (unlockedDevice && hasSecureLock()))
      gap('Keys that are bound to the lock screen');
    if (attestation) gap('Key attestation');
  }
}
