/** The pins of a network security configuration. */
import type { Authorities } from '@java/net/line/policy';
import { hostCrypto } from '@apk/load-later';
import { CertificateException } from './exceptions';
import { ParsedCertificate } from './ParsedCertificate';

const pinOf = ({ held }: ParsedCertificate) =>
  hostCrypto()
    .createHash('sha256')
    .update(held.publicKey.export({ type: 'spki', format: 'der' }))
    .digest('base64');

/** Gives back a trusted path, which ends at its authority, if the pins allow it. */
export function pinned(
  path: ParsedCertificate[],
  { own, pins, systemOverridesPins }: Authorities,
): ParsedCertificate[] {
  if (pins.length === 0 || path.some((each) => pins.includes(pinOf(each)))) return path;
  const { raw } = path[path.length - 1].held;
  const listings = own.filter(({ bytes }) =>
    ParsedCertificate.allIn(bytes).some(({ held }) => held.raw.equals(raw)),
  );
  if (listings.length > 0 ? listings.some((each) => each.overridesPins) : systemOverridesPins)
    return path;
  throw new CertificateException('Pin verification failed');
}
