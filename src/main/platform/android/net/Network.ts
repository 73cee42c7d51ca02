/** The device's one network, a Wi-Fi, and what apps may ask of it. */
import { api, blocking, java, JavaObject } from '@vm';
import { SocketFactory } from '@java/javax/net/SocketFactory';
import { addressesNamed, addressNamed, inetAddress, type InetAddress } from '@java/net/InetAddress';
import { DEVICE_ADDRESS } from '@java/net/line/addresses';
import type { JavaURL } from '@java/net/URL';
import type { URLConnection } from '@java/net/URLConnection';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';

const TRANSPORT_WIFI = 1;
/** NOT_METERED to VALIDATED, NOT_ROAMING to NOT_SUSPENDED, and NOT_VCN_MANAGED. */
const CAPABILITIES = [11, 12, 13, 14, 15, 16, 18, 19, 20, 21, 28];

@java('android.net.Network', { since: 21 })
export class Network extends JavaObject {
  constructor(private readonly id: number) {
    super();
  }

  @api('()J', { since: 23 }) getNetworkHandle(): bigint {
    return (BigInt(this.id) << 32n) | 0xcafed00dn;
  }
  @api('()Ljavax/net/SocketFactory;') getSocketFactory(): SocketFactory {
    return SocketFactory.getDefault();
  }
  @api('(Ljava/net/URL;)Ljava/net/URLConnection;') openConnection(url: JavaURL): URLConnection {
    return url.openConnection();
  }
  @api('(Ljava/lang/String;)[Ljava/net/InetAddress;', { blocks: true }) getAllByName(
    host: string,
  ): InetAddress[] {
    return blocking(addressesNamed(host));
  }
  @api('(Ljava/lang/String;)Ljava/net/InetAddress;', { blocks: true }) getByName(
    host: string,
  ): InetAddress {
    return blocking(addressNamed(host));
  }
  /** Every socket is on this network already. */
  @api('(Ljava/net/Socket;)V') @api('(Ljava/net/DatagramSocket;)V', { since: 22 }) bindSocket(
    _socket: object,
  ): void {}
  override equals(other: unknown): boolean {
    return other instanceof Network && other.id === this.id;
  }
  override hashCode(): number {
    return this.id * 11;
  }
  override toString(): string {
    return String(this.id);
  }
}

@java('android.net.NetworkCapabilities', { since: 21, final: true })
export class NetworkCapabilities extends JavaObject {
  @api('(I)Z') hasCapability(capability: number): boolean {
    return CAPABILITIES.includes(capability);
  }
  @api('(I)Z') hasTransport(transport: number): boolean {
    return transport === TRANSPORT_WIFI;
  }
  @api('()I') @api('getLinkUpstreamBandwidthKbps()I') getLinkDownstreamBandwidthKbps(): number {
    return 100_000;
  }
  @api('()I', { since: 29 }) getSignalStrength(): number {
    return -50;
  }
  @api('()Landroid/net/TransportInfo;', { since: 29 }) getTransportInfo(): null {
    return null;
  }
  override toString(): string {
    return '[ Transports: WIFI Capabilities: NOT_METERED&INTERNET&NOT_RESTRICTED&TRUSTED&NOT_VPN&VALIDATED]';
  }
}

@java('android.net.LinkAddress', { since: 21 })
export class LinkAddress extends JavaObject {
  @api('()Ljava/net/InetAddress;') getAddress(): InetAddress {
    return inetAddress(DEVICE_ADDRESS);
  }
  @api('()I') getPrefixLength(): number {
    return 24;
  }
  override toString(): string {
    return `${DEVICE_ADDRESS}/24`;
  }
}

@java('android.net.LinkProperties', { since: 21, final: true })
export class LinkProperties extends JavaObject {
  @api('()Ljava/lang/String;') getInterfaceName(): string {
    return 'wlan0';
  }
  @api('()Ljava/util/List;') getLinkAddresses(): List<LinkAddress> {
    return listOf([new LinkAddress()]);
  }
  /** The lab looks names up, so the device knows of no server. */
  @api('()Ljava/util/List;') getDnsServers(): List<InetAddress> {
    return listOf([]);
  }
  @api('()Landroid/net/ProxyInfo;') @api('getDomains()Ljava/lang/String;') getHttpProxy(): null {
    return null;
  }
}

@java('android.net.NetworkRequest', { since: 21 })
export class NetworkRequest extends JavaObject {
  constructor(
    private readonly capabilities: number[] = [],
    private readonly transports: number[] = [],
  ) {
    super();
  }

  @api('(I)Z', { since: 28 }) hasCapability(capability: number): boolean {
    return this.capabilities.includes(capability);
  }
  @api('(I)Z', { since: 28 }) hasTransport(transport: number): boolean {
    return this.transports.includes(transport);
  }

  get isMetByWifi(): boolean {
    return (
      this.capabilities.every((each) => CAPABILITIES.includes(each)) &&
      (this.transports.length === 0 || this.hasTransport(TRANSPORT_WIFI))
    );
  }
}

@java('android.net.NetworkRequest$Builder', { since: 21, newable: true })
export class NetworkRequestBuilder extends JavaObject {
  private readonly capabilities = new Set([13, 14, 15]);
  private readonly transports = new Set<number>();

  @api('(I)Landroid/net/NetworkRequest$Builder;') addCapability(capability: number): this {
    this.capabilities.add(capability);
    return this;
  }
  @api('(I)Landroid/net/NetworkRequest$Builder;') removeCapability(capability: number): this {
    this.capabilities.delete(capability);
    return this;
  }
  @api('(I)Landroid/net/NetworkRequest$Builder;') addTransportType(transport: number): this {
    this.transports.add(transport);
    return this;
  }
  @api('(I)Landroid/net/NetworkRequest$Builder;') removeTransportType(transport: number): this {
    this.transports.delete(transport);
    return this;
  }
  @api('()Landroid/net/NetworkRequest;') build(): NetworkRequest {
    return new NetworkRequest([...this.capabilities], [...this.transports]);
  }
}
