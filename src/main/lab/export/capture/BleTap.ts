import { DEFAULT_MTU, LossReason, PACKET_OVERHEAD, type GattService } from '@shared/bluetooth/gatt';
import { describeStatus } from '@shared/bluetooth/names';
import { CLIENT_CONFIGURATION } from '@shared/bluetooth/uuids';
import type { Advertisement } from '@shared/peripherals/ble';
import type { EventOf, ReplyOf, RequestOf } from '@shared/peripherals/buses';
import type { Result } from '@shared/peripherals/link';
import { u16 } from '@shared/usb/layout';
import { Att, attError, discoveryOf } from './att';
import type { Hci } from './Hci';
import { reconstructed, type Tap } from './tap';

const HciStatus = { ok: 0, unknownConnection: 0x02, notEstablished: 0x3e };
const UNLIKELY_ERROR = 0x0e;
/** Statuses from here up are Android's own, and were never on the air. */
const FIRST_ANDROID_STATUS = 0x80;
const INDICATIONS = 2;
const PREPARE_OVERHEAD = 5;
const PIECE = reconstructed('a piece of a recorded value that is longer than the MTU');

type Request = RequestOf<'ble'>;
type Write = Request & { type: 'write' };

/** A BLE peripheral. The session holds whole GATT operations, and this makes their packets. */
export class BleTap implements Tap<'ble'> {
  private isConnected = false;
  private mtu = DEFAULT_MTU;
  private services: GattService[] = [];
  private readonly indicating = new Set<number>();

  constructor(
    private readonly hci: Hci,
    private advertisement: Advertisement | null,
  ) {}

  introduce(): void {
    if (this.advertisement) this.hci.advertise(this.advertisement);
    if (this.isConnected) this.resume();
  }

  request(_id: number, request: Request): void {
    const { hci } = this;
    switch (request.type) {
      case 'connect':
        return this.isConnected ? undefined : hci.connect();
      case 'disconnect':
        if (this.isConnected) hci.disconnect(LossReason.endedByPeer);
        return this.lose(LossReason.endedLocally);
      case 'rssi':
        return hci.readRssi();
      case 'mtu':
        return hci.att('sent', [Att.exchangeMtu, ...u16.write(request.mtu)]);
      case 'read':
        return hci.att('sent', [Att.read, ...u16.write(request.handle)]);
      case 'write':
        return this.write(request);
    }
  }

  reply(_id: number, request: Request | undefined, result: Result<ReplyOf<'ble'>>): void {
    const { hci } = this;
    const reply = result.ok ? result.value : null;
    const isGood = reply?.status === 0;
    if (isGood && 'mtu' in reply) this.mtu = Math.max(DEFAULT_MTU, reply.mtu as number);
    if (isGood && 'services' in reply) return this.discovered(reply as ReplyOf<'ble', 'discover'>);
    if (!request || request.type === 'disconnect') return;
    const why = result.ok ? describeStatus(reply?.status ?? 0) : result.message;
    if (request.type === 'connect') {
      if (this.isConnected) return;
      this.isConnected = isGood;
      if (isGood) return hci.connected(HciStatus.ok);
      const isCancelled = !result.ok && result.failure === 'cancelled';
      const status = isCancelled ? HciStatus.unknownConnection : HciStatus.notEstablished;
      return hci.connected(status, `connecting, which failed with ${why}`);
    }
    if (request.type === 'rssi') {
      if (isGood) return hci.rssiRead(HciStatus.ok, (reply as ReplyOf<'ble', 'rssi'>).rssi);
      return hci.rssiRead(HciStatus.unknownConnection, 0);
    }
    const opcode = this.opcodeOf(request);
    if (opcode === Att.writeCommand) return;
    if (!isGood) {
      const handle = 'handle' in request ? request.handle : 0;
      if (reply && reply.status < FIRST_ANDROID_STATUS)
        return hci.att('received', attError(opcode, handle, reply.status));
      const comment = reconstructed(`in place of a failure that has no packet: ${why}`);
      return hci.att('received', attError(opcode, handle, UNLIKELY_ERROR), comment);
    }
    if (request.type === 'read') this.read(request.handle, (reply as ReplyOf<'ble', 'read'>).value);
    else if (request.type === 'mtu') hci.att('received', [opcode + 1, ...u16.write(this.mtu)]);
    else hci.att('received', [opcode + 1]);
  }

  event(event: EventOf<'ble'>): void {
    const { hci } = this;
    if (event.type === 'disconnected') return this.lose(event.status);
    if (event.type === 'advertisement') {
      this.advertisement = event.advertisement;
      return event.advertisement ? hci.advertise(event.advertisement) : undefined;
    }
    if (!this.isConnected) this.resume();
    const opcode = this.indicating.has(event.handle) ? Att.indication : Att.notification;
    hci.att('received', [opcode, ...u16.write(event.handle), ...event.value]);
    if (opcode === Att.indication) hci.att('sent', [opcode + 1], reconstructed('a confirmation'));
  }

  detach(): void {
    this.lose(LossReason.timeout);
  }

  /** Shows a connection that was made before the capture starts. */
  private resume(): void {
    const what = 'what came before the capture starts';
    this.isConnected = true;
    this.hci.connected(HciStatus.ok, what);
    if (this.mtu !== DEFAULT_MTU) {
      this.hci.att('sent', [Att.exchangeMtu, ...u16.write(this.mtu)], reconstructed(what));
      this.hci.att('received', [Att.exchangeMtu + 1, ...u16.write(this.mtu)], reconstructed(what));
    }
    if (this.services.length > 0) this.discovered({ services: this.services });
  }

  private lose(reason: number): void {
    if (this.isConnected) this.hci.disconnected(reason);
    this.isConnected = false;
    this.mtu = DEFAULT_MTU;
    this.indicating.clear();
  }

  private discovered({ services }: { services: GattService[] }): void {
    const comment = reconstructed('discovery, from the recorded GATT tree');
    this.isConnected = true;
    this.services = services;
    for (const [request, response] of discoveryOf(services)) {
      this.hci.att('sent', request, comment);
      this.hci.att('received', response, comment);
    }
  }

  /** Of the packet that the request's last answer is to. */
  private opcodeOf(request: Request): number {
    if (request.type === 'read') return Att.read;
    if (request.type === 'mtu') return Att.exchangeMtu;
    if (request.type !== 'write') return Att.readByGroupType;
    if (!request.withResponse) return Att.writeCommand;
    return request.value.length > this.mtu - PACKET_OVERHEAD ? Att.executeWrite : Att.write;
  }

  /** A client reads on for as long as the responses are full. */
  private read(handle: number, value: Uint8Array): void {
    const room = this.mtu - 1;
    this.hci.att('received', [Att.read + 1, ...value.subarray(0, room)]);
    for (let at = room; at <= value.length; at += room) {
      this.hci.att('sent', [Att.readBlob, ...u16.write(handle), ...u16.write(at)], PIECE);
      this.hci.att('received', [Att.readBlob + 1, ...value.subarray(at, at + room)], PIECE);
    }
  }

  private write(request: Write): void {
    const { handle, value } = request;
    const opcode = this.opcodeOf(request);
    this.noteSubscription(request);
    if (opcode !== Att.executeWrite)
      return this.hci.att('sent', [opcode, ...u16.write(handle), ...value]);
    const room = this.mtu - PREPARE_OVERHEAD;
    for (let at = 0; at < value.length; at += room) {
      const piece = [...u16.write(handle), ...u16.write(at), ...value.subarray(at, at + room)];
      this.hci.att('sent', [Att.prepareWrite, ...piece], PIECE);
      this.hci.att('received', [Att.prepareWrite + 1, ...piece], PIECE);
    }
    this.hci.att('sent', [Att.executeWrite, 1], PIECE);
  }

  private noteSubscription({ handle, value }: Write): void {
    const owner = this.services
      .flatMap(({ characteristics }) => characteristics)
      .find(({ descriptors }) =>
        descriptors.some((each) => each.handle === handle && each.uuid === CLIENT_CONFIGURATION),
      );
    if (owner && value[0] === INDICATIONS) this.indicating.add(owner.handle);
    else if (owner) this.indicating.delete(owner.handle);
  }
}
