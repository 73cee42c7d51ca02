/** The certificate that the key store makes for a new key pair. */
import type { KeyObject } from 'node:crypto';
import { hostCrypto, loadLater } from '@apk/load-later';
import { gap } from '@vm';
import type { X500Principal } from '@java/javax/security/X500Principal';
import { BigInteger } from '@java/math/BigInteger';
import { signEcdsa } from '../engine/key-pairs';
import type { KeyRequest } from './terms';

const x509 = loadLater<typeof import('@peculiar/asn1-x509')>('@peculiar/asn1-x509');
const schema = loadLater<typeof import('@peculiar/asn1-schema')>('@peculiar/asn1-schema');

const ATTRIBUTES: Record<string, string> = {
  CN: '2.5.4.3',
  SURNAME: '2.5.4.4',
  SERIALNUMBER: '2.5.4.5',
  C: '2.5.4.6',
  L: '2.5.4.7',
  ST: '2.5.4.8',
  STREET: '2.5.4.9',
  O: '2.5.4.10',
  OU: '2.5.4.11',
  T: '2.5.4.12',
  GIVENNAME: '2.5.4.42',
  UID: '0.9.2342.19200300.100.1.1',
  DC: '0.9.2342.19200300.100.1.25',
  EMAILADDRESS: '1.2.840.113549.1.9.1',
};
const SHA256_WITH_RSA = '1.2.840.113549.1.1.11';
const SHA256_WITH_ECDSA = '1.2.840.10045.4.3.2';

export const CERTIFICATE_DEFAULTS = {
  subject: 'CN=fake',
  serial: 1n,
  notBefore: 0,
  notAfter: Date.UTC(2048, 0),
};

const bufferOf = (bytes: Uint8Array | Int8Array) => new Uint8Array(bytes).buffer;

function nameOf(subject: X500Principal | undefined) {
  const { Name, RelativeDistinguishedName, AttributeTypeAndValue, AttributeValue } = x509();
  const parts =
    (subject?.getName() ?? CERTIFICATE_DEFAULTS.subject).match(/(\\.|"[^"]*"|[^,])+/g) ?? [];
  const names = [...parts].reverse().map((part) => {
    const label = part.slice(0, part.indexOf('='));
    const type =
      ATTRIBUTES[label] ??
      /^(?:OID\.)?([\d.]+)$/.exec(label)?.[1] ??
      gap(`A certificate whose subject has ${label}`);
    const text = part
      .slice(label.length + 1)
      .replace(/^"(.*)"$/, '$1')
      .replace(/\\(.)/g, '$1');
    const value = new AttributeValue(
      /^[A-Za-z0-9 '()+,./:=?-]*$/.test(text) ? { printableString: text } : { utf8String: text },
    );
    return new RelativeDistinguishedName([new AttributeTypeAndValue({ type, value })]);
  });
  return new Name(names);
}

export function selfSigned(key: KeyObject, request: KeyRequest): Uint8Array {
  const {
    AlgorithmIdentifier,
    Certificate,
    SubjectPublicKeyInfo,
    TBSCertificate,
    Validity,
    Version,
  } = x509();
  const { AsnConvert } = schema();
  const isRsa = key.asymmetricKeyType === 'rsa';
  const signatureAlgorithm = new AlgorithmIdentifier(
    isRsa ? { algorithm: SHA256_WITH_RSA, parameters: null } : { algorithm: SHA256_WITH_ECDSA },
  );
  const publicKey = hostCrypto().createPublicKey(key).export({ format: 'der', type: 'spki' });
  const dateOf = (end: 'notBefore' | 'notAfter') =>
    new Date(Math.floor((request[end] ?? CERTIFICATE_DEFAULTS[end]) / 1000) * 1000);
  const tbsCertificate = new TBSCertificate({
    version: Version.v3,
    serialNumber: bufferOf(
      new BigInteger(request.serial ?? CERTIFICATE_DEFAULTS.serial).toByteArray(),
    ),
    signature: signatureAlgorithm,
    issuer: nameOf(request.subject),
    subject: nameOf(request.subject),
    validity: new Validity({ notBefore: dateOf('notBefore'), notAfter: dateOf('notAfter') }),
    subjectPublicKeyInfo: AsnConvert.parse(bufferOf(publicKey), SubjectPublicKeyInfo),
  });
  const signed = Buffer.from(AsnConvert.serialize(tbsCertificate));
  const signature = isRsa
    ? hostCrypto().sign('sha256', signed, key)
    : signEcdsa(key, hostCrypto().createHash('sha256').update(signed).digest());
  const certificate = new Certificate({
    tbsCertificate,
    signatureAlgorithm,
    signatureValue: bufferOf(signature),
  });
  return new Uint8Array(AsnConvert.serialize(certificate));
}
