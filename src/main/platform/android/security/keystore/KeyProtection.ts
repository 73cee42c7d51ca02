import { api, java } from '@vm';
import { ProtectionParameter } from '@java/security/store-entries';
import type { JavaDate } from '@java/util/Date';
import { AuthorizedTerms, timeOf } from './AuthorizedTerms';
import { namesOf, TermsBuilder } from './TermsBuilder';

@java('android.security.keystore.KeyProtection', {
  since: 23,
  final: true,
  implements: [ProtectionParameter],
})
export class KeyProtection extends AuthorizedTerms {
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

@java('android.security.keystore.KeyProtection$Builder', { since: 23, final: true })
export class KeyProtectionBuilder extends TermsBuilder {
  @api('<init>(I)V') initBuilder(purposes: number): this {
    return this.allow({ purposes });
  }
  @api('([Ljava/lang/String;)Landroid/security/keystore/KeyProtection$Builder;') setDigests(
    names: string[] | null,
  ): this {
    return this.allow({ digests: namesOf(names) });
  }
  @api('([Ljava/lang/String;)Landroid/security/keystore/KeyProtection$Builder;') setBlockModes(
    names: string[] | null,
  ): this {
    return this.allow({ blockModes: namesOf(names) });
  }
  @api('([Ljava/lang/String;)Landroid/security/keystore/KeyProtection$Builder;')
  setEncryptionPaddings(names: string[] | null): this {
    return this.allow({ encryptionPaddings: namesOf(names) });
  }
  @api('([Ljava/lang/String;)Landroid/security/keystore/KeyProtection$Builder;')
  setSignaturePaddings(names: string[] | null): this {
    return this.allow({ signaturePaddings: namesOf(names) });
  }
  @api('(Ljava/util/Date;)Landroid/security/keystore/KeyProtection$Builder;') setKeyValidityStart(
    date: JavaDate | null,
  ): this {
    return this.allow({ validFrom: timeOf(date) });
  }
  @api('(Ljava/util/Date;)Landroid/security/keystore/KeyProtection$Builder;') setKeyValidityEnd(
    date: JavaDate | null,
  ): this {
    return this.allow({ originationEnd: timeOf(date), consumptionEnd: timeOf(date) });
  }
  @api('(Ljava/util/Date;)Landroid/security/keystore/KeyProtection$Builder;')
  setKeyValidityForOriginationEnd(date: JavaDate | null): this {
    return this.allow({ originationEnd: timeOf(date) });
  }
  @api('(Ljava/util/Date;)Landroid/security/keystore/KeyProtection$Builder;')
  setKeyValidityForConsumptionEnd(date: JavaDate | null): this {
    return this.allow({ consumptionEnd: timeOf(date) });
  }
  @api('(Z)Landroid/security/keystore/KeyProtection$Builder;') setRandomizedEncryptionRequired(
    isRequired: boolean,
  ): this {
    return this.allow({ allowsRepeatableEncryption: !isRequired });
  }
  @api('(Z)Landroid/security/keystore/KeyProtection$Builder;') setUserAuthenticationRequired(
    authentication: boolean,
  ): this {
    return this.demand({ authentication });
  }
  @api('(I)Landroid/security/keystore/KeyProtection$Builder;')
  @api('setUserAuthenticationParameters(II)Landroid/security/keystore/KeyProtection$Builder;', {
    since: 30,
  })
  setUserAuthenticationValidityDurationSeconds(authenticationSeconds: number): this {
    return this.demand({ authenticationSeconds });
  }
  @api('(Z)Landroid/security/keystore/KeyProtection$Builder;', { since: 24 })
  setInvalidatedByBiometricEnrollment(isInvalidated: boolean): this {
    return this.demand({ outlastsEnrollment: !isInvalidated });
  }
  @api('(Z)Landroid/security/keystore/KeyProtection$Builder;', { since: 28 })
  setUnlockedDeviceRequired(unlockedDevice: boolean): this {
    return this.demand({ unlockedDevice });
  }
  @api('()Landroid/security/keystore/KeyProtection;') build(): KeyProtection {
    return new KeyProtection(this.request, this.demands);
  }
}
