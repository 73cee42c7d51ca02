/** What a device and the lab, which holds its sockets, say to each other. `id` names a socket. */
import type { PageEvent, PageOrder } from './pages';

/** A side stops sending on a stream while the other has this many bytes yet to acknowledge. */
export const WINDOW_BYTES = 512 * 1024;
export const ACKNOWLEDGE_BYTES = WINDOW_BYTES / 4;

/** The host's loopback, under the name that Android's emulator gives it. */
export const HOST_ALIAS = '10.0.2.2';

export type TlsVersion = 'TLSv1' | 'TLSv1.1' | 'TLSv1.2' | 'TLSv1.3';

export interface TlsOffer {
  serverName: string | null;
  lowest: TlsVersion;
  highest: TlsVersion;
  applicationProtocols: string[];
}

export interface Handshake {
  version: string;
  cipherSuite: string;
  applicationProtocol: string;
  /** DER, the server's own first. */
  chain: Uint8Array[];
  /** Why the host's authorities do not vouch for the chain, or null if they do. */
  distrust: string | null;
  /** The host's wall clock. A device's may be set to any day, and certificates are dated. */
  time: number;
}

export type SocketRequest =
  | { type: 'lookup'; host: string }
  | { type: 'connect'; address: string; port: number }
  | { type: 'secure'; offer: TlsOffer }
  | { type: 'write'; bytes: Uint8Array }
  | { type: 'acknowledge'; count: number }
  | { type: 'end' }
  | { type: 'listen'; port: number }
  | { type: 'bind'; port: number }
  | { type: 'send'; address: string; port: number; bytes: Uint8Array }
  /** It reaches the lab's browser, and not the network, so it passes while the switch is off. */
  | { type: 'page'; order: PageOrder | null }
  | { type: 'close' };

export type SocketNews =
  | { type: 'page'; event: PageEvent }
  | { type: 'found'; addresses: string[] }
  | { type: 'connected' }
  | { type: 'bound' }
  | { type: 'secured'; handshake: Handshake }
  | { type: 'data'; bytes: Uint8Array }
  | { type: 'acknowledge'; count: number }
  | { type: 'ended' }
  /** The lab numbers the streams that it accepts, from -1 down. */
  | { type: 'accepted'; stream: number; port: number }
  | { type: 'datagram'; address: string; port: number; bytes: Uint8Array }
  /** `code` is an errno's name, or `TLS`. */
  | { type: 'failed'; code: string; message: string };

export type NetworkRequest = { id: number } & SocketRequest;
export type NetworkNews = { id: number } & SocketNews;

export interface NetworkCommands {
  /** Tells the device how its switch stands. Only `DeviceHandle.setNetwork` opens the way out. */
  network: { request: { on: boolean }; reply: null };
  networkNews: { request: { news: NetworkNews[] }; reply: null };
}
