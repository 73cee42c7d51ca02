import type { NetworkNews, NetworkRequest } from '@shared/network/protocol';
import type { NetworkHost } from './NetworkHost';
import type { PageHost } from '../web/PageHost';

/** The one way from a device to the host's network. While it is off there is nothing behind it. */
export class NetworkSwitch {
  private host: Promise<NetworkHost> | null = null;
  private pages: Promise<PageHost> | null = null;

  constructor(private readonly deliver: (news: NetworkNews[]) => void) {}

  set(isOn: boolean): void {
    if (isOn) {
      this.host ??= import('./NetworkHost').then(
        ({ NetworkHost }) => new NetworkHost(this.deliver),
      );
    } else {
      void this.host?.then((host) => host.close());
      this.host = null;
    }
  }

  close(): void {
    this.set(false);
    void this.pages?.then((pages) => pages.close());
  }

  /** A device that asks while the switch is off is about to hear that it is. */
  pass(request: NetworkRequest): void {
    if (request.type !== 'page') return void this.host?.then((host) => host.serve(request));
    this.pages ??= import('../web/PageHost').then(({ PageHost }) => new PageHost(this.deliver));
    void this.pages.then((pages) => pages.serve(request.id, request.order));
  }
}
