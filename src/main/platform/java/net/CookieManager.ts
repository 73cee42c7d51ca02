import { api, field, java, javaDefaults, javaInterface, JavaObject, processLocal } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { listOf } from '@java/util/ArrayList';
import { checkArgument, nonNull } from '@java/util/checks';
import { HashMap } from '@java/util/HashMap';
import { elementsOf } from '@java/util/Iterator';
import type { List } from '@java/util/List';
import { entriesOf, type JavaMap } from '@java/util/Map';
import { HttpCookie } from './HttpCookie';
import { URI } from './URI';

type HeaderMap = JavaMap<string | null, List<string>>;

export const pathMatches = (path: string, prefix: string): boolean =>
  path === prefix || path.startsWith(prefix.endsWith('/') ? prefix : `${prefix}/`);

export interface CookieStore {
  add(uri: URI | null, cookie: HttpCookie): void;
  get(uri: URI): List<HttpCookie>;
  getCookies(): List<HttpCookie>;
  getURIs(): List<URI>;
  remove(uri: URI | null, cookie: HttpCookie): boolean;
  removeAll(): boolean;
}
export const CookieStore = javaInterface<CookieStore>('java.net.CookieStore', {
  since: 9,
  methods: {
    add: '(Ljava/net/URI;Ljava/net/HttpCookie;)V',
    get: '(Ljava/net/URI;)Ljava/util/List;',
    getCookies: '()Ljava/util/List;',
    getURIs: '()Ljava/util/List;',
    remove: '(Ljava/net/URI;Ljava/net/HttpCookie;)Z',
    removeAll: '()Z',
  },
});

@java('java.net.InMemoryCookieStore', { hidden: true, implements: [CookieStore] })
class MemoryStore extends JavaObject implements CookieStore {
  private entries: { host: string | null; cookie: HttpCookie }[] = [];

  add(uri: URI | null, cookie: HttpCookie): void {
    this.remove(uri, cookie);
    this.entries.push({ host: uri?.getHost() ?? null, cookie });
  }
  get(uri: URI): List<HttpCookie> {
    const name = uri.getHost();
    const matching = this.live.filter(
      ({ host, cookie }) => host === name || HttpCookie.domainMatches(cookie.getDomain(), name),
    );
    return listOf(matching.map(({ cookie }) => cookie));
  }
  getCookies(): List<HttpCookie> {
    return listOf(this.live.map(({ cookie }) => cookie));
  }
  getURIs(): List<URI> {
    const hosts = new Set(this.live.flatMap(({ host }) => host ?? []));
    return listOf([...hosts].map((host) => new URI().initWithHost('http', host, null, null)));
  }
  remove(_uri: URI | null, cookie: HttpCookie): boolean {
    const { length } = this.entries;
    nonNull(cookie, 'cookie is null');
    this.entries = this.entries.filter((entry) => !cookie.equals(entry.cookie));
    return this.entries.length < length;
  }
  removeAll(): boolean {
    return this.entries.splice(0).length > 0;
  }

  private get live() {
    return (this.entries = this.entries.filter(({ cookie }) => !cookie.hasExpired()));
  }
}

export interface CookiePolicy {
  shouldAccept(uri: URI, cookie: HttpCookie): boolean;
}
export const CookiePolicy = javaInterface<CookiePolicy>('java.net.CookiePolicy', {
  since: 9,
  methods: { shouldAccept: '(Ljava/net/URI;Ljava/net/HttpCookie;)Z' },
});

@java('java.net.CookiePolicy$1', { hidden: true, implements: [CookiePolicy] })
class StandardPolicy extends JavaObject implements CookiePolicy {
  constructor(private readonly accepts: CookiePolicy['shouldAccept']) {
    super();
  }
  shouldAccept(uri: URI, cookie: HttpCookie): boolean {
    return this.accepts(uri, cookie);
  }
}

@javaDefaults(CookiePolicy)
export class CookiePolicies {
  @field('Ljava/net/CookiePolicy;') static readonly ACCEPT_ALL = new StandardPolicy(() => true);
  @field('Ljava/net/CookiePolicy;') static readonly ACCEPT_NONE = new StandardPolicy(() => false);
  @field('Ljava/net/CookiePolicy;') static readonly ACCEPT_ORIGINAL_SERVER = new StandardPolicy(
    (uri, cookie) => HttpCookie.domainMatches(cookie.getDomain(), uri.getHost()),
  );
}

const defaults = processLocal(() => ({ handler: null as CookieHandler | null }));

@java('java.net.CookieHandler', {
  newable: true,
  abstract: {
    get: '(Ljava/net/URI;Ljava/util/Map;)Ljava/util/Map;',
    put: '(Ljava/net/URI;Ljava/util/Map;)V',
  },
})
export abstract class CookieHandler extends JavaObject {
  abstract get(uri: URI, headers: HeaderMap): HeaderMap;
  abstract put(uri: URI, headers: HeaderMap): void;

  @api('()Ljava/net/CookieHandler;') static getDefault(): CookieHandler | null {
    return defaults().handler;
  }
  @api('(Ljava/net/CookieHandler;)V') static setDefault(handler: CookieHandler | null): void {
    defaults().handler = handler;
  }
}

/** A header that is no cookie is passed over, as by a browser. */
export function cookiesIn(header: string): HttpCookie[] {
  try {
    return elementsOf(HttpCookie.parse(header));
  } catch (error) {
    if (error instanceof IllegalArgumentException) return [];
    throw error;
  }
}

@java('java.net.CookieManager', { since: 9, newable: true })
export class CookieManager extends CookieHandler {
  private store: CookieStore = new MemoryStore();
  private policy: CookiePolicy = CookiePolicies.ACCEPT_ORIGINAL_SERVER;

  @api('<init>(Ljava/net/CookieStore;Ljava/net/CookiePolicy;)V') initCookieManager(
    store: CookieStore | null,
    policy: CookiePolicy | null,
  ): this {
    this.store = store ?? this.store;
    this.policy = policy ?? this.policy;
    return this;
  }
  @api('()Ljava/net/CookieStore;') getCookieStore(): CookieStore {
    return this.store;
  }
  @api('(Ljava/net/CookiePolicy;)V') setCookiePolicy(policy: CookiePolicy | null): void {
    this.policy = policy ?? this.policy;
  }

  get(uri: URI, headers: HeaderMap): HeaderMap {
    checkArgument(uri !== null && headers !== null, 'Argument is null');
    const cookies = elementsOf(this.store.get(uri))
      .filter((cookie) => pathMatches(uri.getPath() || '/', cookie.getPath() ?? '/'))
      .filter((cookie) => !cookie.getSecure() || uri.getScheme() === 'https')
      .sort((first, second) => (second.getPath() ?? '').length - (first.getPath() ?? '').length);
    const result = new HashMap<string | null, List<string>>().initHashMap();
    const version = cookies.every((cookie) => cookie.getVersion() === 1) ? ['$Version="1"'] : [];
    if (cookies.length > 0) result.put('Cookie', listOf([[...version, ...cookies].join('; ')]));
    return result;
  }

  put(uri: URI, headers: HeaderMap): void {
    checkArgument(uri !== null && headers !== null, 'Argument is null');
    const host = uri.getHost() ?? '';
    for (const [name, values] of entriesOf(headers)) {
      if (!/^set-cookie2?$/i.test(name ?? '')) continue;
      for (const cookie of elementsOf(values).flatMap(cookiesIn)) {
        cookie.setPath(cookie.getPath() ?? (uri.getPath()?.replace(/[^/]*$/, '') || '/'));
        cookie.setDomain(cookie.getDomain() ?? (host.includes('.') ? host : `${host}.local`));
        if (this.policy.shouldAccept(uri, cookie)) this.store.add(uri, cookie);
      }
    }
  }
}
