import { Closeable } from '@java/io/Closeable';
import type { File } from '@java/io/File';
import type { HttpCache } from '@java/net/http/CachedRequest';
import { CacheStore } from '@java/net/http/CacheStore';
import { ResponseCache } from '@java/net/ResponseCache';
import { checkArgument } from '@java/util/checks';
import { api, java } from '@vm';

@java('android.net.http.HttpResponseCache', { since: 14, final: true, implements: [Closeable] })
export class HttpResponseCache extends ResponseCache {
  constructor(override readonly http: HttpCache) {
    super();
  }

  @api('()Landroid/net/http/HttpResponseCache;') static getInstalled(): HttpResponseCache | null {
    const cache = ResponseCache.getDefault();
    return cache instanceof HttpResponseCache ? cache : null;
  }

  @api('(Ljava/io/File;J)Landroid/net/http/HttpResponseCache;') static install(
    folder: File,
    maxSize: bigint,
  ): HttpResponseCache {
    checkArgument(maxSize > 0n, 'maxSize <= 0');
    const installed = HttpResponseCache.getInstalled();
    if (installed?.maxSize() === maxSize && installed.http.store.folder.equals(folder))
      return installed;
    folder.mkdirs();
    const cache = new HttpResponseCache({
      store: new CacheStore(folder, Number(maxSize)),
      counts: { requests: 0, hits: 0, network: 0 },
    });
    ResponseCache.setDefault(cache);
    return cache;
  }

  @api('()J') size(): bigint {
    return BigInt(this.http.store.size);
  }
  @api('()J') maxSize(): bigint {
    return BigInt(this.http.store.maxSize);
  }
  @api('()I') getRequestCount(): number {
    return this.http.counts.requests;
  }
  @api('()I') getHitCount(): number {
    return this.http.counts.hits;
  }
  @api('()I') getNetworkCount(): number {
    return this.http.counts.network;
  }

  /** Each response is in its file as soon as it has been read. */
  @api('()V') flush(): void {}

  close(): void {
    if (ResponseCache.getDefault() === this) ResponseCache.setDefault(null);
  }

  @api('()V') delete(): void {
    this.close();
    this.http.store.clear();
  }
}
