import { api, blocking, java, type Steps } from '@vm';
import { Closeable } from '@java/io/Closeable';
import { checkArgument, nonNull } from '@java/util/checks';
import type { DatagramPacket } from './DatagramPacket';
import { SocketException } from './exceptions';
import { inetAddress, type InetAddress } from './InetAddress';
import { asInet, checkPort, InetSocketAddress, type SocketAddress } from './InetSocketAddress';
import { Mailbox } from './line/Mailbox';
import { networkPolicy } from './line/policy';
import { bindable } from './ServerSocket';
import { SenderSettings } from './SocketSettings';

@java('java.net.DatagramSocket', { implements: [Closeable] })
export class DatagramSocket extends SenderSettings {
  private mailbox: Mailbox | null = null;
  private address: InetAddress | null = null;
  private remote: InetSocketAddress | null = null;
  private broadcasts = true;

  @api('<init>()V')
  @api('<init>(I)V')
  @api('<init>(ILjava/net/InetAddress;)V')
  initDatagramSocket(port = 0, address: InetAddress | null = null): this {
    return this.initBound(new InetSocketAddress().initWithAddress(address, port));
  }
  @api('<init>(Ljava/net/SocketAddress;)V') initBound(local: SocketAddress | null): this {
    if (local) this.bind(local);
    return this;
  }
  @api('(Ljava/net/SocketAddress;)V') bind(local: SocketAddress | null): void {
    if (this.mailbox) throw new SocketException('already bound');
    this.bound(local);
  }
  @api('(Ljava/net/InetAddress;I)V') connect(address: InetAddress, port: number): void {
    checkArgument(address !== null, 'connect: null address');
    this.bound().peer = { address: address.getHostAddress(), port: checkPort(port) };
    this.remote = new InetSocketAddress(address, port);
  }
  @api('connect(Ljava/net/SocketAddress;)V') connectTo(target: SocketAddress): void {
    const address = asInet(target).getAddress();
    if (!address) throw new SocketException('Unresolved address');
    this.connect(address, asInet(target).getPort());
  }
  @api('()V') disconnect(): void {
    this.remote = null;
    if (this.mailbox) this.mailbox.peer = null;
  }
  @api('(Ljava/net/DatagramPacket;)V') send(packet: DatagramPacket): void {
    const mailbox = this.bound();
    networkPolicy().checkThread();
    if (this.remote && !packet.getAddress()) packet.setSocketAddress(this.remote);
    const address = nonNull(packet.getAddress(), 'null address || null buffer').getHostAddress();
    checkArgument(
      this.remote?.equals(packet.getSocketAddress()) ?? true,
      'connected address and packet address differ',
    );
    mailbox.send({ address, port: packet.getPort(), bytes: packet.payload });
  }
  @api('(Ljava/net/DatagramPacket;)V', { blocks: true }) receive(packet: DatagramPacket): void {
    networkPolicy().checkThread();
    return blocking(this.receiving(nonNull(packet)));
  }
  @api('()V') close(): void {
    this.closed = true;
    this.mailbox?.close();
  }
  @api('()Z') isBound(): boolean {
    return this.mailbox !== null;
  }
  @api('()Z') isConnected(): boolean {
    return this.remote !== null;
  }
  @api('()Ljava/net/InetAddress;') getInetAddress(): InetAddress | null {
    return this.remote?.getAddress() ?? null;
  }
  @api('()I') getPort(): number {
    return this.remote?.getPort() ?? -1;
  }
  @api('()Ljava/net/SocketAddress;') getRemoteSocketAddress(): SocketAddress | null {
    return this.remote;
  }
  @api('()Ljava/net/InetAddress;') getLocalAddress(): InetAddress | null {
    return this.closed ? null : (this.address ?? inetAddress('0.0.0.0'));
  }
  @api('()I') getLocalPort(): number {
    return this.closed ? -1 : (this.mailbox?.port ?? 0);
  }
  @api('()Ljava/net/SocketAddress;') getLocalSocketAddress(): SocketAddress | null {
    return this.mailbox && !this.closed
      ? new InetSocketAddress(this.address, this.mailbox.port)
      : null;
  }
  @api('(Z)V') setBroadcast(on: boolean): void {
    this.broadcasts = on;
  }
  @api('()Z') getBroadcast(): boolean {
    return this.broadcasts;
  }

  private bound(local: SocketAddress | null = null): Mailbox {
    this.checkOpen();
    if (this.mailbox) return this.mailbox;
    const { address, port } = bindable(local);
    this.address = address;
    return (this.mailbox = new Mailbox().bind(port));
  }

  private *receiving(packet: DatagramPacket): Steps<void> {
    const { address, port, bytes } = yield* this.bound().receive(this.timeout);
    packet.fill(bytes);
    packet.setAddress(inetAddress(address));
    packet.setPort(port);
  }
}
