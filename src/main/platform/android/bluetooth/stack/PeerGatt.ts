import {
  PREPARE_OVERHEAD,
  READ_OVERHEAD,
  type AttPacket,
  type AttReply,
  type AttRequest,
} from '@shared/bluetooth/att';
import {
  DEFAULT_MTU,
  GattStatus,
  LONGEST_VALUE,
  LossReason,
  PACKET_OVERHEAD,
} from '@shared/bluetooth/gatt';
import type { BleDescription } from '@shared/peripherals/ble';
import type { Presence } from '@shared/peripherals/bluetooth';
import type { RequestOf } from '@shared/peripherals/buses';
import { failed, succeeded } from '@shared/peripherals/link';
import type { Answer, Peripheral, PeripheralPort } from '@shared/peripherals/peripheral';

type Write = RequestOf<'ble'> & { type: 'write' };
type Done = (reply: AttReply) => void;

const RSSI = -55;
const INTERVAL_MILLIS = 250;
const NOTHING = new Uint8Array(0);

/** A linked device as a BLE peripheral. Values that outgrow a packet go in parts, as on the air. */
export class PeerGatt implements Peripheral<'ble'> {
  readonly bus = 'ble';
  readonly description: BleDescription;
  private port: PeripheralPort<'ble'> | null = null;
  private readonly waiting = new Map<number, Done>();
  private lastRequest = 0;
  private mtu = DEFAULT_MTU;
  private isOn = false;

  constructor(
    address: string,
    private readonly send: (packet: AttPacket) => void,
  ) {
    const advertisement = { record: NOTHING, rssi: RSSI, connectable: true };
    this.description = { address, advertisement, intervalMillis: INTERVAL_MILLIS, isDevice: true };
  }

  open(port: PeripheralPort<'ble'>): void {
    this.port = port;
  }

  close(): void {
    this.port = null;
  }

  request(request: RequestOf<'ble'>, answer: Answer<'ble'>): void {
    if (!this.isOn) return answer(failed('out-of-range'));
    const plainly: Done = ({ status }) => answer(succeeded({ status }));
    switch (request.type) {
      case 'connect':
        this.mtu = DEFAULT_MTU;
        return this.ask(request, plainly);
      case 'disconnect':
        this.send({ type: 'att-end', by: 'client' });
        this.failRequests();
        return answer(succeeded(null));
      case 'discover':
        return this.ask(request, ({ status, services = [] }) =>
          answer(succeeded({ status, services })),
        );
      case 'mtu':
        return this.ask(request, ({ status, mtu = this.mtu }) => {
          this.mtu = mtu;
          answer(succeeded({ status, mtu }));
        });
      case 'rssi':
        return answer(succeeded({ status: GattStatus.success, rssi: RSSI }));
      case 'read':
        return this.read(request.handle, NOTHING, ({ status, value = NOTHING }) =>
          answer(succeeded({ status, value })),
        );
      case 'write':
        return this.write(request, plainly);
    }
  }

  receive(packet: AttPacket): void {
    if (packet.type === 'att-reply') {
      const done = this.waiting.get(packet.id);
      this.waiting.delete(packet.id);
      done?.(packet.reply);
    } else if (packet.type === 'att-notification') {
      this.port?.emit({ ...packet, type: 'notification' });
    } else if (packet.type === 'att-end' && packet.by === 'server') {
      this.lose(LossReason.endedByPeer);
    }
  }

  hear({ on, advertising }: Presence): void {
    this.isOn = on;
    const advertisement = on && advertising ? { ...advertising, rssi: RSSI } : null;
    this.port?.emit({ type: 'advertisement', advertisement });
  }

  lose(status: number): void {
    this.port?.emit({ type: 'disconnected', status });
    this.failRequests();
  }

  private failRequests(): void {
    const open = [...this.waiting.values()];
    this.waiting.clear();
    for (const done of open) done({ status: GattStatus.error });
  }

  private ask(request: AttRequest, done: Done): void {
    const id = ++this.lastRequest;
    this.waiting.set(id, done);
    this.send({ type: 'att-request', id, request });
  }

  /** A full packet may not be the last. */
  private read(handle: number, before: Uint8Array, done: Done): void {
    this.ask({ type: 'read', handle, offset: before.length }, ({ status, value = NOTHING }) => {
      if (status !== GattStatus.success) return done({ status });
      const whole = Uint8Array.of(...before, ...value).slice(0, LONGEST_VALUE);
      if (value.length < this.mtu - READ_OVERHEAD || whole.length === LONGEST_VALUE)
        done({ status, value: whole });
      else this.read(handle, whole, done);
    });
  }

  private write(write: Write, done: Done): void {
    const { handle, value, withResponse, reliable } = write;
    if (reliable === 'prepare') return this.prepare(write, 0, done);
    if (reliable) return this.ask({ type: 'execute', commit: reliable === 'execute' }, done);
    if (value.length <= this.mtu - PACKET_OVERHEAD)
      return this.ask({ type: 'write', handle, value, withResponse }, done);
    this.prepare(write, 0, (prepared) => {
      const commit = prepared.status === GattStatus.success;
      this.ask({ type: 'execute', commit }, (executed) => done(commit ? executed : prepared));
    });
  }

  private prepare(write: Write, offset: number, done: Done): void {
    const end = offset + this.mtu - PREPARE_OVERHEAD;
    const value = write.value.slice(offset, end);
    this.ask({ type: 'prepare', handle: write.handle, offset, value }, (reply) => {
      if (reply.status !== GattStatus.success || end >= write.value.length) done(reply);
      else this.prepare(write, end, done);
    });
  }
}
