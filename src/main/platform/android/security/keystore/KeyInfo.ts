import { api, java } from '@vm';
import { KeySpec } from '@java/security/spec/specs';
import { AuthorizedTerms } from './AuthorizedTerms';

const Origin = { GENERATED: 1, IMPORTED: 2 };
const SECURITY_LEVEL_SOFTWARE = 0;

@java('android.security.keystore.KeyInfo', { since: 23, implements: [KeySpec] })
export class KeyInfo extends AuthorizedTerms {
  isImported = false;

  @api('()Ljava/lang/String;') getKeystoreAlias(): string {
    return this.request.alias;
  }
  @api('()I') getKeySize(): number {
    return this.request.size ?? 0;
  }
  @api('()I') getOrigin(): number {
    return this.isImported ? Origin.IMPORTED : Origin.GENERATED;
  }
  @api('()Z')
  @api('isUserAuthenticationRequirementEnforcedBySecureHardware()Z')
  isInsideSecureHardware(): boolean {
    return false;
  }
  @api('()I', { since: 31 }) getSecurityLevel(): number {
    return SECURITY_LEVEL_SOFTWARE;
  }
}
