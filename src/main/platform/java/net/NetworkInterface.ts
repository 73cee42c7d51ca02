import { api, java, JavaObject } from '@vm';
import { listOf } from '@java/util/ArrayList';
import { nonNull } from '@java/util/checks';
import { SnapshotIterator, type Enumeration } from '@java/util/Iterator';
import type { List } from '@java/util/List';
import { inetAddress, type InetAddress } from './InetAddress';
import { DEVICE_ADDRESS, LOOPBACK } from './line/addresses';
import { isNetworkOn } from './line/network-line';

const interfaces = () => [
  new NetworkInterface('lo', 1, [LOOPBACK, '::1']),
  ...(isNetworkOn() ? [new NetworkInterface('wlan0', 2, [DEVICE_ADDRESS])] : []),
];

/** The device's own interfaces. An app learns nothing of the host's. */
@java('java.net.NetworkInterface', { final: true })
export class NetworkInterface extends JavaObject {
  constructor(
    private readonly name: string,
    private readonly index: number,
    private readonly addresses: string[],
  ) {
    super();
  }

  @api('()Ljava/util/Enumeration;') static getNetworkInterfaces(): Enumeration<NetworkInterface> {
    return new SnapshotIterator(interfaces());
  }
  @api('(Ljava/lang/String;)Ljava/net/NetworkInterface;') static getByName(
    name: string,
  ): NetworkInterface | null {
    return interfaces().find((each) => each.name === nonNull(name)) ?? null;
  }
  @api('(I)Ljava/net/NetworkInterface;', { since: 19 }) static getByIndex(
    index: number,
  ): NetworkInterface | null {
    return interfaces().find((each) => each.index === index) ?? null;
  }
  @api('(Ljava/net/InetAddress;)Ljava/net/NetworkInterface;') static getByInetAddress(
    address: InetAddress,
  ): NetworkInterface | null {
    return interfaces().find((each) => each.addresses.includes(address.getHostAddress())) ?? null;
  }
  @api('()Ljava/lang/String;') @api('getDisplayName()Ljava/lang/String;') getName(): string {
    return this.name;
  }
  @api('()I', { since: 19 }) getIndex(): number {
    return this.index;
  }
  @api('()Ljava/util/Enumeration;') getInetAddresses(): Enumeration<InetAddress> {
    return new SnapshotIterator(this.addresses.map((address) => inetAddress(address)));
  }
  @api('()Ljava/util/List;', { since: 9 }) getInterfaceAddresses(): List<InterfaceAddress> {
    return listOf(this.addresses.map((address) => new InterfaceAddress(inetAddress(address))));
  }
  /** An app is not told this from Android 11 on, and must be ready for null before. */
  @api('()[B', { since: 9 }) getHardwareAddress(): Int8Array | null {
    return null;
  }
  @api('()I', { since: 9 }) getMTU(): number {
    return this.isLoopback() ? 65_536 : 1500;
  }
  @api('()Z', { since: 9 }) isLoopback(): boolean {
    return this.name === 'lo';
  }
  @api('()Z', { since: 9 }) isUp(): boolean {
    return this.isLoopback() || isNetworkOn();
  }
  @api('()Z', { since: 9 })
  @api('isPointToPoint()Z', { since: 9 })
  @api('supportsMulticast()Z', { since: 9 })
  isVirtual(): boolean {
    return false;
  }
  override equals(other: unknown): boolean {
    return other instanceof NetworkInterface && other.index === this.index;
  }
  override hashCode(): number {
    return this.index;
  }
  override toString(): string {
    return `name:${this.name} (${this.name})`;
  }
}

@java('java.net.InterfaceAddress', { since: 9 })
export class InterfaceAddress extends JavaObject {
  constructor(private readonly address: InetAddress) {
    super();
  }

  @api('()Ljava/net/InetAddress;') getAddress(): InetAddress {
    return this.address;
  }
  @api('()Ljava/net/InetAddress;') getBroadcast(): InetAddress | null {
    return this.address.isLoopbackAddress() ? null : inetAddress('10.0.2.255');
  }
  @api('()S') getNetworkPrefixLength(): number {
    if (!this.address.isLoopbackAddress()) return 24;
    return this.address.bytes.length === 4 ? 8 : 128;
  }
}
