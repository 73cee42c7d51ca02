import { api, java } from '@vm';
import { X500Principal } from '@java/javax/security/X500Principal';
import { BigInteger } from '@java/math/BigInteger';
import { CERTIFICATE_DEFAULTS } from '@java/security/device-store/self-signed';
import { AlgorithmParameterSpec } from '@java/security/spec/specs';
import { checkArgument, nonNull } from '@java/util/checks';
import type { JavaDate } from '@java/util/Date';
import { AuthorizedTerms, dateOf, timeOf } from './AuthorizedTerms';
import { namesOf, TermsBuilder } from './TermsBuilder';

@java('android.security.keystore.KeyGenParameterSpec', {
  since: 23,
  final: true,
  implements: [AlgorithmParameterSpec],
})
export class KeyGenParameterSpec extends AuthorizedTerms {
  @api('()Ljava/lang/String;') getKeystoreAlias(): string {
    return this.request.alias;
  }
  @api('()I') getKeySize(): number {
    return this.request.size ?? -1;
  }
  @api('()Ljava/security/spec/AlgorithmParameterSpec;') getAlgorithmParameterSpec(): object | null {
    return this.request.algorithmSpec ?? null;
  }
  @api('()Ljavax/security/auth/x500/X500Principal;') getCertificateSubject(): X500Principal {
    return this.request.subject ?? new X500Principal([CERTIFICATE_DEFAULTS.subject]);
  }
  @api('()Ljava/math/BigInteger;') getCertificateSerialNumber(): BigInteger {
    return new BigInteger(this.request.serial ?? CERTIFICATE_DEFAULTS.serial);
  }
  @api('()Ljava/util/Date;') getCertificateNotBefore(): JavaDate | null {
    return dateOf(this.request.notBefore ?? CERTIFICATE_DEFAULTS.notBefore);
  }
  @api('()Ljava/util/Date;') getCertificateNotAfter(): JavaDate | null {
    return dateOf(this.request.notAfter ?? CERTIFICATE_DEFAULTS.notAfter);
  }
  @api('()[B', { since: 24 }) getAttestationChallenge(): Int8Array | null {
    return this.demands.attestation?.slice() ?? null;
  }
  @api('()Z', { since: 28 }) isStrongBoxBacked(): boolean {
    return this.demands.strongBox ?? false;
  }
  @api('()Z') isDigestsSpecified(): boolean {
    return this.allowed.digests !== undefined;
  }
  @api('()Z') isRandomizedEncryptionRequired(): boolean {
    return !this.allowed.allowsRepeatableEncryption;
  }
  @api('()Z', { since: 28 }) isUnlockedDeviceRequired(): boolean {
    return this.demands.unlockedDevice ?? false;
  }
}

@java('android.security.keystore.KeyGenParameterSpec$Builder', { since: 23, final: true })
export class KeyGenParameterSpecBuilder extends TermsBuilder {
  @api('<init>(Ljava/lang/String;I)V') initBuilder(alias: string, purposes: number): this {
    checkArgument(
      nonNull(alias, 'keystoreAlias == null') !== '',
      'keystoreAlias must not be empty',
    );
    return this.describe({ alias }).allow({ purposes });
  }
  @api('(I)Landroid/security/keystore/KeyGenParameterSpec$Builder;') setKeySize(
    size: number,
  ): this {
    checkArgument(size >= 0, 'keySize < 0');
    return this.describe({ size });
  }
  @api(
    '(Ljava/security/spec/AlgorithmParameterSpec;)Landroid/security/keystore/KeyGenParameterSpec$Builder;',
  )
  setAlgorithmParameterSpec(spec: object): this {
    return this.describe({ algorithmSpec: nonNull(spec, 'spec == null') });
  }
  @api(
    '(Ljavax/security/auth/x500/X500Principal;)Landroid/security/keystore/KeyGenParameterSpec$Builder;',
  )
  setCertificateSubject(subject: X500Principal): this {
    return this.describe({ subject: nonNull(subject, 'subject == null') });
  }
  @api('(Ljava/math/BigInteger;)Landroid/security/keystore/KeyGenParameterSpec$Builder;')
  setCertificateSerialNumber(serial: BigInteger): this {
    return this.describe({ serial: nonNull(serial, 'serialNumber == null').value });
  }
  @api('(Ljava/util/Date;)Landroid/security/keystore/KeyGenParameterSpec$Builder;')
  setCertificateNotBefore(date: JavaDate): this {
    return this.describe({ notBefore: timeOf(nonNull(date, 'date == null')) });
  }
  @api('(Ljava/util/Date;)Landroid/security/keystore/KeyGenParameterSpec$Builder;')
  setCertificateNotAfter(date: JavaDate): this {
    return this.describe({ notAfter: timeOf(nonNull(date, 'date == null')) });
  }
  @api('([B)Landroid/security/keystore/KeyGenParameterSpec$Builder;', { since: 24 })
  setAttestationChallenge(challenge: Int8Array | null): this {
    return this.demand({ attestation: challenge?.slice() });
  }
  @api('(Z)Landroid/security/keystore/KeyGenParameterSpec$Builder;', { since: 28 })
  setIsStrongBoxBacked(strongBox: boolean): this {
    return this.demand({ strongBox });
  }
  @api('([Ljava/lang/String;)Landroid/security/keystore/KeyGenParameterSpec$Builder;') setDigests(
    names: string[] | null,
  ): this {
    return this.allow({ digests: namesOf(names) });
  }
  @api('([Ljava/lang/String;)Landroid/security/keystore/KeyGenParameterSpec$Builder;')
  setBlockModes(names: string[] | null): this {
    return this.allow({ blockModes: namesOf(names) });
  }
  @api('([Ljava/lang/String;)Landroid/security/keystore/KeyGenParameterSpec$Builder;')
  setEncryptionPaddings(names: string[] | null): this {
    return this.allow({ encryptionPaddings: namesOf(names) });
  }
  @api('([Ljava/lang/String;)Landroid/security/keystore/KeyGenParameterSpec$Builder;')
  setSignaturePaddings(names: string[] | null): this {
    return this.allow({ signaturePaddings: namesOf(names) });
  }
  @api('(Ljava/util/Date;)Landroid/security/keystore/KeyGenParameterSpec$Builder;')
  setKeyValidityStart(date: JavaDate | null): this {
    return this.allow({ validFrom: timeOf(date) });
  }
  @api('(Ljava/util/Date;)Landroid/security/keystore/KeyGenParameterSpec$Builder;')
  setKeyValidityEnd(date: JavaDate | null): this {
    return this.allow({ originationEnd: timeOf(date), consumptionEnd: timeOf(date) });
  }
  @api('(Ljava/util/Date;)Landroid/security/keystore/KeyGenParameterSpec$Builder;')
  setKeyValidityForOriginationEnd(date: JavaDate | null): this {
    return this.allow({ originationEnd: timeOf(date) });
  }
  @api('(Ljava/util/Date;)Landroid/security/keystore/KeyGenParameterSpec$Builder;')
  setKeyValidityForConsumptionEnd(date: JavaDate | null): this {
    return this.allow({ consumptionEnd: timeOf(date) });
  }
  @api('(Z)Landroid/security/keystore/KeyGenParameterSpec$Builder;')
  setRandomizedEncryptionRequired(isRequired: boolean): this {
    return this.allow({ allowsRepeatableEncryption: !isRequired });
  }
  @api('(Z)Landroid/security/keystore/KeyGenParameterSpec$Builder;') setUserAuthenticationRequired(
    authentication: boolean,
  ): this {
    return this.demand({ authentication });
  }
  @api('(I)Landroid/security/keystore/KeyGenParameterSpec$Builder;')
  @api(
    'setUserAuthenticationParameters(II)Landroid/security/keystore/KeyGenParameterSpec$Builder;',
    { since: 30 },
  )
  setUserAuthenticationValidityDurationSeconds(authenticationSeconds: number): this {
    return this.demand({ authenticationSeconds });
  }
  @api('(Z)Landroid/security/keystore/KeyGenParameterSpec$Builder;', { since: 24 })
  setInvalidatedByBiometricEnrollment(isInvalidated: boolean): this {
    return this.demand({ outlastsEnrollment: !isInvalidated });
  }
  @api('(Z)Landroid/security/keystore/KeyGenParameterSpec$Builder;', { since: 28 })
  setUnlockedDeviceRequired(unlockedDevice: boolean): this {
    return this.demand({ unlockedDevice });
  }
  @api('()Landroid/security/keystore/KeyGenParameterSpec;') build(): KeyGenParameterSpec {
    return new KeyGenParameterSpec(this.request, this.demands);
  }
}
