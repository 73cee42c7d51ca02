/** What a request is to a recorded peripheral. It follows from how its bus shares a peripheral. */
import type { BusName, ReplyOf, RequestOf } from '@shared/peripherals/buses';
import { supportOf } from '../supports';

export type Role = { channel: string; reply?: ReplyOf<BusName> } & (
  | /** It changes nothing, so it may be made any number of times. */
    { kind: 'look' }
    /** It waits for what the peripheral has to say, as a read of a USB endpoint does. */
  | { kind: 'listen'; length: number }
  /** Its bytes count, however they are split. */
  | { kind: 'stream'; data: Uint8Array }
  /** What the peripheral said after a `cause` waits for it. After a `setting` it waits only a while. */
  | { kind: 'cause' | 'setting' | 'question' }
);

export function roleOf(bus: BusName, request: RequestOf<BusName>): Role {
  const sharing = supportOf(bus).share(request);
  const channel = 'channel' in sharing ? sharing.channel : request.type;
  if (request.type === 'send') {
    const { packet } = request;
    const { type } = packet;
    // A presence has the device's own name in it.
    if (type === 'presence') return { kind: 'look', channel: type, reply: null };
    return type === 'data'
      ? { kind: 'stream', channel: packet.channel, data: packet.data, reply: null }
      : { kind: 'cause', channel: type, reply: null };
  }
  if (request.type === 'read')
    return 'endpoint' in request
      ? { kind: 'listen', channel, length: request.length }
      : { kind: 'question', channel };
  if (request.type === 'state' || request.type === 'mtu') return { kind: 'look', channel };
  switch (sharing.kind) {
    case 'free':
      return { kind: 'look', channel };
    case 'stream':
      return sharing;
    case 'answered':
      return request.type === 'reselect'
        ? { kind: 'look', channel, reply: sharing.reply }
        : { kind: 'setting', channel, reply: sharing.reply };
    case 'paired':
      return { kind: 'cause', channel };
  }
}
