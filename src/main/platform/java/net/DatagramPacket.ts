import { api, java, JavaObject } from '@vm';
import { checkArgument } from '@java/util/checks';
import type { InetAddress } from './InetAddress';
import { asInet, checkPort, InetSocketAddress, type SocketAddress } from './InetSocketAddress';

@java('java.net.DatagramPacket', { final: true })
export class DatagramPacket extends JavaObject {
  private data: Int8Array = new Int8Array(0);
  private offset = 0;
  private length = 0;
  /** The length that the app set, which a short datagram does not reduce. */
  private room = 0;
  private address: InetAddress | null = null;
  private port = -1;

  @api('<init>([BII)V')
  @api('<init>([BIILjava/net/InetAddress;I)V')
  initDatagramPacket(
    data: Int8Array,
    offset: number,
    length: number,
    address: InetAddress | null = null,
    port?: number,
  ): this {
    this.setData(data, offset, length);
    this.address = address;
    if (port !== undefined) this.setPort(port);
    return this;
  }
  @api('<init>([BI)V')
  @api('<init>([BILjava/net/InetAddress;I)V')
  initFromStart(data: Int8Array, length: number, address?: InetAddress, port?: number): this {
    return this.initDatagramPacket(data, 0, length, address, port);
  }
  @api('<init>([BIILjava/net/SocketAddress;)V')
  initWithTarget(data: Int8Array, offset: number, length: number, target: SocketAddress): this {
    this.setSocketAddress(target);
    this.setData(data, offset, length);
    return this;
  }
  @api('<init>([BILjava/net/SocketAddress;)V')
  initFromStartWithTarget(data: Int8Array, length: number, target: SocketAddress): this {
    return this.initWithTarget(data, 0, length, target);
  }
  @api('([B)V') @api('([BII)V') setData(data: Int8Array, offset = 0, length = data.length): void {
    checkArgument(
      offset >= 0 && length >= 0 && offset + length <= data.length,
      'illegal length or offset',
    );
    this.data = data;
    this.offset = offset;
    this.length = this.room = length;
  }
  @api('()[B') getData(): Int8Array {
    return this.data;
  }
  @api('()I') getOffset(): number {
    return this.offset;
  }
  @api('()I') getLength(): number {
    return this.length;
  }
  @api('(I)V') setLength(length: number): void {
    this.setData(this.data, this.offset, length);
  }
  @api('()Ljava/net/InetAddress;') getAddress(): InetAddress | null {
    return this.address;
  }
  @api('(Ljava/net/InetAddress;)V') setAddress(address: InetAddress | null): void {
    this.address = address;
  }
  @api('()I') getPort(): number {
    return this.port;
  }
  @api('(I)V') setPort(port: number): void {
    this.port = checkPort(port);
  }
  @api('()Ljava/net/SocketAddress;') getSocketAddress(): SocketAddress {
    return new InetSocketAddress().initWithAddress(this.address, this.port);
  }
  @api('(Ljava/net/SocketAddress;)V') setSocketAddress(target: SocketAddress): void {
    checkArgument(!asInet(target).isUnresolved(), 'unresolved address');
    this.address = asInet(target).getAddress();
    this.port = asInet(target).getPort();
  }

  get payload(): Uint8Array {
    return Uint8Array.from(this.data.subarray(this.offset, this.offset + this.length));
  }

  fill(bytes: Uint8Array): void {
    this.length = Math.min(bytes.length, this.room);
    this.data.set(bytes.subarray(0, this.length), this.offset);
  }
}
