import { api, blocking, gap, java, type Steps } from '@vm';
import { Closeable } from '@java/io/Closeable';
import type { InputStream } from '@java/io/InputStream';
import type { OutputStream } from '@java/io/OutputStream';
import { checkArgument, nonNull } from '@java/util/checks';
import {
  ConnectException,
  errnoText,
  NoRouteToHostException,
  SocketException,
  SocketTimeoutException,
  UnknownHostException,
} from './exceptions';
import { addressesNamed, inetAddress, type InetAddress } from './InetAddress';
import { asInet, checkPort, InetSocketAddress, type SocketAddress } from './InetSocketAddress';
import { DEVICE_ADDRESS, isLoopback, isThisDevice, LOOPBACK } from './line/addresses';
import { listeners } from './line/Listener';
import { isNetworkOn } from './line/network-line';
import { networkPolicy } from './line/policy';
import { checkMayOpenSocket, ephemeralPort } from './line/ports';
import { Stream } from './line/Stream';
import { JavaNetProxy, ProxyType } from './Proxy';
import { SinkStream, SourceStream } from './socket-streams';
import { SenderSettings } from './SocketSettings';

@java('java.net.Socket', { newable: true, implements: [Closeable] })
export class Socket extends SenderSettings {
  stream: Stream | null = null;
  protected remote: InetSocketAddress | null = null;
  private localPort = -1;
  private isInputShut = false;
  private isOutputShut = false;
  private hasNoDelay = false;
  private keepsAlive = false;
  private linger = -1;

  @api('<init>(Ljava/lang/String;I)V', { blocks: true })
  @api('<init>(Ljava/lang/String;ILjava/net/InetAddress;I)V', { blocks: true })
  initSocket(host: string | null, port: number): this {
    return blocking(this.reaching(host, checkPort(port), 0));
  }
  @api('<init>(Ljava/net/InetAddress;I)V', { blocks: true })
  @api('<init>(Ljava/net/InetAddress;ILjava/net/InetAddress;I)V', { blocks: true })
  initWithAddress(address: InetAddress, port: number): this {
    return blocking(this.connecting(nonNull(address), checkPort(port), 0));
  }
  @api('<init>(Ljava/net/Proxy;)V') initWithProxy(proxy: JavaNetProxy | null): this {
    checkArgument(proxy !== null, 'Invalid Proxy');
    return proxy?.type() === ProxyType.DIRECT ? this : gap('A Socket through a proxy');
  }

  @api('(Ljava/net/SocketAddress;)V', { blocks: true }) connect(target: SocketAddress): void {
    return this.connectTo(target, 0);
  }
  @api('connect(Ljava/net/SocketAddress;I)V', { blocks: true }) connectWithin(
    target: SocketAddress,
    timeout: number,
  ): void {
    return this.connectTo(target, timeout);
  }
  @api('(Ljava/net/SocketAddress;)V') bind(local: SocketAddress | null): void {
    this.checkOpen();
    if (this.localPort >= 0) throw new SocketException('Already bound');
    this.localPort = (local && asInet(local).getPort()) || ephemeralPort();
  }

  @api('()Ljava/io/InputStream;') getInputStream(): InputStream {
    const stream = this.connected();
    if (this.isInputShut) throw new SocketException('Socket input is shutdown');
    return new SourceStream({
      read: (target) => this.reading(target),
      available: () => stream.available,
      close: () => this.close(),
    });
  }
  @api('()Ljava/io/OutputStream;') getOutputStream(): OutputStream {
    this.connected();
    if (this.isOutputShut) throw new SocketException('Socket output is shutdown');
    return new SinkStream({ write: (bytes) => this.writing(bytes), close: () => this.close() });
  }
  @api('()V') shutdownInput(): void {
    this.connected().hear({ type: 'ended' });
    this.isInputShut = true;
  }
  @api('()V') shutdownOutput(): void {
    this.connected().endOutput();
    this.isOutputShut = true;
  }
  @api('()V') close(): void {
    this.closed = true;
    this.stream?.close();
  }

  @api('()Z') isConnected(): boolean {
    return this.remote !== null;
  }
  @api('()Z') isBound(): boolean {
    return this.localPort >= 0;
  }
  @api('()Z') isInputShutdown(): boolean {
    return this.isInputShut;
  }
  @api('()Z') isOutputShutdown(): boolean {
    return this.isOutputShut;
  }
  @api('()Ljava/net/InetAddress;') getInetAddress(): InetAddress | null {
    return this.remote?.getAddress() ?? null;
  }
  @api('()I') getPort(): number {
    return this.remote?.getPort() ?? 0;
  }
  @api('()Ljava/net/SocketAddress;') getRemoteSocketAddress(): SocketAddress | null {
    return this.remote;
  }
  @api('()I') getLocalPort(): number {
    return this.localPort;
  }
  @api('()Ljava/net/InetAddress;') getLocalAddress(): InetAddress {
    const peer = this.remote?.getAddress();
    return inetAddress(peer ? (peer.isLoopbackAddress() ? LOOPBACK : DEVICE_ADDRESS) : '0.0.0.0');
  }
  @api('()Ljava/net/SocketAddress;') getLocalSocketAddress(): SocketAddress | null {
    return this.isBound() ? new InetSocketAddress(this.getLocalAddress(), this.localPort) : null;
  }
  @api('()Ljava/nio/channels/SocketChannel;') getChannel(): null {
    return null;
  }
  @api('(Z)V') setTcpNoDelay(on: boolean): void {
    this.hasNoDelay = on;
  }
  @api('()Z') getTcpNoDelay(): boolean {
    return this.hasNoDelay;
  }
  @api('(Z)V') setKeepAlive(on: boolean): void {
    this.keepsAlive = on;
  }
  @api('()Z') getKeepAlive(): boolean {
    return this.keepsAlive;
  }
  @api('(ZI)V') setSoLinger(on: boolean, seconds: number): void {
    this.linger = on ? seconds : -1;
  }
  @api('()I') getSoLinger(): number {
    return this.linger;
  }
  override toString(): string {
    if (!this.remote) return 'Socket[unconnected]';
    return `Socket[address=${String(this.getInetAddress())},port=${this.getPort()},localPort=${this.localPort}]`;
  }

  /** Takes over a connection that is made already. */
  adopt(stream: Stream | null, remote: InetSocketAddress | null, localPort: number): this {
    this.stream = stream;
    this.remote = remote;
    this.localPort = localPort;
    return this;
  }

  /** Tries each of a name's addresses in turn. */
  *reaching(host: string | null, port: number, timeout: number): Steps<this> {
    const addresses = yield* addressesNamed(host);
    for (const address of addresses.slice(0, -1)) {
      try {
        return yield* this.connecting(address, port, timeout);
      } catch (error) {
        if (!(error instanceof SocketException || error instanceof SocketTimeoutException))
          throw error;
      }
    }
    return yield* this.connecting(addresses[addresses.length - 1], port, timeout);
  }

  *connecting(address: InetAddress, port: number, timeout: number): Steps<this> {
    this.checkOpen();
    if (this.remote) throw new SocketException('already connected');
    checkMayOpenSocket();
    networkPolicy().checkThread();
    const target = address.getHostAddress();
    const localPort = this.localPort >= 0 ? this.localPort : ephemeralPort();
    const stream = (this.stream = new Stream());
    const listener = isThisDevice(target) ? listeners.get(port) : undefined;
    let failure: string | null = null;
    if (listener) listener.admit(stream, localPort);
    else if (!isNetworkOn()) failure = isLoopback(target) ? 'ECONNREFUSED' : 'ENETUNREACH';
    else if (target === DEVICE_ADDRESS) failure = 'ECONNREFUSED';
    else failure = yield* stream.connect(target, port, timeout);
    if (failure === null)
      return this.adopt(stream, new InetSocketAddress(address, port), localPort);

    stream.close();
    const attempt = `failed to connect to ${address.toString()} (port ${port})${timeout ? ` after ${timeout}ms` : ''}`;
    if (failure === 'timeout') throw new SocketTimeoutException(attempt);
    if (failure === 'EHOSTUNREACH') throw new NoRouteToHostException('No route to host');
    throw new ConnectException(`${attempt}: connect failed: ${errnoText(failure)}`);
  }

  protected connected(): Stream {
    this.checkOpen();
    if (!this.stream || !this.remote) throw new SocketException('Socket is not connected');
    return this.stream;
  }

  protected *reading(target: Int8Array): Steps<number> {
    if (this.closed) throw new SocketException('Socket closed');
    networkPolicy().checkThread();
    return this.isInputShut ? -1 : yield* this.connected().read(target, this.timeout);
  }

  protected *writing(bytes: Int8Array): Steps<void> {
    if (this.closed) throw new SocketException('Socket closed');
    if (this.isOutputShut) throw new SocketException('Broken pipe');
    networkPolicy().checkThread();
    yield* this.connected().write(bytes);
  }

  private connectTo(target: SocketAddress, timeout: number): void {
    checkArgument(timeout >= 0, "connect: timeout can't be negative");
    const remote = asInet(target);
    const address = remote.getAddress();
    if (!address) throw new UnknownHostException(remote.getHostName());
    return blocking(this.connecting(address, remote.getPort(), timeout) as Steps<never>);
  }
}
