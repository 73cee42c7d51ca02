import { api, gap, java, JavaObject, javaPart, processLocal } from '@vm';
import { checkArgument, nonNull } from '@java/util/checks';
import { Properties } from '@java/util/Properties';
import { NoSuchAlgorithmException } from './exceptions';
import { NoSuchProviderException } from './key-exceptions';
import { keyStoreExists, keyStoreTakesSecretKeys } from '@rules/users';

@java('java.security.Provider', { abstract: {} })
export class Provider extends Properties {
  private name = '';
  private providerVersion = 0;
  private info = '';

  @api('<init>(Ljava/lang/String;DLjava/lang/String;)V') initProvider(
    name: string,
    version: number,
    info: string,
  ): this {
    this.name = name;
    this.providerVersion = version;
    this.info = info;
    return this;
  }
  @api('()Ljava/lang/String;') getName(): string {
    return this.name;
  }
  @api('()D') getVersion(): number {
    return this.providerVersion;
  }
  @api('()Ljava/lang/String;') getInfo(): string {
    return this.info;
  }
  override toString(): string {
    return `${this.name} version ${this.providerVersion.toFixed(1)}`;
  }
}

/** Android's providers are names for one set of algorithms here. */
@java('com.android.org.conscrypt.OpenSSLProvider', { hidden: true })
class SystemProvider extends Provider {}

export const DEVICE_STORE = 'AndroidKeyStore';

export const isDeviceStore = (provider: Provider) => provider.getName() === DEVICE_STORE;

const state = processLocal(() => {
  const names = ['AndroidOpenSSL', 'BC', 'HarmonyJSSE'];
  if (keyStoreExists()) names.push(DEVICE_STORE);
  if (keyStoreTakesSecretKeys()) names.push('AndroidKeyStoreBCWorkaround');
  const own = names.map((name) =>
    new SystemProvider().initProvider(name, 1, "Android's security provider"),
  );
  return { first: own[0], providers: own as Provider[], properties: new Map<string, string>() };
});

export const systemProvider = (): Provider => state().first;

export type ProviderChoice = Provider | string | null;

/** The provider that a `getInstance` names, if it names one. */
export function chosenProvider(choice?: ProviderChoice): Provider {
  if (choice === undefined) return systemProvider();
  checkArgument(Boolean(choice), 'missing provider');
  const provider = typeof choice === 'string' ? Security.getProvider(choice) : choice;
  if (!provider) throw new NoSuchProviderException(`no such provider: ${String(choice)}`);
  return provider instanceof SystemProvider ? provider : gap("An app's own security provider");
}

/** For an algorithm that the lab lacks. `onAndroid` matches those that a device has. */
export function noAlgorithm(service: string, algorithm: string, onAndroid?: RegExp): never {
  const hasOwnProvider = state().providers.some((each) => !(each instanceof SystemProvider));
  if (hasOwnProvider || onAndroid?.test(algorithm)) gap(`The ${service} ${algorithm}`);
  throw new NoSuchAlgorithmException(`${algorithm} ${service} not available`);
}

/** What a `getInstance` gives: an algorithm of a provider. */
@javaPart(
  'java.security.Signature',
  'java.security.KeyFactory',
  'java.security.KeyPairGenerator',
  'javax.crypto.Cipher',
  'javax.crypto.Mac',
  'javax.crypto.KeyGenerator',
  'javax.crypto.KeyAgreement',
  'javax.crypto.SecretKeyFactory',
  'javax.net.ssl.TrustManagerFactory',
  'javax.net.ssl.KeyManagerFactory',
)
export class Service extends JavaObject {
  constructor(
    protected readonly algorithm = '',
    protected readonly provider: Provider = systemProvider(),
  ) {
    super();
  }

  @api('()Ljava/lang/String;') getAlgorithm(): string {
    return this.algorithm;
  }
  @api('()Ljava/security/Provider;') getProvider(): Provider {
    return this.provider;
  }
}

@java('java.security.Security', { final: true })
export class Security extends JavaObject {
  @api('()[Ljava/security/Provider;') static getProviders(): Provider[] {
    return [...state().providers];
  }
  @api('(Ljava/lang/String;)Ljava/security/Provider;') static getProvider(
    name: string,
  ): Provider | null {
    return state().providers.find((each) => each.getName() === name) ?? null;
  }
  @api('(Ljava/security/Provider;)I') static addProvider(provider: Provider): number {
    return Security.insertProviderAt(provider, 0);
  }
  @api('(Ljava/security/Provider;I)I') static insertProviderAt(
    provider: Provider,
    position: number,
  ): number {
    const { providers } = state();
    if (Security.getProvider(provider.getName())) return -1;
    providers.splice(position < 1 ? providers.length : position - 1, 0, provider);
    return providers.indexOf(provider) + 1;
  }
  @api('(Ljava/lang/String;)V') static removeProvider(name: string): void {
    state().providers = state().providers.filter((each) => each.getName() !== name);
  }
  @api('(Ljava/lang/String;)Ljava/lang/String;') static getProperty(key: string): string | null {
    return state().properties.get(nonNull(key)) ?? null;
  }
  @api('(Ljava/lang/String;Ljava/lang/String;)V') static setProperty(
    key: string,
    value: string,
  ): void {
    state().properties.set(nonNull(key), nonNull(value));
  }
}
