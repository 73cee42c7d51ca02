/** A recorded link, arranged for playing: the requests to expect, and what each one set off. */
import type { BusName, EventOf } from '@shared/peripherals/buses';
import type { Result } from '@shared/peripherals/link';
import type { Transferred } from '@shared/usb/transfers';
import type { RecordedLink, RecordedRequest } from './recorded-links';
import { roleOf, type Role } from './roles';

export type Utterance = { time: number } & (
  { event: EventOf<BusName> } | { channel: string; result: Result<Transferred> }
);

/** What the peripheral said between one request that could have caused it and the next. */
export interface Passage {
  index: number;
  start: number;
  utterances: Utterance[];
  /** Whether it may play without its request. */
  isLoose: boolean;
}

export interface Expected extends RecordedRequest {
  role: Role;
  passage?: Passage;
}

export interface Script {
  /** The first follows the attach. */
  passages: Passage[];
  channels: Map<string, Expected[]>;
}

/** A read that timed out is the app's doing, and not the peripheral's. */
function isSilence(result: Result<Transferred>): boolean {
  if (!result.ok) return result.failure !== 'error';
  return result.value.status === 'cancelled' && result.value.data.length === 0;
}

export function scriptOf({ info, start, happenings }: RecordedLink): Script {
  const passages: Passage[] = [{ index: 0, start, utterances: [], isLoose: true }];
  const channels = new Map<string, Expected[]>();
  for (const happening of happenings) {
    const { time } = happening;
    const { utterances } = passages[passages.length - 1];
    if (happening.type === 'event') {
      utterances.push({ time, event: happening.event });
      continue;
    }
    const { exchange } = happening;
    const result = exchange.reply?.result;
    const role = roleOf(info.bus, exchange.request);
    const { kind, channel } = role;
    if (kind === 'listen') {
      const read = result as Result<Transferred>;
      if (happening.type === 'reply' && !isSilence(read))
        utterances.push({ time, channel, result: read });
      continue;
    }
    // What is sent out of range reaches no peripheral, then or now.
    if (happening.type === 'reply' || (result?.ok === false && result.failure === 'out-of-range'))
      continue;
    const expected: Expected = { ...exchange, role };
    if (kind !== 'look' && kind !== 'question') {
      const isLoose = kind === 'setting';
      expected.passage = { index: passages.length, start: time, utterances: [], isLoose };
      passages.push(expected.passage);
    }
    const list = channels.get(channel) ?? [];
    list.push(expected);
    channels.set(channel, list);
  }
  return { passages, channels };
}
