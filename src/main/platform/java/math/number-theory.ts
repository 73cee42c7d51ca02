/** Algorithms on `bigint`. */
import { ArithmeticException } from '@java/lang/exceptions';

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function signOf(value: bigint): number {
  return value < 0n ? -1 : value > 0n ? 1 : 0;
}

/** The bits of the two's complement form, without the sign. */
export function bitLength(value: bigint): number {
  const hex = (value < 0n ? ~value : value).toString(16);
  return (hex.length - 1) * 4 + 32 - Math.clz32(parseInt(hex[0], 16));
}

export function gcd(first: bigint, second: bigint): bigint {
  while (second !== 0n) [first, second] = [second, first % second];
  return abs(first);
}

export function mod(value: bigint, modulus: bigint): bigint {
  if (modulus <= 0n) throw new ArithmeticException('BigInteger: modulus not positive');
  const rest = value % modulus;
  return rest < 0n ? rest + modulus : rest;
}

export function modInverse(value: bigint, modulus: bigint): bigint {
  let [rest, nextRest, factor, nextFactor] = [modulus, mod(value, modulus), 0n, 1n];
  while (nextRest !== 0n) {
    const quotient = rest / nextRest;
    [rest, nextRest] = [nextRest, rest - quotient * nextRest];
    [factor, nextFactor] = [nextFactor, factor - quotient * nextFactor];
  }
  if (rest !== 1n) throw new ArithmeticException('BigInteger not invertible.');
  return mod(factor, modulus);
}

export function modPow(value: bigint, exponent: bigint, modulus: bigint): bigint {
  const base = exponent < 0n ? modInverse(value, modulus) : mod(value, modulus);
  let result = 1n;
  for (const bit of abs(exponent).toString(2)) {
    result = (result * result) % modulus;
    if (bit === '1') result = (result * base) % modulus;
  }
  return result;
}

const WITNESSES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71].map(
  BigInt,
);

/** Miller and Rabin's test. These witnesses make it exact up to 24 digits. */
export function isProbablePrime(candidate: bigint): boolean {
  if (candidate < 2n) return false;
  const factor = WITNESSES.find((prime) => candidate % prime === 0n);
  if (factor) return factor === candidate;
  const last = candidate - 1n;
  const twos = bitLength(last & -last) - 1;
  return WITNESSES.every((witness) => {
    let power = modPow(witness, last >> BigInt(twos), candidate);
    if (power === 1n) return true;
    for (let round = 1; round < twos && power !== last; round++)
      power = (power * power) % candidate;
    return power === last;
  });
}

export function squareRoot(value: bigint): bigint {
  if (value < 0n) throw new ArithmeticException('Negative BigInteger');
  let root = 1n << BigInt((bitLength(value) + 1) >> 1);
  while (root * root > value) root = (root + value / root) >> 1n;
  return root;
}
