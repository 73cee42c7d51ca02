import { api, gap, java } from '@vm';
import { IllegalStateException, UnsupportedOperationException } from '@java/lang/exceptions';
import type { Certificate } from '@java/security/cert/Certificate';
import {
  digestNamed,
  javaBytes,
  NO_BYTES,
  randomOctets,
  type RandomSource,
} from '@java/security/engine/octets';
import { NoSuchAlgorithmException } from '@java/security/exceptions';
import { decodeKey, heldKey, javaKey } from '@java/security/host-keys';
import type { Key } from '@java/security/Key';
import {
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  InvalidParameterException,
} from '@java/security/key-exceptions';
import { chosenProvider, noAlgorithm, Service, type ProviderChoice } from '@java/security/Provider';
import { MGF1ParameterSpec } from '@java/security/spec/specs';
import { checkArgument } from '@java/util/checks';
import { NO_PADDING, oaep, pkcs1, rsa, type Padding } from './engine/rsa';
import { blockSizeOf, symmetric, type Operation } from './engine/symmetric';
import { NoSuchPaddingException, ShortBufferException } from './exceptions';
import { GCMParameterSpec, IvParameterSpec, OAEPParameterSpec, SecretKeySpec } from './specs';
import { keyFor, Purpose } from '@java/security/sealed-keys';

const Mode = { ENCRYPT: 1, DECRYPT: 2, WRAP: 3, UNWRAP: 4 };
const KeyType = { PUBLIC: 1, SECRET: 3 };
const SUPPORTED = /^(aes\/(ecb|cbc|ctr|cfb|cfb8|ofb|gcm)|des(ede)?\/(ecb|cbc)|rsa\/(ecb|none))$/;
const ON_ANDROID = /^(aes|des|blowfish|a?rc4|arcfour|chacha20|pbe)/i;

function slice(bytes: Int8Array, offset = 0, count = bytes?.length): Int8Array {
  checkArgument(bytes !== null, 'Null input buffer');
  checkArgument(offset >= 0 && count >= 0 && offset + count <= bytes.length, 'Bad arguments');
  return bytes.subarray(offset, offset + count);
}

@java('javax.crypto.Cipher')
export class Cipher extends Service {
  private cipher = '';
  private mode = '';
  private padding = '';
  private iv: Int8Array | null = null;
  private running: { operation: Operation; begin(): Operation } | null = null;

  @api('(Ljava/lang/String;)Ljavax/crypto/Cipher;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljavax/crypto/Cipher;')
  @api('(Ljava/lang/String;Ljava/security/Provider;)Ljavax/crypto/Cipher;')
  static getInstance(algorithm: string, provider?: ProviderChoice): Cipher {
    const parts =
      algorithm
        ?.toLowerCase()
        .split('/')
        .map((part) => part.trim()) ?? [];
    if (parts.length !== 1 && parts.length !== 3)
      throw new NoSuchAlgorithmException(`Invalid transformation format:${algorithm}`);
    const cipher = parts[0].replace(/^aes_\d+$/, 'aes').replace('tripledes', 'desede');
    const [, mode = 'ecb', padding = cipher === 'rsa' ? 'nopadding' : 'pkcs5padding'] = parts;
    if (!SUPPORTED.test(`${cipher}/${mode}`)) noAlgorithm('Cipher', algorithm, ON_ANDROID);
    if (/^(iso|zerobyte|x9|tbc|withcts)/.test(padding)) gap(`The Cipher ${algorithm}`);
    if (!(cipher === 'rsa' ? /^(no|pkcs1|oaep.*)padding$/ : /^(no|pkcs[57])padding$/).test(padding))
      throw new NoSuchPaddingException(`Padding ${padding} unknown.`);
    return Object.assign(new Cipher(algorithm, chosenProvider(provider)), {
      cipher,
      mode,
      padding,
    });
  }

  @api('(Ljava/lang/String;)I') static getMaxAllowedKeyLength(_transformation: string): number {
    return 2 ** 31 - 1;
  }

  @api('init(ILjava/security/Key;)V')
  @api('init(ILjava/security/Key;Ljava/security/SecureRandom;)V')
  begin(mode: number, key: Key, random?: RandomSource): void {
    this.beginWith(mode, key, null, random);
  }
  @api('init(ILjava/security/cert/Certificate;)V') beginWithCertificate(
    mode: number,
    certificate: Certificate,
  ): void {
    this.begin(mode, certificate.getPublicKey());
  }
  @api('init(ILjava/security/Key;Ljava/security/spec/AlgorithmParameterSpec;)V')
  @api(
    'init(ILjava/security/Key;Ljava/security/spec/AlgorithmParameterSpec;Ljava/security/SecureRandom;)V',
  )
  beginWith(
    mode: number,
    given: Key | null,
    spec: object | null,
    random: RandomSource | null = null,
  ): void {
    if (!Object.values(Mode).includes(mode))
      throw new InvalidParameterException('Invalid operation mode');
    const encrypts = mode === Mode.ENCRYPT || mode === Mode.WRAP;
    this.running = null;
    const key = keyFor(given, {
      algorithm: this.cipher,
      purpose: encrypts ? Purpose.ENCRYPT : Purpose.DECRYPT,
      mode: this.mode,
      padding: this.padding,
      hasIv: spec instanceof IvParameterSpec || spec instanceof GCMParameterSpec,
    });
    let begin: () => Operation;
    if (this.cipher === 'rsa') {
      const held = heldKey(key, 'RSA');
      const padding = this.rsaPadding(held.type === 'private', spec, random);
      begin = () => rsa(held, encrypts, padding);
    } else {
      const encoded = key?.getEncoded();
      if (!encoded) throw new InvalidKeyException('Only SecretKey is supported');
      const tagBits = spec instanceof GCMParameterSpec ? spec.getTLen() : 128;
      if (![32, 64, 96, 104, 112, 120, 128].includes(tagBits))
        throw new InvalidAlgorithmParameterException(`Invalid tag length: ${tagBits}`);
      this.iv = this.chooseIv(encrypts, spec, random);
      const setup = {
        cipher: this.cipher,
        mode: this.mode,
        isPadded: this.padding !== 'nopadding',
        encrypts,
        key: Buffer.from(encoded),
        iv: this.iv,
        tagBytes: tagBits / 8,
      };
      begin = () => symmetric(setup);
    }
    this.running = { operation: begin(), begin };
  }

  @api('()[B') getIV(): Int8Array | null {
    return this.iv?.slice() ?? null;
  }
  @api('()I') getBlockSize(): number {
    return this.cipher === 'rsa'
      ? (this.running?.operation.outputSize(0) ?? 0)
      : blockSizeOf(this.cipher);
  }
  @api('(I)I') getOutputSize(length: number): number {
    return this.started.operation.outputSize(length);
  }
  @api('([B)V', { since: 19 }) @api('([BII)V', { since: 19 }) updateAAD(
    data: Int8Array,
    offset?: number,
    count?: number,
  ): void {
    const { operation } = this.started;
    if (!operation.authenticate)
      throw new UnsupportedOperationException('This cipher does not support AAD');
    operation.authenticate(slice(data, offset, count));
  }
  @api('([B)[B') @api('([BII)[B') update(
    input: Int8Array,
    offset?: number,
    count?: number,
  ): Int8Array | null {
    const part = slice(input, offset, count);
    const output = this.started.operation.update(part);
    return part.length > 0 ? javaBytes(output) : null;
  }
  @api('()[B') @api('([B)[B') @api('([BII)[B') doFinal(
    input: Int8Array = NO_BYTES,
    offset?: number,
    count?: number,
  ): Int8Array {
    const { started } = this;
    const { operation } = started;
    const part = slice(input, offset, count);
    started.operation = started.begin();
    return javaBytes(Buffer.concat([operation.update(part), operation.finish()]));
  }
  @api('update([BII[B)I')
  @api('update([BII[BI)I')
  updateInto(input: Int8Array, offset: number, count: number, target: Int8Array, at = 0): number {
    return store(this.update(input, offset, count) ?? NO_BYTES, target, at);
  }
  @api('doFinal([BII[B)I')
  @api('doFinal([BII[BI)I')
  doFinalInto(input: Int8Array, offset: number, count: number, target: Int8Array, at = 0): number {
    return store(this.doFinal(input, offset, count), target, at);
  }
  @api('doFinal([BI)I') finishInto(target: Int8Array, at: number): number {
    return store(this.doFinal(), target, at);
  }
  @api('(Ljava/security/Key;)[B') wrap(key: Key): Int8Array {
    const encoded = key.getEncoded();
    if (!encoded)
      throw new InvalidKeyException('Cannot wrap a key that does not export its material');
    return this.doFinal(encoded);
  }
  @api('([BLjava/lang/String;I)Ljava/security/Key;') unwrap(
    wrapped: Int8Array,
    algorithm: string,
    type: number,
  ): Key {
    const encoded = this.doFinal(wrapped);
    if (type === KeyType.SECRET) return new SecretKeySpec().initSecretKeySpec(encoded, algorithm);
    const held = decodeKey(encoded, type === KeyType.PUBLIC);
    if (!held) throw new InvalidKeyException('Unknown key encoding');
    return javaKey(held);
  }

  private get started() {
    if (!this.running) throw new IllegalStateException('Cipher not initialized');
    return this.running;
  }

  private chooseIv(
    encrypts: boolean,
    spec: object | null,
    random: RandomSource | null,
  ): Int8Array | null {
    const iv =
      spec instanceof IvParameterSpec || spec instanceof GCMParameterSpec ? spec.getIV() : null;
    const length = { ecb: 0, gcm: 12 }[this.mode] ?? blockSizeOf(this.cipher);
    const refuse = (message: string) => new InvalidAlgorithmParameterException(message);
    if (length === 0 && iv) throw refuse('IV not used in ECB mode');
    if (length === 0) return null;
    if (!iv && !encrypts) throw new InvalidKeyException('no IV set when one expected');
    if (iv && (this.mode === 'gcm' ? iv.length === 0 : iv.length !== length))
      throw refuse(`expected IV length of ${length} but was ${iv.length}`);
    return iv ?? javaBytes(randomOctets(length, random));
  }

  private rsaPadding(
    isPrivate: boolean,
    spec: object | null,
    random: RandomSource | null,
  ): Padding {
    if (this.padding === 'nopadding') return NO_PADDING;
    if (this.padding === 'pkcs1padding') return pkcs1(isPrivate, random);
    const given = spec instanceof OAEPParameterSpec ? spec : null;
    const digest = given?.getDigestAlgorithm() ?? /with(.*)and/.exec(this.padding)?.[1] ?? 'SHA-1';
    const mask = given?.getMGFParameters();
    const known = (name: string) => digestNamed(name) ?? gap(`OAEP with ${name}`);
    const maskDigest = mask instanceof MGF1ParameterSpec ? mask.getDigestAlgorithm() : digest;
    return oaep(
      known(digest),
      known(maskDigest),
      given?.getPSource().getValue() ?? NO_BYTES,
      random,
    );
  }
}

export function store(output: Int8Array, target: Int8Array, at: number): number {
  if (target.length - at < output.length)
    throw new ShortBufferException(`output buffer too small: need ${output.length} bytes`);
  target.set(output, at);
  return output.length;
}
