import { addressFor } from '@shared/bluetooth/addresses';
import type { RequestOf } from '@shared/peripherals/buses';
import type { BusSupport } from '../bus-support';
import { CarKit } from './CarKit';

const seconds = (millis: number) => `${Math.round(millis / 1000)} s`;

function describe(request: RequestOf<'avrcp'>): string {
  if (request.type === 'playback') {
    const { status, positionMillis } = request.playback;
    return `Status: ${status}${positionMillis === null ? '' : ` at ${seconds(positionMillis)}`}`;
  }
  const { title, artist, album, lengthMillis } = request.track;
  const parts = [title, artist, album, lengthMillis !== null && seconds(lengthMillis)];
  return `Track: ${parts.filter(Boolean).join(', ') || 'none'}`;
}

export const support: BusSupport<'avrcp'> = {
  bus: 'avrcp',
  faults: ['unplugged', 'outOfRange', 'delayMillis', 'stalled'],
  builtIns: {
    'car-kit': { name: 'Car kit', create: ({ name }) => new CarKit({ address: addressFor(name) }) },
  },
  share: () => ({ kind: 'answered', reply: null }),
  decoder: () => ({
    request: (request) => ({ summary: describe(request) }),
    reply: () => null,
    event: ({ button }) => ({ summary: `Button: ${button}` }),
  }),
};
