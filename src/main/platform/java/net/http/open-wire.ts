import { call, gap, type Steps } from '@vm';
import { IOException } from '@java/io/exceptions';
import { elementsOf } from '@java/util/Iterator';
import type { HostnameVerifier } from '@java/javax/net/ssl/HostnameVerifier';
import { SSLPeerUnverifiedException } from '@java/javax/net/ssl/exceptions';
import type { SSLSocket } from '@java/javax/net/ssl/SSLSocket';
import type { SSLSocketFactory } from '@java/javax/net/ssl/SSLSocketFactory';
import { UnknownHostException } from '../exceptions';
import { IDN } from '../IDN';
import { networkPolicy } from '../line/policy';
import { ProxySelector, ProxyType, type JavaNetProxy } from '../Proxy';
import { Socket } from '../Socket';
import { URI } from '../URI';
import type { JavaURL } from '../URL';
import { Headers } from './Headers';
import { Wire } from './Wire';

export interface Route {
  url: JavaURL;
  /** The default selector's, where null. */
  proxy: JavaNetProxy | null;
  connectTimeout: number;
  readTimeout: number;
  tls(): { factory: SSLSocketFactory; verifier: HostnameVerifier };
  /** Gets the socket before it connects, so that another thread can close it. */
  opened?(socket: Socket): void;
}

const escaped = (file: string) =>
  file.replace(/[^!#-;=?-~]+/gu, (text) =>
    Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );

const hostOf = (url: JavaURL) =>
  /^\p{ASCII}*$/u.test(url.getHost()) ? url.getHost() : IDN.toASCII(url.getHost());

export const hostHeader = (url: JavaURL): string =>
  hostOf(url) + (url.effectivePort === url.getDefaultPort() ? '' : `:${url.getPort()}`);

/** Enough of a URL for cookies and proxies, which is a URI even where the URL is not. */
export const uriOf = (url: JavaURL): URI =>
  new URI().initWithAuthority(
    url.getProtocol(),
    hostHeader(url),
    url.getPath() || '/',
    url.getQuery(),
    null,
  );

function proxyFor({ url, proxy }: Route) {
  const offered = proxy ? null : ProxySelector.getDefault()?.select(uriOf(url));
  const chosen = proxy ?? (offered ? elementsOf(offered)[0] : undefined);
  return chosen?.type() === ProxyType.SOCKS ? gap('A SOCKS proxy') : (chosen?.address() ?? null);
}

function* tunnel(socket: Socket, authority: string): Steps<void> {
  const wire = new Wire(socket);
  yield* wire.writeHead('CONNECT', authority, new Headers([['Host', authority]]));
  const { status } = yield* wire.readHead();
  if (status !== 200) throw new IOException(`Unexpected response code for CONNECT: ${status}`);
}

/** Connects to a URL's server. `target` is what the request line must name. */
export function* openWire(route: Route): Steps<{ wire: Wire; target: string; isProxied: boolean }> {
  const { url } = route;
  const host = hostOf(url).replace(/^\[|\]$/g, '');
  if (host === '') throw new UnknownHostException(`Invalid host: ${url.toString()}`);
  const isSecure = url.getProtocol() === 'https';
  if (!isSecure && !networkPolicy().permitsCleartext(host))
    throw new IOException(`Cleartext HTTP traffic to ${host} not permitted`);
  const proxy = proxyFor(route);
  const file = escaped(url.getFile().replace(/^\/?/, '/'));
  const isProxied = proxy !== null;
  const socket = new Socket();
  route.opened?.(socket);
  try {
    const port = url.effectivePort;
    yield* socket.reaching(
      proxy?.getHostString() ?? host,
      proxy?.getPort() ?? port,
      route.connectTimeout,
    );
    socket.setSoTimeout(route.readTimeout);
    if (!isSecure) {
      const target = proxy ? `http://${hostHeader(url)}${file}` : file;
      return { wire: new Wire(socket), target, isProxied };
    }
    if (proxy) yield* tunnel(socket, `${hostOf(url)}:${port}`);
    const { factory, verifier } = route.tls();
    const secured = (yield* call(factory, 'layer', socket, host, port, true)) as SSLSocket;
    yield* call(secured, 'startHandshake');
    if (!(yield* call(verifier, 'verify', host, secured.getSession())))
      throw new SSLPeerUnverifiedException(`Hostname ${host} not verified`);
    return { wire: new Wire(secured), target: file, isProxied };
  } catch (error) {
    socket.close();
    throw error;
  }
}
