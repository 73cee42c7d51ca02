import { api, blocking, hashCode, java, JavaObject, type Steps } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { checkArgument } from '@java/util/checks';
import { UnknownHostException } from './exceptions';
import { addressNamed, InetAddress } from './InetAddress';

export function checkPort(port: number): number {
  checkArgument(port >= 0 && port <= 0xffff, `port out of range:${port}`);
  return port;
}

export function asInet(address: SocketAddress | null): InetSocketAddress {
  if (address instanceof InetSocketAddress) return address;
  throw new IllegalArgumentException(
    address ? 'Unsupported address type' : "connect: The address can't be null",
  );
}

@java('java.net.SocketAddress', { newable: true, implements: [Serializable], abstract: {} })
export class SocketAddress extends JavaObject {}

@java('java.net.InetSocketAddress')
export class InetSocketAddress extends SocketAddress {
  constructor(
    private address: InetAddress | null = null,
    private port = 0,
    private name = '',
  ) {
    super();
  }

  @api('<init>(Ljava/net/InetAddress;I)V') initWithAddress(
    address: InetAddress | null,
    port: number,
  ): this {
    this.address = address ?? InetAddress.fromBytes(new Int8Array(4));
    this.port = checkPort(port);
    return this;
  }
  @api('<init>(I)V') initWithPort(port: number): this {
    return this.initWithAddress(null, port);
  }
  @api('<init>(Ljava/lang/String;I)V', { blocks: true }) initWithName(
    name: string,
    port: number,
  ): this {
    checkArgument(name !== null, "hostname can't be null");
    this.name = name;
    this.port = checkPort(port);
    return blocking(this.resolving());
  }
  @api('(Ljava/lang/String;I)Ljava/net/InetSocketAddress;') static createUnresolved(
    name: string,
    port: number,
  ): InetSocketAddress {
    checkArgument(name !== null, "hostname can't be null");
    return new InetSocketAddress(null, checkPort(port), name);
  }
  @api('()Ljava/net/InetAddress;') getAddress(): InetAddress | null {
    return this.address;
  }
  @api('()I') getPort(): number {
    return this.port;
  }
  @api('()Ljava/lang/String;') getHostName(): string {
    return this.address?.getHostName() ?? this.name;
  }
  @api('()Ljava/lang/String;', { since: 19 }) getHostString(): string {
    return this.address ? (this.address.name ?? this.address.getHostAddress()) : this.name;
  }
  @api('()Z') isUnresolved(): boolean {
    return this.address === null;
  }
  override equals(other: unknown): boolean {
    return other instanceof InetSocketAddress && other.key === this.key;
  }
  override hashCode(): number {
    return hashCode(this.key);
  }
  override toString(): string {
    return `${this.address?.toString() ?? this.name}:${this.port}`;
  }

  private get key(): string {
    return `${this.address?.getHostAddress() ?? `?${this.name.toLowerCase()}`} ${this.port}`;
  }

  private *resolving(): Steps<this> {
    try {
      this.address = yield* addressNamed(this.name);
    } catch (error) {
      if (!(error instanceof UnknownHostException)) throw error;
    }
    return this;
  }
}
