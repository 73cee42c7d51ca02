import { api, gap, java, JavaObject, processLocal } from '@vm';
import type { HttpCache } from './http/CachedRequest';

const defaults = processLocal(() => ({ cache: null as ResponseCache | null }));

@java('java.net.ResponseCache', { newable: true })
export class ResponseCache extends JavaObject {
  /** What connections use. Only the platform's cache has it. */
  readonly http: HttpCache | null = null;

  @api('()Ljava/net/ResponseCache;') static getDefault(): ResponseCache | null {
    return defaults().cache;
  }

  @api('(Ljava/net/ResponseCache;)V') static setDefault(cache: ResponseCache | null): void {
    if (cache && !cache.http) gap("An app's own ResponseCache");
    defaults().cache = cache;
  }
}
