import { api, blocking, hashCode, java, JavaObject, type Steps } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { UnknownHostException } from './exceptions';
import { addressText, isLoopback, LOOPBACK, parseAddress, unmapped } from './line/addresses';
import { resolve } from './line/resolver';

function addressOf(given: Uint8Array, name: string | null): InetAddress {
  const bytes = unmapped(given);
  return bytes.length === 4 ? new Inet4Address(bytes, name) : new Inet6Address(bytes, name);
}

/** For text that is known to be an address. */
export function inetAddress(literal: string, name: string | null = null): InetAddress {
  return addressOf(parseAddress(literal) ?? new Uint8Array(4), name);
}

export function* addressesNamed(host: string | null): Steps<InetAddress[]> {
  if (!host) return [InetAddress.getLoopbackAddress()];
  const literal = parseAddress(host);
  if (literal) return [addressOf(literal, null)];
  if (host.includes(':')) throw new UnknownHostException(`${host}: invalid IPv6 address`);
  return (yield* resolve(host)).map((address) => inetAddress(address, host));
}

export function* addressNamed(host: string | null): Steps<InetAddress> {
  return (yield* addressesNamed(host))[0];
}

/** Names are never looked up from addresses, so one made from an address goes by that. */
@java('java.net.InetAddress', { implements: [Serializable] })
export class InetAddress extends JavaObject {
  constructor(
    readonly bytes: Uint8Array = new Uint8Array(4),
    readonly name: string | null = null,
  ) {
    super();
  }

  @api('(Ljava/lang/String;)[Ljava/net/InetAddress;', { blocks: true }) static getAllByName(
    host: string | null,
  ): InetAddress[] {
    return blocking(addressesNamed(host));
  }
  @api('(Ljava/lang/String;)Ljava/net/InetAddress;', { blocks: true }) static getByName(
    host: string | null,
  ): InetAddress {
    return blocking(addressNamed(host));
  }
  @api('(Ljava/lang/String;[B)Ljava/net/InetAddress;') static getByAddress(
    host: string | null,
    bytes: Int8Array | null,
  ): InetAddress {
    if (bytes?.length !== 4 && bytes?.length !== 16)
      throw new UnknownHostException('addr is of illegal length');
    return addressOf(Uint8Array.from(bytes), host);
  }
  @api('getByAddress([B)Ljava/net/InetAddress;') static fromBytes(
    bytes: Int8Array | null,
  ): InetAddress {
    return InetAddress.getByAddress(null, bytes);
  }
  @api('()Ljava/net/InetAddress;', { since: 19 })
  @api('getLocalHost()Ljava/net/InetAddress;')
  static getLoopbackAddress(): InetAddress {
    return inetAddress(LOOPBACK, 'localhost');
  }
  @api('()[B') getAddress(): Int8Array {
    return Int8Array.from(this.bytes);
  }
  @api('()Ljava/lang/String;') getHostAddress(): string {
    return addressText(this.bytes);
  }
  @api('()Ljava/lang/String;')
  @api('getCanonicalHostName()Ljava/lang/String;')
  getHostName(): string {
    return this.name ?? (this.isLoopbackAddress() ? 'localhost' : this.getHostAddress());
  }
  @api('()Z') isLoopbackAddress(): boolean {
    return isLoopback(this.getHostAddress());
  }
  @api('()Z') isAnyLocalAddress(): boolean {
    return this.bytes.every((byte) => byte === 0);
  }
  @api('()Z') isLinkLocalAddress(): boolean {
    return /^(169\.254\.|fe[89ab].:)/.test(this.getHostAddress());
  }
  @api('()Z') isSiteLocalAddress(): boolean {
    return /^(10\.|192\.168\.|172\.(1[6-9]|2\d|3[01])\.|fe[c-f].:)/.test(this.getHostAddress());
  }
  @api('()Z') isMulticastAddress(): boolean {
    return this.bytes.length === 4 ? this.bytes[0] >> 4 === 14 : this.bytes[0] === 255;
  }
  override equals(other: unknown): boolean {
    return other instanceof InetAddress && other.getHostAddress() === this.getHostAddress();
  }
  override hashCode(): number {
    return this.bytes.length === 4
      ? this.bytes.reduce((value, byte) => (value << 8) | byte, 0)
      : hashCode(this.getHostAddress());
  }
  override toString(): string {
    return `${this.name ?? ''}/${this.getHostAddress()}`;
  }
}

@java('java.net.Inet4Address')
export class Inet4Address extends InetAddress {}

@java('java.net.Inet6Address')
export class Inet6Address extends InetAddress {}
