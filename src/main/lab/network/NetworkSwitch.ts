import type { NetworkNews, NetworkRequest } from '@shared/network/protocol';
import type { NetworkHost } from './NetworkHost';

/** The one way from a device to the host's network. While it is off there is nothing behind it. */
export class NetworkSwitch {
  private host: Promise<NetworkHost> | null = null;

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
  }

  /** A device that asks while the switch is off is about to hear that it is. */
  pass(request: NetworkRequest): void {
    void this.host?.then((host) => host.serve(request));
  }
}
