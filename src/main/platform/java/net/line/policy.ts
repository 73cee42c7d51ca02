/** What the running app may do on the network. The system fills this in; a bare program may do all. */

/** Whom an app trusts for a host. */
export interface Authorities {
  /** The app's own, as DER or PEM. */
  own: { bytes: Uint8Array; overridesPins: boolean }[];
  system: boolean;
  systemOverridesPins: boolean;
  /** SHA-256 digests in Base64. If there are any, a chain must have a key with one of them. */
  pins: string[];
}

export const SYSTEM_AUTHORITIES: Authorities = {
  own: [],
  system: true,
  systemOverridesPins: false,
  pins: [],
};

const PERMISSIVE = {
  holdsInternet: (): boolean => true,
  /** Throws on a thread that must not use the network. */
  checkThread(): void {},
  permitsCleartext: (_host: string | null): boolean => true,
  authorities: (_host: string | null): Authorities => SYSTEM_AUTHORITIES,
  count(
    _direction: 'received' | 'sent',
    _pid: number,
    _bytes: number,
    _protocol?: 'tcp' | 'udp',
  ): void {},
  warn(_message: string): void {},
};

export type NetworkPolicy = typeof PERMISSIVE;

let create = (): NetworkPolicy => PERMISSIVE;
let policy: NetworkPolicy | undefined;

/** It is made on first use, so that a device whose apps use no network loads none of it. */
export function provideNetworkPolicy(provider: () => NetworkPolicy): void {
  create = provider;
}

export const networkPolicy = (): NetworkPolicy => (policy ??= create());
