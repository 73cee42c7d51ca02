import type { X509Certificate as HostCertificate } from 'node:crypto';
import { hostCrypto } from '@apk/load-later';
import { clock, java } from '@vm';
import { X500Principal } from '@java/javax/security/X500Principal';
import { Integer } from '@java/lang/Integer';
import { BigInteger } from '@java/math/BigInteger';
import { addressText } from '@java/net/line/addresses';
import { listOf } from '@java/util/ArrayList';
import { JavaDate } from '@java/util/Date';
import { javaBytes, numberOf } from '../engine/octets';
import { heldKey, javaKey } from '../host-keys';
import type { Key } from '../Key';
import { SignatureException } from '../key-exceptions';
import { X509Certificate } from './Certificate';
import {
  CertificateException,
  CertificateExpiredException,
  CertificateNotYetValidException,
} from './exceptions';

interface Element {
  tag: number;
  whole: Buffer;
  content: Buffer;
}

/** The DER elements that lie one after another in some bytes. */
function elementsIn(bytes: Buffer): Element[] {
  const elements: Element[] = [];
  for (let rest = bytes; rest.length > 1;) {
    const start = rest[1] < 128 ? 2 : rest[1] - 126;
    const end = start + (rest[1] < 128 ? rest[1] : Number(numberOf(rest.subarray(2, start))));
    elements.push({
      tag: rest[0],
      whole: rest.subarray(0, end),
      content: rest.subarray(start, end),
    });
    rest = rest.subarray(end);
  }
  return elements;
}

const inside = ({ content }: Element) => elementsIn(content);

/** By the bytes of their identifiers. */
const SIGNATURES: Record<string, string> = {
  '2a864886f70d010104': 'MD5withRSA',
  '2a864886f70d010105': 'SHA1withRSA',
  '2a864886f70d01010b': 'SHA256withRSA',
  '2a864886f70d01010c': 'SHA384withRSA',
  '2a864886f70d01010d': 'SHA512withRSA',
  '2a8648ce3d040302': 'SHA256withECDSA',
  '2a8648ce3d040303': 'SHA384withECDSA',
};
const ALTERNATIVE_NAMES = '551d11';
const BASIC_CONSTRAINTS = '551d13';
export const NameType = { EMAIL: 1, DNS: 2, URI: 6, ADDRESS: 7 };

const principal = (lines = '') => new X500Principal(lines.split('\n').filter(Boolean).reverse());

@java('com.android.org.conscrypt.OpenSSLX509Certificate', { hidden: true })
export class ParsedCertificate extends X509Certificate {
  constructor(readonly held: HostCertificate) {
    super();
  }

  /** Every certificate in DER or PEM bytes. */
  static allIn(source: Uint8Array | Int8Array): ParsedCertificate[] {
    const bytes = Buffer.from(source);
    const blocks = bytes
      .toString('latin1')
      .match(/-----BEGIN CERTIFICATE-----[^-]*-----END CERTIFICATE-----/g);
    try {
      return (blocks ?? elementsIn(bytes).map(({ whole }) => whole)).map(
        (each) => new ParsedCertificate(new (hostCrypto().X509Certificate)(each)),
      );
    } catch {
      throw new CertificateException('Could not parse certificate');
    }
  }

  getEncoded(): Int8Array {
    return javaBytes(this.held.raw);
  }
  getPublicKey(): Key {
    return javaKey(this.held.publicKey);
  }
  verify(key: Key): void {
    if (!this.held.verify(heldKey(key, key.getAlgorithm())))
      throw new SignatureException('signature did not verify');
  }
  checkValidity(): void {
    this.checkValidityAt(new JavaDate(clock.currentTimeMillis()));
  }
  checkValidityAt(date: JavaDate): void {
    if (date.getTime() < this.getNotBefore().getTime())
      throw new CertificateNotYetValidException(
        `Certificate not valid until ${this.held.validFrom}`,
      );
    if (date.getTime() > this.getNotAfter().getTime())
      throw new CertificateExpiredException(`Certificate expired at ${this.held.validTo}`);
  }
  getVersion(): number {
    const [first] = inside(this.sections[0]);
    return first.tag === 0xa0 ? inside(first)[0].content[0] + 1 : 1;
  }
  getSerialNumber(): BigInteger {
    const serial = inside(this.sections[0]).filter(({ tag }) => tag === 2)[0];
    return new BigInteger().initFromBytes(javaBytes(serial.content));
  }
  getSubjectDN(): X500Principal {
    return principal(this.held.subject);
  }
  getIssuerDN(): X500Principal {
    return principal(this.held.issuer);
  }
  getNotBefore(): JavaDate {
    return new JavaDate(Date.parse(this.held.validFrom));
  }
  getNotAfter(): JavaDate {
    return new JavaDate(Date.parse(this.held.validTo));
  }
  getTBSCertificate(): Int8Array {
    return javaBytes(this.sections[0].whole);
  }
  getSignature(): Int8Array {
    return javaBytes(this.sections[2].content.subarray(1));
  }
  getSigAlgName(): string {
    const identifier = inside(this.sections[1])[0].content.toString('hex');
    return SIGNATURES[identifier] ?? identifier;
  }
  getBasicConstraints(): number {
    const [isAuthority, limit] = this.extension(BASIC_CONSTRAINTS);
    if (isAuthority?.tag !== 1 || isAuthority.content[0] === 0) return -1;
    return limit ? Number(numberOf(limit.content)) : 2 ** 31 - 1;
  }
  override getSubjectAlternativeNames(): object | null {
    const names = this.alternativeNames.map(({ type, name }) =>
      listOf<unknown>([Integer.valueOf(type), name]),
    );
    return names.length > 0 ? listOf(names) : null;
  }
  override toString(): string {
    return `Certificate:\n  Subject: ${this.getSubjectDN().toString()}\n  Issuer: ${this.getIssuerDN().toString()}\n  Serial Number: ${this.held.serialNumber}`;
  }

  get alternativeNames(): { type: number; name: string }[] {
    return this.extension(ALTERNATIVE_NAMES).flatMap(({ tag, content }) => {
      const type = tag & 31;
      if (!Object.values(NameType).includes(type)) return [];
      return {
        type,
        name: type === NameType.ADDRESS ? addressText(content) : content.toString('latin1'),
      };
    });
  }

  /** What is signed, the algorithm and the signature. */
  private get sections(): Element[] {
    return inside(elementsIn(this.held.raw)[0]);
  }

  private extension(identifier: string): Element[] {
    const list = inside(this.sections[0]).find(({ tag }) => tag === 0xa3);
    const extensions = list ? inside(inside(list)[0]).map(inside) : [];
    const value = extensions
      .find(([{ content }]) => content.toString('hex') === identifier)
      ?.at(-1);
    return value ? inside(inside(value)[0]) : [];
  }
}
