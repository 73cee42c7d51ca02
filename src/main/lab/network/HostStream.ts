import type { Socket } from 'node:net';
import { connect, type DetailedPeerCertificate, type TLSSocket } from 'node:tls';
import {
  ACKNOWLEDGE_BYTES,
  WINDOW_BYTES,
  type Handshake,
  type SocketNews,
  type SocketRequest,
  type TlsOffer,
} from '@shared/network/protocol';

export interface HostSocket {
  serve?(request: SocketRequest): void;
  close(): void;
  /** The switch went off: nothing more may leave, whatever is still buffered. */
  cut?(): void;
}

export function failureOf(error: NodeJS.ErrnoException & { reason?: string }): SocketNews {
  const code = error.code ?? 'EIO';
  return {
    type: 'failed',
    code: code.startsWith('ERR_SSL') ? 'TLS' : code,
    message: error.reason ?? error.message,
  };
}

/** How long a closed stream has to send what was written before. */
const LINGER_MILLIS = 5000;

function describeHandshake(socket: TLSSocket): Handshake {
  const chain = new Set<DetailedPeerCertificate>();
  let link = socket.getPeerCertificate(true);
  for (; link?.raw && !chain.has(link); link = link.issuerCertificate) chain.add(link);
  return {
    version: socket.getProtocol() ?? 'NONE',
    cipherSuite: socket.getCipher().standardName,
    applicationProtocol: socket.alpnProtocol || '',
    chain: [...chain].map(({ raw }) => new Uint8Array(raw)),
    distrust: socket.authorized ? null : String(socket.authorizationError),
    time: Date.now(),
  };
}

/** One TCP connection of a device, with TLS on it if the device asks. */
export class HostStream implements HostSocket {
  private unread = 0;
  private written = 0;

  constructor(
    private socket: Socket,
    private readonly tell: (news: SocketNews) => void,
    private readonly gone: () => void,
  ) {
    socket.setNoDelay().once('connect', () => tell({ type: 'connected' }));
    this.listen();
  }

  serve(request: SocketRequest): void {
    switch (request.type) {
      case 'secure':
        return this.secure(request.offer);
      case 'write':
        return void this.socket.write(request.bytes, () => this.wrote(request.bytes.length));
      case 'end':
        return void this.socket.end();
      case 'acknowledge':
        this.unread -= request.count;
        if (this.unread < WINDOW_BYTES) this.socket.resume();
    }
  }

  close(): void {
    if (this.socket.connecting || this.socket.destroyed) return this.cut();
    this.socket.destroySoon();
    setTimeout(() => this.cut(), LINGER_MILLIS).unref();
  }

  cut(): void {
    this.socket.destroy();
  }

  private listen(): void {
    this.socket
      .on('data', (bytes: Buffer) => {
        this.tell({ type: 'data', bytes: new Uint8Array(bytes) });
        if ((this.unread += bytes.length) >= WINDOW_BYTES) this.socket.pause();
      })
      .on('end', () => this.tell({ type: 'ended' }))
      .on('error', (error) => this.tell(failureOf(error)))
      .on('close', this.gone);
  }

  private wrote(count: number): void {
    if ((this.written += count) < ACKNOWLEDGE_BYTES) return;
    this.tell({ type: 'acknowledge', count: this.written });
    this.written = 0;
  }

  /** The app's trust manager and hostname verifier judge the server, before it is sent anything. */
  private secure({ serverName, lowest, highest, applicationProtocols }: TlsOffer): void {
    const secured = connect({
      socket: this.socket.removeAllListeners('data').removeAllListeners('end'),
      servername: serverName ?? undefined,
      minVersion: lowest,
      maxVersion: highest,
      ALPNProtocols: applicationProtocols.length > 0 ? applicationProtocols : undefined,
      rejectUnauthorized: false,
      checkServerIdentity: () => undefined,
    });
    secured.once('secureConnect', () =>
      this.tell({ type: 'secured', handshake: describeHandshake(secured) }),
    );
    this.socket = secured;
    this.listen();
  }
}
