import type { SocketNews } from '@shared/network/protocol';
import { WaitQueue, type Steps } from '@vm';
import { SecurityException } from '@java/lang/exceptions';
import { UnknownHostException } from '../exceptions';
import { LOOPBACK } from './addresses';
import { Endpoint, isNetworkOn } from './network-line';
import { networkPolicy } from './policy';

class Lookup extends Endpoint {
  private found: string[] | null = null;
  private readonly changes = new WaitQueue();

  *run(host: string): Steps<string[]> {
    this.ask({ type: 'lookup', host });
    yield* this.changes.wait(() => this.found !== null, false);
    this.close();
    return this.found ?? [];
  }

  hear(news: SocketNews): void {
    this.found ??= news.type === 'found' ? news.addresses : [];
    this.changes.wakeAll();
  }

  switched(): void {
    this.hear({ type: 'found', addresses: [] });
  }
}

/** The addresses of a name. There is at least one. */
export function* resolve(host: string): Steps<string[]> {
  networkPolicy().checkThread();
  if (host.toLowerCase() === 'localhost') return [LOOPBACK];
  if (!networkPolicy().holdsInternet())
    throw new SecurityException('Permission denied (missing INTERNET permission?)');
  const found = isNetworkOn() ? yield* new Lookup().run(host) : [];
  if (found.length > 0) return found;
  throw new UnknownHostException(
    `Unable to resolve host "${host}": No address associated with hostname`,
  );
}
