import { VirtualClock } from '../../peripherals/clock';
import { Hub } from '../../peripherals/Hub';
import type { RecordedLink } from '../../peripherals/recorded/recorded-links';
import { RecordedPeripheral } from '../../peripherals/recorded/RecordedPeripheral';
import type { Socket } from '../../peripherals/Socket';
import type { Station } from '../../peripherals/Station';
import type { DeviceHandle } from '../DeviceHandle';
import { copySpec, wireVirtualTime } from '../peripherals/wiring';

/** A request this near the end may be made on one side and not on the other, by timing alone. */
const EDGE_MILLIS = 250;
const MOST_DEPARTURES = 100;

/** The recorded peripherals around one device. */
export class RecordedBench {
  private readonly hub: Hub;
  private readonly socket: Socket;
  private readonly open = new Map<RecordedLink, { station: Station; played: RecordedPeripheral }>();
  private readonly departures: { time: number; what: string }[] = [];
  private count = 0;

  /** @param now The time in the recording that the replay has reached. */
  constructor(
    device: DeviceHandle,
    private readonly now: () => number,
  ) {
    const clock = new VirtualClock();
    this.hub = new Hub(clock);
    this.socket = wireVirtualTime(this.hub, clock, 1, device);
  }

  connect(link: RecordedLink): void {
    const played = new RecordedPeripheral(link, this.hub.clock, (summary, time = this.now()) => {
      const what = `${link.spec}, at ${(time / 1000).toFixed(1)} s: ${summary}`;
      if (this.departures.length < MOST_DEPARTURES) this.departures.push({ time, what });
    });
    const spec = copySpec(link.spec, 1, this.count++);
    const station = this.hub.add({ spec, name: link.info.name, peripheral: played });
    this.open.set(link, { station, played });
    void station.attach(this.socket, { grant: link.info.granted });
  }

  setRange(link: RecordedLink, inRange: boolean): void {
    this.open.get(link)?.station.setFaults({ outOfRange: !inRange });
  }

  disconnect(link: RecordedLink): void {
    const { station, played } = this.open.get(link) ?? {};
    played?.settle(this.now() - EDGE_MILLIS);
    if (station) this.hub.remove(station);
    this.open.delete(link);
  }

  /** Where the app's requests have left the recording, since the last call. */
  takeDepartures(wasLive: boolean) {
    for (const { played } of this.open.values()) played.settle(this.now() - EDGE_MILLIS);
    // An app that was recorded on a real clock may have been a little behind this one.
    const edge = wasLive ? this.now() - EDGE_MILLIS : Infinity;
    return this.departures
      .splice(0)
      .filter(({ time }) => time < edge)
      .sort((a, b) => a.time - b.time);
  }
}
