import { EventEmitter } from 'node:events';
import type { BusName } from '@shared/peripherals/buses';
import type { Arrival, Departure } from '@shared/peripherals/link';
import type { TrafficEntry } from '@shared/peripherals/traffic';
import type { Clock } from './clock';
import { Socket, type Attachment, type Tap } from './Socket';
import { Station, type Source } from './Station';
import { supportOf } from './supports';
import { TrafficLog } from './TrafficLog';

interface HubEvents {
  changed: [];
  /** A real peripheral went away. The hub attaches it again when it is back. */
  lost: [station: Station, reason: string];
  differed: [attachment: Attachment, summary: string];
  /** The tap. */
  traffic: Parameters<Tap>;
}

/** Hears one device's share of the tap, with each message's line in the traffic view. */
export type Witness = (
  spec: string,
  message: Arrival | Departure,
  entry: TrafficEntry | null,
) => void;

/** Joins peripherals to devices, on whichever clock it is given. */
export class Hub extends EventEmitter<HubEvents> {
  readonly stations = new Map<string, Station>();
  readonly traffic: TrafficLog;

  constructor(readonly clock: Clock) {
    super();
    this.traffic = new TrafficLog(clock);
    this.on('differed', (attachment, summary) =>
      this.traffic.add(attachment, { kind: 'difference', summary }),
    );
  }

  /** @param deliver Must not call back into the hub. */
  connect(device: number | null, deliver: (arrival: Arrival) => void, witness?: Witness): Socket {
    return new Socket(device, deliver, (attachment, message) => {
      const entry = this.traffic.hear(attachment, message);
      witness?.(attachment.station.spec, message, entry);
      this.emit('traffic', attachment, message);
    });
  }

  disconnect(socket: Socket): void {
    for (const station of this.stations.values()) station.detach(socket);
  }

  /** It takes the place of any with the same spec. */
  add(source: Source): Station {
    const earlier = this.stations.get(source.spec);
    if (earlier) this.remove(earlier);
    const station = new Station(source, this.clock, {
      changed: () => this.emit('changed'),
      lost: (...loss) => this.emit('lost', ...loss),
      differed: (...difference) => this.emit('differed', ...difference),
    });
    this.stations.set(source.spec, station);
    this.emit('changed');
    return station;
  }

  remove(station: Station): void {
    // The driver goes last, so that no follower takes over on the way.
    for (const { socket } of [...station.attachments].reverse()) station.detach(socket);
    this.stations.delete(station.spec);
    this.emit('changed');
  }

  /** Gives each device a peripheral that stands for the other. Null where the bus joins no devices. */
  pair(bus: BusName, ends: [PairEnd, PairEnd]): Station[] | null {
    const peripherals = supportOf(bus).pair?.([ends[0].name, ends[1].name], this.clock);
    if (!peripherals) return null;
    return peripherals.map((peripheral, index) => {
      const [own, other] = [ends[index], ends[1 - index]];
      const spec = `link:${bus}:${own.socket.device}:${other.socket.device}`;
      const station = this.add({ spec, name: other.name, peripheral });
      void station.attach(own.socket);
      return station;
    });
  }

  /** Resolves once all hardware has been given back. */
  async close(): Promise<void> {
    const stations = [...this.stations.values()];
    for (const station of stations) this.remove(station);
    await Promise.all(stations.map((station) => station.released()));
  }
}

interface PairEnd {
  socket: Socket;
  name: string;
}
