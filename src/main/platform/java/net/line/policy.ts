/** What the running app may do on the network. The system fills this in; a bare program may do all. */

const PERMISSIVE = {
  holdsInternet: (): boolean => true,
  /** Throws on a thread that must not use the network. */
  checkThread(): void {},
  permitsCleartext: (_host: string | null): boolean => true,
  /** The app's own authorities for a host, as DER or PEM, and whether the system's count too. */
  authorities: (_host: string | null) => ({ own: [] as Uint8Array[], system: true }),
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
