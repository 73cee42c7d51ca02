import type { Parcel } from '@android/os/Parcel';
import { Parcelable, parcelCreator } from '@android/os/Parcelable';
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { X509Certificate } from '@java/security/cert/Certificate';
import type { Key } from '@java/security/Key';
import { api, field, java, JavaObject } from '@vm';

export const NO_EAP = -1;
const LAST_EAP = 7;
const LAST_PHASE_2 = 7;

const BLANK = {
  eap: NO_EAP,
  phase2: 0,
  identity: '',
  anonymousIdentity: '',
  password: '',
  subjectMatch: '',
  altSubjectMatch: '',
  domainSuffixMatch: '',
  realm: '',
  plmn: '',
};
export type EnterpriseValues = typeof BLANK;

@java('android.net.wifi.WifiEnterpriseConfig', {
  since: 18,
  newable: true,
  implements: [Parcelable],
})
export class WifiEnterpriseConfig extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) =>
    new WifiEnterpriseConfig().initCopy(parcel.buffer.readObject() as WifiEnterpriseConfig),
  );

  values = { ...BLANK };
  private authority: X509Certificate | null = null;
  private client: { key: Key; certificate: X509Certificate } | null = null;

  @api('<init>(Landroid/net/wifi/WifiEnterpriseConfig;)V') initCopy(
    source: WifiEnterpriseConfig,
  ): this {
    this.values = { ...source.values };
    this.authority = source.authority;
    this.client = source.client;
    return this;
  }

  @api('()I') getEapMethod(): number {
    return this.values.eap;
  }

  @api('(I)V') setEapMethod(method: number): void {
    if (method < 0 || method > LAST_EAP) throw new IllegalArgumentException('Unknown EAP method');
    this.values.eap = method;
  }

  @api('()I') getPhase2Method(): number {
    return this.values.phase2;
  }

  @api('(I)V') setPhase2Method(method: number): void {
    if (method < 0 || method > LAST_PHASE_2)
      throw new IllegalArgumentException('Unknown Phase 2 method');
    this.values.phase2 = method;
  }

  @api('()Ljava/lang/String;') getIdentity(): string {
    return this.values.identity;
  }

  @api('(Ljava/lang/String;)V') setIdentity(value: string | null): void {
    this.values.identity = value ?? '';
  }

  @api('()Ljava/lang/String;') getAnonymousIdentity(): string {
    return this.values.anonymousIdentity;
  }

  @api('(Ljava/lang/String;)V') setAnonymousIdentity(value: string | null): void {
    this.values.anonymousIdentity = value ?? '';
  }

  @api('()Ljava/lang/String;') getPassword(): string {
    return this.values.password;
  }

  @api('(Ljava/lang/String;)V') setPassword(value: string | null): void {
    this.values.password = value ?? '';
  }

  @api('()Ljava/lang/String;') getSubjectMatch(): string {
    return this.values.subjectMatch;
  }

  @api('(Ljava/lang/String;)V') setSubjectMatch(value: string | null): void {
    this.values.subjectMatch = value ?? '';
  }

  @api('()Ljava/lang/String;', { since: 23 }) getAltSubjectMatch(): string {
    return this.values.altSubjectMatch;
  }

  @api('(Ljava/lang/String;)V', { since: 23 }) setAltSubjectMatch(value: string | null): void {
    this.values.altSubjectMatch = value ?? '';
  }

  @api('()Ljava/lang/String;', { since: 23 }) getDomainSuffixMatch(): string {
    return this.values.domainSuffixMatch;
  }

  @api('(Ljava/lang/String;)V', { since: 23 }) setDomainSuffixMatch(value: string | null): void {
    this.values.domainSuffixMatch = value ?? '';
  }

  @api('()Ljava/lang/String;', { since: 23 }) getRealm(): string {
    return this.values.realm;
  }

  @api('(Ljava/lang/String;)V', { since: 23 }) setRealm(value: string | null): void {
    this.values.realm = value ?? '';
  }

  @api('()Ljava/lang/String;', { since: 23 }) getPlmn(): string {
    return this.values.plmn;
  }

  @api('(Ljava/lang/String;)V', { since: 23 }) setPlmn(value: string | null): void {
    this.values.plmn = value ?? '';
  }

  @api('()Ljava/security/cert/X509Certificate;') getCaCertificate(): X509Certificate | null {
    return this.authority;
  }

  @api('(Ljava/security/cert/X509Certificate;)V') setCaCertificate(
    certificate: X509Certificate | null,
  ): void {
    this.authority = certificate;
  }

  @api('()Ljava/security/cert/X509Certificate;') getClientCertificate(): X509Certificate | null {
    return this.client?.certificate ?? null;
  }

  @api('(Ljava/security/PrivateKey;Ljava/security/cert/X509Certificate;)V') setClientKeyEntry(
    key: Key | null,
    certificate: X509Certificate | null,
  ): void {
    if (certificate && !key)
      throw new IllegalArgumentException('Client cert without a private key');
    this.client = key && certificate && { key, certificate };
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.buffer.writeObject(new WifiEnterpriseConfig().initCopy(this));
  }
}
