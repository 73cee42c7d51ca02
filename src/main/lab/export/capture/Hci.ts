import { structuresOf } from '@shared/bluetooth/advertising';
import type { Advertisement } from '@shared/peripherals/ble';
import { u16 } from '@shared/usb/layout';
import { reconstructed, type Wire } from './tap';

const Packet = { command: 1, data: 2, event: 4 };
const Command = { disconnect: 0x0406, readRssi: 0x1405, createConnection: 0x200d };
const Event = { disconnected: 0x05, commandComplete: 0x0e, commandStatus: 0x0f, lowEnergy: 0x3e };
const Subevent = { connected: 0x01, advertising: 0x02, extendedAdvertising: 0x0d };
const Report = { connectable: 0, scannable: 2, unconnectable: 3, scanResponse: 4 };
const LEGACY_ROOM = 31;
const EXTENDED_ROOM = 229;
const ATT_CHANNEL = 4;
/** The flags of a whole L2CAP frame, from the host and to it. */
const FIRST_FRAGMENT = { sent: 0x0000, received: 0x2000 };
/** The lab has no radio, so these are usual values: a 30 ms interval, no latency, a 5 s time-out. */
const INTERVAL = u16.write(24);
const LATENCY_AND_TIMEOUT = [...u16.write(0), ...u16.write(500)];
const PUBLIC = 0;

export type Direction = keyof typeof FIRST_FRAGMENT;

/** Splits advertising data between its structures. */
function piecesOf(record: Uint8Array, room: number): number[][] {
  const pieces: number[][] = [[]];
  for (const { type, data } of structuresOf(record)) {
    const last = pieces[pieces.length - 1];
    const structure = [data.length + 1, type, ...data];
    if (last.length > 0 && last.length + structure.length > room) pieces.push(structure);
    else last.push(...structure);
  }
  return pieces;
}

/** What a host and its controller say about one peripheral. */
export class Hci {
  private readonly peer: number[];
  private readonly handle: number[];

  constructor(
    private readonly wire: Wire,
    private readonly connection: number,
    address: string,
  ) {
    const parts = address.split(':').map((part) => parseInt(part, 16));
    this.peer = [PUBLIC, ...Array.from({ length: 6 }, (_, at) => parts[5 - at] || 0)];
    this.handle = u16.write(connection);
  }

  advertise({ record, rssi, connectable }: Advertisement): void {
    const comment = reconstructed('a report around the recorded advertising data');
    const report = (body: number[]) => this.event(Event.lowEnergy, body, comment);
    const pieces = piecesOf(record, LEGACY_ROOM);
    if (pieces.length <= 2 && pieces.every(({ length }) => length <= LEGACY_ROOM)) {
      const passive = pieces.length > 1 ? Report.scannable : Report.unconnectable;
      const types = [connectable ? Report.connectable : passive, Report.scanResponse];
      return pieces.forEach((data, at) =>
        report([Subevent.advertising, 1, types[at], ...this.peer, data.length, ...data, rssi]),
      );
    }
    // On the 1M PHY, with no set, no known power, no periodic advertising and no target.
    const radio = [1, 1, 0xff, 0x7f, rssi, ...new Array<number>(9).fill(0)];
    const header = [
      Subevent.extendedAdvertising,
      1,
      Number(connectable),
      0,
      ...this.peer,
      ...radio,
    ];
    for (const data of piecesOf(record, EXTENDED_ROOM))
      if (data.length <= EXTENDED_ROOM) report([...header, data.length, ...data]);
  }

  connect(): void {
    const scan = [...u16.write(96), ...u16.write(48), 0];
    const link = [...INTERVAL, ...INTERVAL, ...LATENCY_AND_TIMEOUT, 0, 0, 0, 0];
    this.start(Command.createConnection, [...scan, ...this.peer, PUBLIC, ...link], 'connecting');
  }

  connected(status: number, what = 'connecting'): void {
    const link = [...this.handle, 0, ...this.peer, ...INTERVAL, ...LATENCY_AND_TIMEOUT, 0];
    this.event(Event.lowEnergy, [Subevent.connected, status, ...link], reconstructed(what));
  }

  disconnect(reason: number): void {
    this.start(Command.disconnect, [...this.handle, reason], 'disconnecting');
  }

  disconnected(reason: number): void {
    this.event(Event.disconnected, [0, ...this.handle, reason], reconstructed('disconnecting'));
  }

  readRssi(): void {
    this.command(Command.readRssi, this.handle);
  }

  rssiRead(status: number, rssi: number): void {
    const body = [1, ...u16.write(Command.readRssi), status, ...this.handle, rssi];
    this.event(Event.commandComplete, body);
  }

  att(direction: Direction, pdu: number[], comment?: string): void {
    const frame = [...u16.write(pdu.length), ...u16.write(ATT_CHANNEL), ...pdu];
    const handle = u16.write(this.connection | FIRST_FRAGMENT[direction]);
    this.send(direction, [Packet.data, ...handle, ...u16.write(frame.length), ...frame], comment);
  }

  /** A command whose result comes later. */
  private start(opcode: number, body: number[], what: string): void {
    this.command(opcode, body, reconstructed(what));
    this.event(Event.commandStatus, [0, 1, ...u16.write(opcode)], reconstructed(what));
  }

  private command(opcode: number, body: number[], comment?: string): void {
    this.send('sent', [Packet.command, ...u16.write(opcode), body.length, ...body], comment);
  }

  private event(code: number, body: number[], comment?: string): void {
    this.send('received', [Packet.event, code, body.length, ...body], comment);
  }

  private send(direction: Direction, packet: number[], comment?: string): void {
    this.wire.send(
      Uint8Array.from([0, 0, 0, Number(direction === 'received'), ...packet]),
      comment,
    );
  }
}
