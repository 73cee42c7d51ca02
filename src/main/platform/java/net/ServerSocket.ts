import { api, blocking, java, type Steps } from '@vm';
import { Closeable } from '@java/io/Closeable';
import { BindException, errnoText, SocketException } from './exceptions';
import { inetAddress, type InetAddress } from './InetAddress';
import { asInet, InetSocketAddress, type SocketAddress } from './InetSocketAddress';
import { isThisDevice, LOOPBACK } from './line/addresses';
import { Listener } from './line/Listener';
import { networkPolicy } from './line/policy';
import { checkMayOpenSocket } from './line/ports';
import { Socket } from './Socket';
import { SocketSettings } from './SocketSettings';

/** The address and port that a socket is asked to bind, if it may. */
export function bindable(local: SocketAddress | null): { address: InetAddress; port: number } {
  const wanted = local ? asInet(local) : new InetSocketAddress().initWithPort(0);
  const address = wanted.getAddress();
  if (!address) throw new SocketException('Unresolved address');
  checkMayOpenSocket();
  if (!isThisDevice(address.getHostAddress()))
    throw new BindException(`bind failed: ${errnoText('EADDRNOTAVAIL')}`);
  return { address, port: wanted.getPort() };
}

@java('java.net.ServerSocket', { newable: true, implements: [Closeable] })
export class ServerSocket extends SocketSettings {
  private listener: Listener | null = null;
  private address: InetAddress | null = null;

  @api('<init>(I)V')
  @api('<init>(II)V')
  @api('<init>(IILjava/net/InetAddress;)V')
  initServerSocket(port: number, _backlog = 0, address: InetAddress | null = null): this {
    this.bind(new InetSocketAddress().initWithAddress(address, port));
    return this;
  }
  @api('(Ljava/net/SocketAddress;)V') @api('(Ljava/net/SocketAddress;I)V') bind(
    local: SocketAddress | null,
  ): void {
    this.checkOpen();
    if (this.listener) throw new SocketException('Already bound');
    const { address, port } = bindable(local);
    this.listener = new Listener().listen(port);
    this.address = address;
  }
  @api('()Ljava/net/Socket;', { blocks: true }) accept(): Socket {
    this.checkOpen();
    if (!this.listener) throw new SocketException('Socket is not bound yet');
    networkPolicy().checkThread();
    return blocking(this.accepting(this.listener));
  }
  @api('()V') close(): void {
    this.closed = true;
    this.listener?.close();
  }
  @api('()Z') isBound(): boolean {
    return this.listener !== null;
  }
  @api('()Ljava/net/InetAddress;') getInetAddress(): InetAddress | null {
    return this.address;
  }
  @api('()I') getLocalPort(): number {
    return this.listener?.port ?? -1;
  }
  @api('()Ljava/net/SocketAddress;') getLocalSocketAddress(): SocketAddress | null {
    return this.listener && new InetSocketAddress(this.address, this.listener.port);
  }
  override toString(): string {
    if (!this.listener) return 'ServerSocket[unbound]';
    return `ServerSocket[addr=${String(this.address)},localport=${this.listener.port}]`;
  }

  private *accepting(listener: Listener): Steps<Socket> {
    const { stream, port } = yield* listener.accept(this.timeout);
    const remote = new InetSocketAddress(inetAddress(LOOPBACK), port);
    return new Socket().adopt(stream, remote, listener.port);
  }
}
