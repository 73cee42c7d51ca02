/** Key generation and ECDSA signing. OpenSSL's own would draw on the host's entropy. */
import type { KeyObject } from 'node:crypto';
import { hostCrypto } from '@apk/load-later';
import { gap } from '@vm';
import { bitLength, inverse, numberOf, octetsOf, randomOctets, type RandomSource } from './octets';

export const CURVES = [
  {
    names: ['prime256v1', 'secp256r1', 'P-256'],
    order: 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n,
  },
  {
    names: ['secp384r1', 'P-384'],
    order:
      0xffffffffffffffffffffffffffffffffffffffffffffffffc7634d81f4372ddf581a0db248b0a77aecec196accc52973n,
  },
];
export type Curve = (typeof CURVES)[number];

export const jwkNumber = (value: bigint): string => octetsOf(value).toString('base64url');

export const partOf = (key: KeyObject, name: string): bigint =>
  numberOf(Buffer.from(String(key.export({ format: 'jwk' })[name]), 'base64url'));

export function rsaPrivateKey(e: bigint, d: bigint, p: bigint, q: bigint): KeyObject {
  const parts = { n: p * q, e, d, p, q, dp: d % (p - 1n), dq: d % (q - 1n), qi: inverse(q, p) };
  const encoded = Object.entries(parts).map(([name, value]) => [name, jwkNumber(value)]);
  return hostCrypto().createPrivateKey({
    format: 'jwk',
    key: { kty: 'RSA', ...Object.fromEntries(encoded) },
  });
}

export function generateRsa(
  bits: number,
  exponent: bigint,
  random: RandomSource | null,
): KeyObject {
  const prime = (size: number) => {
    const drawn = numberOf(randomOctets(Math.ceil(size / 8), random));
    // With their top two bits set, the primes' product has all its bits.
    let candidate = BigInt.asUintN(size, drawn) | (3n << BigInt(size - 2)) | 1n;
    while (candidate % exponent === 1n || !hostCrypto().checkPrimeSync(candidate)) candidate += 2n;
    return candidate;
  };
  const [p, q] = [prime(Math.ceil(bits / 2)), prime(bits >> 1)];
  return rsaPrivateKey(exponent, inverse(exponent, (p - 1n) * (q - 1n)), p, q);
}

function randomPoint({ names, order }: Curve, random: RandomSource | null) {
  const size = bitLength(order) / 8;
  const secret = (numberOf(randomOctets(size + 8, random)) % (order - 1n)) + 1n;
  const multiplier = hostCrypto().createECDH(names[0]);
  multiplier.setPrivateKey(octetsOf(secret, size));
  const point = multiplier.getPublicKey();
  return { secret, size, x: point.subarray(1, 1 + size), y: point.subarray(1 + size) };
}

export function generateEc(curve: Curve, random: RandomSource | null): KeyObject {
  const { secret, size, ...point } = randomPoint(curve, random);
  const [x, y, d] = [point.x, point.y, octetsOf(secret, size)].map((part) =>
    part.toString('base64url'),
  );
  return hostCrypto().createPrivateKey({
    format: 'jwk',
    key: { kty: 'EC', crv: curve.names.at(-1), x, y, d },
  });
}

export function signEcdsa(key: KeyObject, digest: Buffer): Buffer {
  const name = key.asymmetricKeyDetails?.namedCurve ?? '';
  const curve =
    CURVES.find(({ names }) => names.includes(name)) ?? gap(`Signing on the curve ${name}`);
  const { secret, size, x } = randomPoint(curve, null);
  const r = numberOf(x) % curve.order;
  const s =
    (inverse(secret, curve.order) * (numberOf(digest.subarray(0, size)) + r * partOf(key, 'd'))) %
    curve.order;
  const integers = [r, s].flatMap((value) => {
    const bytes = octetsOf(value, (bitLength(value) >> 3) + 1);
    return [2, bytes.length, ...bytes];
  });
  return Buffer.from([0x30, integers.length, ...integers]);
}
