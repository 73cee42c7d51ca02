/** Whether a chain of certificates leads to an authority. */
import { loadLater } from '@apk/load-later';
import type { Handshake } from '@shared/network/protocol';
import { clock } from '@vm';
import { JavaDate } from '@java/util/Date';
import { ParsedCertificate } from './ParsedCertificate';

const hostTls = loadLater<typeof import('node:tls')>('node:tls');
const LONGEST_PATH = 8;

let roots: ParsedCertificate[] | undefined;
/** What the lab said of each server's certificate, by its fingerprint. */
const handshakes = new Map<string, Handshake>();

export const systemAuthorities = (): ParsedCertificate[] =>
  (roots ??= ParsedCertificate.allIn(Buffer.from(hostTls().rootCertificates.join('\n'))));

export function chainOf(handshake: Handshake): ParsedCertificate[] {
  const chain = handshake.chain.flatMap((der) => ParsedCertificate.allIn(der));
  if (chain.length > 0) handshakes.set(chain[0].held.fingerprint256, handshake);
  return chain;
}

const handshakeOf = ([leaf]: ParsedCertificate[]) => handshakes.get(leaf.held.fingerprint256);

/** The path from the chain's first certificate to one of the authorities, or null. */
export function pathTo(
  authorities: ParsedCertificate[],
  chain: ParsedCertificate[],
): ParsedCertificate[] | null {
  const now = new JavaDate(handshakeOf(chain)?.time ?? clock.currentTimeMillis());
  for (const path = [chain[0]]; path.length <= LONGEST_PATH;) {
    const last = path[path.length - 1];
    if (authorities.some(({ held }) => held.raw.equals(last.held.raw))) return path;
    last.checkValidityAt(now);
    const signs = ({ held }: ParsedCertificate) =>
      last.held.checkIssued(held) && last.held.verify(held.publicKey);
    const issuer =
      authorities.find(signs) ??
      chain.find(
        (each) =>
          !path.includes(each) && each.getBasicConstraints() >= path.length - 1 && signs(each),
      );
    if (!issuer) break;
    path.push(issuer);
  }
  return null;
}

/** The lab's verdict is in the journal, so it is used wherever there is one. */
export function pathToSystem(chain: ParsedCertificate[]): ParsedCertificate[] | null {
  const handshake = handshakeOf(chain);
  if (!handshake) return pathTo(systemAuthorities(), chain);
  return handshake.distrust === null ? chainOf(handshake) : null;
}
