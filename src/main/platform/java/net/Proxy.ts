import { api, equals, field, java, JavaObject, processLocal } from '@vm';
import type { IOException } from '@java/io/exceptions';
import { Enum } from '@java/lang/Enum';
import { System } from '@java/lang/System';
import { listOf } from '@java/util/ArrayList';
import { checkArgument } from '@java/util/checks';
import type { List } from '@java/util/List';
import { InetSocketAddress, type SocketAddress } from './InetSocketAddress';
import type { URI } from './URI';

@java('java.net.Proxy$Type', { final: true })
export class ProxyType extends Enum {
  @field('Ljava/net/Proxy$Type;') static readonly DIRECT = new ProxyType().initEnum('DIRECT', 0);
  @field('Ljava/net/Proxy$Type;') static readonly HTTP = new ProxyType().initEnum('HTTP', 1);
  @field('Ljava/net/Proxy$Type;') static readonly SOCKS = new ProxyType().initEnum('SOCKS', 2);
}

@java('java.net.Proxy')
export class JavaNetProxy extends JavaObject {
  @field('Ljava/net/Proxy;') static readonly NO_PROXY = new JavaNetProxy();
  private kind = ProxyType.DIRECT;
  private target: InetSocketAddress | null = null;

  @api('<init>(Ljava/net/Proxy$Type;Ljava/net/SocketAddress;)V') initProxy(
    type: ProxyType,
    address: SocketAddress | null,
  ): this {
    checkArgument(
      type !== ProxyType.DIRECT && address instanceof InetSocketAddress,
      `type ${String(type)} is not compatible with address ${String(address)}`,
    );
    this.kind = type;
    this.target = address as InetSocketAddress;
    return this;
  }
  @api('()Ljava/net/Proxy$Type;') type(): ProxyType {
    return this.kind;
  }
  @api('()Ljava/net/SocketAddress;') address(): InetSocketAddress | null {
    return this.target;
  }
  override equals(other: unknown): boolean {
    return (
      other instanceof JavaNetProxy && other.kind === this.kind && equals(other.target, this.target)
    );
  }
  override hashCode(): number {
    return (this.kind.ordinal() + (this.target?.hashCode() ?? 0)) | 0;
  }
  override toString(): string {
    return this.target ? `${this.kind.name()} @ ${this.target.toString()}` : 'DIRECT';
  }
}

const defaults = processLocal(() => ({ selector: new PropertySelector() as ProxySelector | null }));

@java('java.net.ProxySelector', {
  newable: true,
  abstract: {
    select: '(Ljava/net/URI;)Ljava/util/List;',
    connectFailed: '(Ljava/net/URI;Ljava/net/SocketAddress;Ljava/io/IOException;)V',
  },
})
export abstract class ProxySelector extends JavaObject {
  abstract select(uri: URI): List<JavaNetProxy>;
  abstract connectFailed(uri: URI, address: SocketAddress, failure: IOException): void;

  @api('()Ljava/net/ProxySelector;') static getDefault(): ProxySelector | null {
    return defaults().selector;
  }
  @api('(Ljava/net/ProxySelector;)V') static setDefault(selector: ProxySelector | null): void {
    defaults().selector = selector;
  }
}

/** Follows the app's own `http.proxyHost` and the like. The host's proxies are not the device's. */
@java('sun.net.spi.DefaultProxySelector', { hidden: true })
class PropertySelector extends ProxySelector {
  select(uri: URI): List<JavaNetProxy> {
    checkArgument(uri !== null, "URI can't be null.");
    const scheme = uri.getScheme();
    const host = System.getProperty(`${scheme}.proxyHost`);
    const isExempt = (System.getProperty('http.nonProxyHosts') ?? '').split('|').some((pattern) => {
      const source = pattern.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*');
      return new RegExp(`^${source}$`, 'i').test(uri.getHost() ?? '');
    });
    if (!host || isExempt) return listOf([JavaNetProxy.NO_PROXY]);
    const port =
      Number(System.getProperty(`${scheme}.proxyPort`)) || (scheme === 'https' ? 443 : 80);
    const address = InetSocketAddress.createUnresolved(host, port);
    return listOf([new JavaNetProxy().initProxy(ProxyType.HTTP, address)]);
  }

  /** There is one proxy at most, so a failure changes nothing. */
  connectFailed(): void {}
}
