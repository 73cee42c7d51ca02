import { api, entropy, gap, java } from '@vm';
import { Random } from '@java/util/Random';
import { NoSuchAlgorithmException } from './exceptions';
import { chosenProvider, systemProvider, type Provider, type ProviderChoice } from './Provider';

/** It draws on the journal's seed, so that a run can be replayed. It is therefore not secret. */
@java('java.security.SecureRandom', { newable: true })
export class SecureRandom extends Random {
  private algorithm = 'SHA1PRNG';

  @api('<init>([B)V') initSecureRandom(_seed: Int8Array): this {
    return this;
  }

  @api('(Ljava/lang/String;)Ljava/security/SecureRandom;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/security/SecureRandom;')
  @api('(Ljava/lang/String;Ljava/security/Provider;)Ljava/security/SecureRandom;')
  static getInstance(algorithm: string, provider?: ProviderChoice): SecureRandom {
    if (provider === 'Crypto') gap('The Crypto provider, whose numbers follow from their seed');
    if (provider !== undefined) chosenProvider(provider);
    if (algorithm.toUpperCase() !== 'SHA1PRNG')
      throw new NoSuchAlgorithmException(`${algorithm} SecureRandom not available`);
    return Object.assign(new SecureRandom(), { algorithm });
  }

  @api('()Ljava/security/SecureRandom;', { since: 26 }) static getInstanceStrong(): SecureRandom {
    return new SecureRandom();
  }

  @api('(I)[B') static getSeed(length: number): Int8Array {
    return new SecureRandom().generateSeed(length);
  }

  @api('()Ljava/security/Provider;') getProvider(): Provider {
    return systemProvider();
  }

  @api('()Ljava/lang/String;') getAlgorithm(): string {
    return this.algorithm;
  }

  @api('(I)[B') generateSeed(length: number): Int8Array {
    const bytes = new Int8Array(length);
    this.nextBytes(bytes);
    return bytes;
  }

  /** A seed only adds to the entropy, so it never makes the numbers predictable. */
  @api('(J)V') @api('([B)V') override setSeed(_seed: bigint | Int8Array): void {}

  override next(bits: number): number {
    return (entropy.nextInt() >>> (32 - bits)) | 0;
  }
}
