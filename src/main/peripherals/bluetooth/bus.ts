/** Two devices within reach of each other's Bluetooth. */
import { addressFor } from '@shared/bluetooth/addresses';
import { shortUuid } from '@shared/bluetooth/uuids';
import type {
  BluetoothDescription,
  BluetoothPacket,
  Presence,
} from '@shared/peripherals/bluetooth';
import type { RequestOf } from '@shared/peripherals/buses';
import { succeeded } from '@shared/peripherals/link';
import type { Answer, Peripheral, PeripheralPort } from '@shared/peripherals/peripheral';
import type { BusSupport, Decoded } from '../bus-support';
import { decodeAtt } from './att-decoder';

/** One device's view of the other. */
class End implements Peripheral<'bluetooth'> {
  readonly bus = 'bluetooth';
  other!: End;
  private port: PeripheralPort<'bluetooth'> | null = null;
  /** What this end's device last said of itself, for an other end that opens later. */
  private presence: Presence | null = null;

  constructor(readonly description: BluetoothDescription) {}

  open(port: PeripheralPort<'bluetooth'>): void {
    this.port = port;
  }

  request({ packet }: RequestOf<'bluetooth'>, answer: Answer<'bluetooth'>): void {
    const { other } = this;
    if (packet.type === 'presence') {
      this.presence = packet;
      if (other.presence) this.port?.emit(other.presence);
    }
    other.port?.emit(packet);
    answer(succeeded(null));
  }

  reset(): void {
    if (this.presence) this.other.port?.emit({ ...this.presence, on: false });
    this.presence = null;
  }

  close(): void {
    this.reset();
    this.port = null;
  }
}

function decode(packet: BluetoothPacket): Decoded {
  switch (packet.type) {
    case 'presence': {
      const state = packet.on ? (packet.discoverable ? 'discoverable' : 'on') : 'off';
      const services = packet.services.map((uuid) => `, listening on ${shortUuid(uuid)}`).join('');
      const advertising = packet.advertising ? ', advertising' : '';
      return {
        summary: `${packet.name} is ${state}${services}${advertising}`,
        data: packet.advertising?.record,
      };
    }
    case 'call':
      return {
        summary: `Connect to ${shortUuid(packet.service)}, ${packet.secure ? 'secure' : 'insecure'}`,
      };
    case 'answer':
      return { summary: 'Connected' };
    case 'data':
      return { summary: `${packet.data.length} bytes`, data: packet.data };
    case 'close':
      return { summary: 'Closed' };
    default:
      return decodeAtt(packet);
  }
}

export const support: BusSupport<'bluetooth'> = {
  bus: 'bluetooth',
  faults: ['outOfRange', 'delayMillis', 'stalled'],
  builtIns: {},
  pair([firstName, secondName]) {
    const first = addressFor(firstName);
    const second = addressFor(firstName === secondName ? `${secondName} 2` : secondName);
    const ends: [End, End] = [
      new End({ address: second, ownAddress: first }),
      new End({ address: first, ownAddress: second }),
    ];
    [ends[0].other, ends[1].other] = [ends[1], ends[0]];
    return ends;
  },
  share: () => ({ kind: 'answered', reply: null }),
  decoder: () => ({ request: ({ packet }) => decode(packet), reply: () => null, event: decode }),
};
