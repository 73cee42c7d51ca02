import { api, classOf, clock, gap, java, JavaObject } from '@vm';
import type { InputStream } from '@java/io/InputStream';
import { SnapshotIterator, type Enumeration } from '@java/util/Iterator';
import { systemAuthorities } from './cert/authorities';
import type { Certificate } from './cert/Certificate';
import { PrivateKey, type Key } from './Key';
import { KeyStoreException, UnrecoverableKeyException } from './key-exceptions';
import {
  chosenProvider,
  DEVICE_STORE,
  systemProvider,
  type Provider,
  type ProviderChoice,
} from './Provider';
import type { Class } from '@java/lang/Class';
import { checkArgument, nonNull } from '@java/util/checks';
import { JavaDate } from '@java/util/Date';
import { keyStoreExists } from '@rules/users';
import { DeviceEntries } from './device-store/DeviceEntries';
import {
  PasswordProtection,
  PrivateKeyEntry,
  SecretKeyEntry,
  TrustedCertificateEntry,
  type Entries,
  type Entry,
} from './store-entries';

const passwordOf = (protection: object | null) =>
  protection instanceof PasswordProtection ? protection.getPassword() : null;

function javaEntry({ key, chain }: Entry): object {
  if (!key) return new TrustedCertificateEntry().initTrustedCertificateEntry(chain[0]);
  return PrivateKey.is(key)
    ? new PrivateKeyEntry().initPrivateKeyEntry(key, chain)
    : new SecretKeyEntry().initSecretKeyEntry(key);
}

/** A store in memory, or the device's own. Reading one from a file, or writing one, is a gap. */
@java('java.security.KeyStore')
export class KeyStore extends JavaObject {
  private loaded: Entries | null = null;

  constructor(private readonly type: string) {
    super();
  }

  @api('(Ljava/lang/String;)Ljava/security/KeyStore;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/security/KeyStore;')
  @api('(Ljava/lang/String;Ljava/security/Provider;)Ljava/security/KeyStore;')
  static getInstance(algorithm: string, provider?: ProviderChoice): KeyStore {
    chosenProvider(provider);
    if (/^AndroidKeyStore$/i.test(algorithm) && keyStoreExists.noted())
      return new KeyStore(DEVICE_STORE);
    if (/^(bks|pkcs12|bouncycastle|AndroidCAStore)$/i.test(algorithm))
      return new KeyStore(algorithm);
    throw new KeyStoreException(`${algorithm} not found`);
  }
  @api('()Ljava/lang/String;') static getDefaultType(): string {
    return 'BKS';
  }
  @api('()Ljava/lang/String;') getType(): string {
    return this.type;
  }
  @api('()Ljava/security/Provider;') getProvider(): Provider {
    return this.type === DEVICE_STORE ? chosenProvider(DEVICE_STORE) : systemProvider();
  }
  @api('(Ljava/io/InputStream;[C)V') @api('(Ljava/security/KeyStore$LoadStoreParameter;)V') load(
    source: InputStream | null,
  ): void {
    checkArgument(!source || this.type !== DEVICE_STORE, 'InputStream not supported');
    if (source) gap(`Reading a ${this.type} key store`);
    this.loaded = this.type === DEVICE_STORE ? new DeviceEntries() : new Map<string, Entry>();
    if (/^AndroidCAStore$/i.test(this.type))
      systemAuthorities().forEach((each, index) =>
        this.setCertificateEntry(`system:${index}`, each),
      );
  }
  @api('()Ljava/util/Enumeration;') aliases(): Enumeration<string> {
    return new SnapshotIterator([...this.entries.keys()]);
  }
  @api('()I') size(): number {
    return [...this.entries.keys()].length;
  }
  @api('(Ljava/lang/String;)Z') containsAlias(alias: string): boolean {
    return [...this.entries.keys()].includes(alias);
  }
  @api('(Ljava/lang/String;)V') deleteEntry(alias: string): void {
    this.entries.delete(alias);
  }
  @api('(Ljava/lang/String;)Z') isKeyEntry(alias: string): boolean {
    return Boolean(this.entries.get(alias)?.key);
  }
  @api('(Ljava/lang/String;)Z') isCertificateEntry(alias: string): boolean {
    return this.entries.get(alias)?.key === null;
  }
  @api('(Ljava/lang/String;Ljava/security/cert/Certificate;)V') setCertificateEntry(
    alias: string,
    certificate: Certificate,
  ): void {
    this.entries.set(alias, {
      key: null,
      password: '',
      chain: [certificate],
      created: clock.currentTimeMillis(),
    });
  }
  @api('(Ljava/lang/String;)Ljava/security/cert/Certificate;') getCertificate(
    alias: string,
  ): Certificate | null {
    return this.entries.get(alias)?.chain[0] ?? null;
  }
  @api('(Ljava/security/cert/Certificate;)Ljava/lang/String;') getCertificateAlias(
    certificate: Certificate,
  ): string | null {
    return (
      [...this.entries.keys()].find((alias) => certificate.equals(this.getCertificate(alias))) ??
      null
    );
  }
  @api('(Ljava/lang/String;)[Ljava/security/cert/Certificate;') getCertificateChain(
    alias: string,
  ): Certificate[] | null {
    const entry = this.entries.get(alias);
    return entry?.key && entry.chain.length > 0 ? [...entry.chain] : null;
  }
  @api('(Ljava/lang/String;Ljava/security/Key;[C[Ljava/security/cert/Certificate;)V') setKeyEntry(
    alias: string,
    key: Key,
    password: Uint16Array | null,
    chain: Certificate[] | null,
    protection?: object | null,
  ): void {
    const entry = { key, password: password?.join() ?? '', chain: [...(chain ?? [])] };
    this.entries.set(alias, { ...entry, created: clock.currentTimeMillis() }, protection);
  }
  @api('(Ljava/lang/String;[C)Ljava/security/Key;') getKey(
    alias: string,
    password: Uint16Array | null,
  ): Key | null {
    const entry = this.entries.get(alias);
    if (entry?.key && entry.password !== null && entry.password !== (password?.join() ?? ''))
      throw new UnrecoverableKeyException('no match');
    return entry?.key ?? null;
  }
  @api('(Ljava/lang/String;)Ljava/util/Date;') getCreationDate(alias: string): JavaDate | null {
    const entry = this.entries.get(alias);
    return entry ? new JavaDate(entry.created) : null;
  }
  @api(
    '(Ljava/lang/String;Ljava/security/KeyStore$ProtectionParameter;)Ljava/security/KeyStore$Entry;',
  )
  getEntry(alias: string, protection: object | null): object | null {
    const entry = this.entries.get(nonNull(alias, 'invalid null input'));
    if (entry?.key) this.getKey(alias, passwordOf(protection));
    return entry ? javaEntry(entry) : null;
  }
  @api(
    '(Ljava/lang/String;Ljava/security/KeyStore$Entry;Ljava/security/KeyStore$ProtectionParameter;)V',
  )
  setEntry(alias: string, entry: object, protection: object | null): void {
    const password = passwordOf(protection);
    if (entry instanceof TrustedCertificateEntry)
      this.setCertificateEntry(alias, entry.getTrustedCertificate());
    else if (entry instanceof SecretKeyEntry)
      this.setKeyEntry(alias, entry.getSecretKey(), password, null, protection);
    else if (entry instanceof PrivateKeyEntry)
      this.setKeyEntry(
        alias,
        entry.getPrivateKey(),
        password,
        entry.getCertificateChain(),
        protection,
      );
    else throw new KeyStoreException('unsupported entry type');
  }
  @api('(Ljava/lang/String;Ljava/lang/Class;)Z') entryInstanceOf(
    alias: string,
    { type }: Class,
  ): boolean {
    const entry = this.entries.get(alias);
    return entry !== undefined && classOf(javaEntry(entry)) === type;
  }

  get contents(): Entry[] {
    return [...this.entries.keys()].flatMap((alias) => this.entries.get(alias) ?? []);
  }

  private get entries(): Entries {
    if (!this.loaded) throw new KeyStoreException('Uninitialized keystore');
    return this.loaded;
  }
}
