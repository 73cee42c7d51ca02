import type { BusName, RequestOf } from '@shared/peripherals/buses';
import type { Arrival, Departure } from '@shared/peripherals/link';
import { TRAFFIC_KEPT, type TrafficEntry } from '@shared/peripherals/traffic';
import type { Decoder } from './bus-support';
import type { Clock } from './clock';
import type { Attachment } from './Socket';
import { supportOf } from './supports';

const BYTES_KEPT = 1 << 22;

type Line = Omit<TrafficEntry, 'number' | 'time' | 'spec' | 'device'>;

interface Reading {
  decoder: Decoder<BusName>;
  requests: Map<number, RequestOf<BusName>>;
}

/** The latest traffic, decoded. */
export class TrafficLog {
  private kept: TrafficEntry[] = [];
  private bytes = 0;
  private count = 0;
  private readonly readings = new WeakMap<Attachment, Reading>();

  constructor(private readonly clock: Clock) {}

  /** The entries whose number is above `after`. */
  entries(after = 0): TrafficEntry[] {
    return this.kept.slice(
      Math.max(0, this.kept.length - Math.min(this.count - after, TRAFFIC_KEPT)),
    );
  }

  clear(): void {
    this.kept = [];
    this.bytes = 0;
  }

  /** Gives the message's entry, if it has one. */
  hear(attachment: Attachment, message: Arrival | Departure): TrafficEntry | null {
    let line: Line | null;
    try {
      line = this.decode(attachment, message);
    } catch (error) {
      line = {
        kind: 'failure',
        summary: `The ${message.type} cannot be decoded: ${String(error)}`,
      };
    }
    return line && this.add(attachment, line);
  }

  add({ station, socket }: Attachment, line: Line): TrafficEntry {
    const time = this.clock.now();
    const { kept } = this;
    const entry = {
      number: ++this.count,
      time,
      spec: station.spec,
      device: socket.device,
      ...line,
    };
    kept.push(entry);
    this.bytes += line.data?.length ?? 0;
    if (kept.length < 2 * TRAFFIC_KEPT && this.bytes < 2 * BYTES_KEPT) return entry;
    let dropped = 0;
    while (kept.length - dropped > TRAFFIC_KEPT || this.bytes > BYTES_KEPT)
      this.bytes -= kept[dropped++].data?.length ?? 0;
    kept.splice(0, dropped);
    return entry;
  }

  private decode(attachment: Attachment, message: Arrival | Departure): Line | null {
    if (message.type === 'attach') {
      // One decoder serves a peripheral, so that what a tool discovers names a device's events too.
      const shared = attachment.station.attachments
        .map((each) => this.readings.get(each))
        .find(Boolean);
      const decoder =
        shared?.decoder ?? supportOf(message.info.bus).decoder(message.info.description);
      this.readings.set(attachment, { decoder, requests: new Map() });
      return { kind: 'link', summary: 'Attached' };
    }
    const reading = this.readings.get(attachment);
    if (!reading) return null;
    const { decoder, requests } = reading;
    const { driver } = attachment.station;
    switch (message.type) {
      case 'detach':
        this.readings.delete(attachment);
        return { kind: 'link', summary: 'Detached' };
      case 'range':
        return { kind: 'link', summary: message.inRange ? 'In range' : 'Out of range' };
      case 'cancel':
        return null;
      case 'event':
        if (driver && driver !== attachment) return null;
        return { kind: 'event', ...decoder.event(message.event), event: message.event };
      case 'request':
        if (driver !== attachment && attachment.socket.device !== null) return null;
        requests.set(message.id, message.request);
        return {
          kind: 'request',
          requestType: message.request.type,
          ...decoder.request(message.request),
        };
      case 'reply': {
        const { result } = message;
        const request = requests.get(message.id);
        if (!request) return null;
        requests.delete(message.id);
        if (!result.ok) return { kind: 'failure', summary: `${request.type}: ${result.message}` };
        const decoded = decoder.reply(request, result.value);
        return decoded && { kind: 'reply', ...decoded };
      }
    }
  }
}
