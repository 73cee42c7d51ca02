import type { BusName, RequestOf } from '@shared/peripherals/buses';
import { failed, type Arrival, type Result } from '@shared/peripherals/link';
import type { Hub } from './Hub';
import type { Socket } from './Socket';
import type { Station } from './Station';

/** The user's own access to peripherals, beside the devices'. */
export class ToolAccess {
  private readonly socket: Socket;
  private readonly open = new Map<number, { link: number; finish(result: Result): void }>();
  private lastId = 0;

  constructor(private readonly hub: Hub) {
    this.socket = hub.connect(null, (arrival) => this.receive(arrival));
  }

  holds(station: Station): boolean {
    return station.attachments.some(({ socket }) => socket === this.socket);
  }

  /** Keeps a peripheral open until it is released. */
  hold(station: Station): Promise<void> {
    return station.attach(this.socket);
  }

  release(station: Station): void {
    station.detach(this.socket);
  }

  releaseAll(): void {
    this.hub.disconnect(this.socket);
  }

  async ask(
    station: Station,
    request: RequestOf<BusName>,
    timeoutMillis = 30_000,
  ): Promise<Result> {
    await this.hold(station);
    const link = station.attachments.find(({ socket }) => socket === this.socket)?.link;
    if (!link) return failed('detached', `${station.name} is unplugged`);
    const id = ++this.lastId;
    return new Promise((resolve) => {
      const timer = this.hub.clock.after(timeoutMillis, () => {
        finish(failed('timeout', `${station.name} did not answer`));
        this.socket.fromDevice({ type: 'cancel', link, id });
      });
      const finish = (result: Result) => {
        timer.cancel();
        this.open.delete(id);
        resolve(result);
      };
      this.open.set(id, { link, finish });
      this.socket.fromDevice({ type: 'request', link, id, request });
    });
  }

  private receive(arrival: Arrival): void {
    if (arrival.type === 'reply') this.open.get(arrival.id)?.finish(arrival.result);
    if (arrival.type !== 'detach') return;
    for (const { link, finish } of this.open.values())
      if (link === arrival.link) finish(failed('detached', 'It was unplugged'));
  }
}
