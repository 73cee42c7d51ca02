/** Sorts one device's recorded traffic into the links that it had. */
import type { BusName, EventOf, ReplyOf, RequestOf } from '@shared/peripherals/buses';
import type { Arrival, Departure, LinkInfo, Result } from '@shared/peripherals/link';

export interface RecordedRequest {
  time: number;
  request: RequestOf<BusName>;
  /** Absent where the link or the recording ended first. */
  reply?: { time: number; result: Result<ReplyOf<BusName>> };
}

export type Happening =
  | { type: 'request' | 'reply'; time: number; exchange: RecordedRequest }
  | { type: 'event'; time: number; event: EventOf<BusName> };

/** From one attach to its detach. */
export interface RecordedLink {
  spec: string;
  info: LinkInfo;
  start: number;
  /** Null if it lasted. */
  end: number | null;
  ranges: { time: number; inRange: boolean }[];
  happenings: Happening[];
}

export interface RecordedMessage {
  time: number;
  spec: string;
  message: Arrival | Departure;
}

export function recordedLinks(traffic: Iterable<RecordedMessage>): RecordedLink[] {
  const links = new Map<number, RecordedLink>();
  const open = new Map<string, RecordedRequest>();
  for (const { time, spec, message } of traffic) {
    if (message.type === 'attach') {
      const { info } = message;
      links.set(message.link, { spec, info, start: time, end: null, ranges: [], happenings: [] });
    }
    const link = links.get(message.link);
    if (!link) continue;
    if (message.type === 'detach') link.end = time;
    if (message.type === 'range') link.ranges.push({ time, inRange: message.inRange });
    if (message.type === 'event')
      link.happenings.push({ type: 'event', time, event: message.event });
    if (message.type === 'request') {
      const exchange = { time, request: message.request };
      open.set(`${message.link} ${message.id}`, exchange);
      link.happenings.push({ type: 'request', time, exchange });
    }
    if (message.type === 'reply') {
      const exchange = open.get(`${message.link} ${message.id}`);
      if (!exchange) continue;
      open.delete(`${message.link} ${message.id}`);
      exchange.reply = { time, result: message.result };
      link.happenings.push({ type: 'reply', time, exchange });
    }
  }
  return [...links.values()];
}
