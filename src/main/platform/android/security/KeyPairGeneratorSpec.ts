/** The terms of a key from level 18 to 22. */
import { api, java, JavaObject } from '@vm';
import type { X500Principal } from '@java/javax/security/X500Principal';
import { IllegalStateException } from '@java/lang/exceptions';
import { BigInteger } from '@java/math/BigInteger';
import { KeyTerms, type KeyRequest } from '@java/security/device-store/terms';
import { NoSuchAlgorithmException } from '@java/security/exceptions';
import { AlgorithmParameterSpec } from '@java/security/spec/specs';
import { ProtectionParameter } from '@java/security/store-entries';
import { checkArgument, nonNull } from '@java/util/checks';
import type { JavaDate } from '@java/util/Date';
import type { Context } from '../content/Context';
import { dateOf, hasSecureLock, timeOf } from './keystore/AuthorizedTerms';

function checkEncryptable(isRequired: boolean): void {
  if (isRequired && !hasSecureLock())
    throw new IllegalStateException(
      'Android keystore must be in initialized and unlocked state if encryption is required',
    );
}

@java('android.security.KeyPairGeneratorSpec', {
  since: 18,
  final: true,
  implements: [AlgorithmParameterSpec],
})
export class KeyPairGeneratorSpec extends KeyTerms {
  constructor(
    request: KeyRequest,
    private readonly context: Context | null,
    private readonly encrypted: boolean,
  ) {
    super(request);
  }

  @api('()Landroid/content/Context;') getContext(): Context | null {
    return this.context;
  }
  @api('()Ljava/lang/String;') getKeystoreAlias(): string {
    return this.request.alias;
  }
  @api('()Ljava/lang/String;', { since: 19 }) getKeyType(): string | null {
    return this.request.keyType ?? null;
  }
  @api('()I', { since: 19 }) getKeySize(): number {
    return this.request.size ?? -1;
  }
  @api('()Ljava/security/spec/AlgorithmParameterSpec;', { since: 19 }) getAlgorithmParameterSpec():
    object | null {
    return this.request.algorithmSpec ?? null;
  }
  @api('()Ljavax/security/auth/x500/X500Principal;') getSubjectDN(): X500Principal | null {
    return this.request.subject ?? null;
  }
  @api('()Ljava/math/BigInteger;') getSerialNumber(): BigInteger {
    return new BigInteger(this.request.serial);
  }
  @api('()Ljava/util/Date;') getStartDate(): JavaDate | null {
    return dateOf(this.request.notBefore);
  }
  @api('()Ljava/util/Date;') getEndDate(): JavaDate | null {
    return dateOf(this.request.notAfter);
  }
  @api('()Z') isEncryptionRequired(): boolean {
    return this.encrypted;
  }

  override checkDevice(): void {
    checkEncryptable(this.encrypted);
  }
}

@java('android.security.KeyPairGeneratorSpec$Builder', { since: 18, final: true })
export class KeyPairGeneratorSpecBuilder extends JavaObject {
  private readonly request: KeyRequest = { alias: '', authorizations: null };
  private context: Context | null = null;
  private encrypted = false;

  @api('<init>(Landroid/content/Context;)V') initBuilder(context: Context | null): this {
    this.context = nonNull(context, 'context == null');
    return this;
  }
  @api('(Ljava/lang/String;)Landroid/security/KeyPairGeneratorSpec$Builder;') setAlias(
    alias: string,
  ): this {
    return this.with({ alias: nonNull(alias, 'alias == null') });
  }
  @api('(Ljava/lang/String;)Landroid/security/KeyPairGeneratorSpec$Builder;', { since: 19 })
  setKeyType(keyType: string): this {
    if (!/^(rsa|ec|dsa)$/i.test(nonNull(keyType, 'keyType == null')))
      throw new NoSuchAlgorithmException(`Unsupported key type: ${keyType}`);
    return this.with({ keyType: keyType.toUpperCase() });
  }
  @api('(I)Landroid/security/KeyPairGeneratorSpec$Builder;', { since: 19 }) setKeySize(
    size: number,
  ): this {
    checkArgument(size >= 0, 'keySize < 0');
    return this.with({ size });
  }
  @api(
    '(Ljava/security/spec/AlgorithmParameterSpec;)Landroid/security/KeyPairGeneratorSpec$Builder;',
    { since: 19 },
  )
  setAlgorithmParameterSpec(spec: object): this {
    return this.with({ algorithmSpec: nonNull(spec, 'spec == null') });
  }
  @api('(Ljavax/security/auth/x500/X500Principal;)Landroid/security/KeyPairGeneratorSpec$Builder;')
  setSubject(subject: X500Principal): this {
    return this.with({ subject: nonNull(subject, 'subject == null') });
  }
  @api('(Ljava/math/BigInteger;)Landroid/security/KeyPairGeneratorSpec$Builder;') setSerialNumber(
    serial: BigInteger,
  ): this {
    return this.with({ serial: nonNull(serial, 'serialNumber == null').value });
  }
  @api('(Ljava/util/Date;)Landroid/security/KeyPairGeneratorSpec$Builder;') setStartDate(
    date: JavaDate,
  ): this {
    return this.with({ notBefore: timeOf(nonNull(date, 'startDate == null')) });
  }
  @api('(Ljava/util/Date;)Landroid/security/KeyPairGeneratorSpec$Builder;') setEndDate(
    date: JavaDate,
  ): this {
    return this.with({ notAfter: timeOf(nonNull(date, 'endDate == null')) });
  }
  @api('()Landroid/security/KeyPairGeneratorSpec$Builder;') setEncryptionRequired(): this {
    this.encrypted = true;
    return this;
  }

  @api('()Landroid/security/KeyPairGeneratorSpec;') build(): KeyPairGeneratorSpec {
    const { alias, subject, serial, notBefore, notAfter } = this.request;
    checkArgument(alias !== '', 'keyStoreAlias must not be empty');
    const required = {
      subjectDN: subject,
      serialNumber: serial,
      startDate: notBefore,
      endDate: notAfter,
    };
    for (const [name, value] of Object.entries(required))
      checkArgument(value !== undefined, `${name} == null`);
    checkArgument(Number(notAfter) >= Number(notBefore), 'endDate < startDate');
    return new KeyPairGeneratorSpec({ ...this.request }, this.context, this.encrypted);
  }

  private with(parts: Partial<KeyRequest>): this {
    Object.assign(this.request, parts);
    return this;
  }
}

@java('android.security.KeyStoreParameter', {
  since: 18,
  final: true,
  implements: [ProtectionParameter],
})
export class KeyStoreParameter extends KeyTerms {
  constructor(private readonly encrypted: boolean) {
    super({ alias: '', authorizations: null });
  }

  @api('()Z') isEncryptionRequired(): boolean {
    return this.encrypted;
  }

  override checkDevice(): void {
    checkEncryptable(this.encrypted);
  }
}

@java('android.security.KeyStoreParameter$Builder', { since: 18, final: true })
export class KeyStoreParameterBuilder extends JavaObject {
  private encrypted = false;

  @api('<init>(Landroid/content/Context;)V') initBuilder(context: Context | null): this {
    nonNull(context, 'context == null');
    return this;
  }
  @api('(Z)Landroid/security/KeyStoreParameter$Builder;') setEncryptionRequired(
    isRequired: boolean,
  ): this {
    this.encrypted = isRequired;
    return this;
  }
  @api('()Landroid/security/KeyStoreParameter;') build(): KeyStoreParameter {
    return new KeyStoreParameter(this.encrypted);
  }
}
