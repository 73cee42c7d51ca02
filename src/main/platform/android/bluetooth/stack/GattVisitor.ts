import { call } from '@vm';
import { signedBytes } from '@java/io/bytes';
import {
  READ_OVERHEAD,
  type AttPacket,
  type AttReply,
  type AttRequest,
} from '@shared/bluetooth/att';
import { DEFAULT_MTU, GattStatus, PACKET_OVERHEAD } from '@shared/bluetooth/gatt';
import { BluetoothDevice } from '../BluetoothDevice';
import { BluetoothGattCharacteristic } from '../BluetoothGattCharacteristic';
import type { BluetoothGattServer } from '../BluetoothGattServer';
import { ConnectionState } from '../BluetoothProfile';
import { attributeAt, DEVICE_NAME_HANDLE, openServers, primaryServices } from './gatt-database';
import { bluetoothHost } from './host';
import { radio } from './radio';
import { Bond, type Remote } from './remotes';

type Answer = (reply: AttReply) => void;
type Access = AttRequest & { type: 'read' | 'write' | 'prepare' };

/** The `PERMISSION_` bits that let anyone in, and those that ask for a paired device. */
const READING = { open: 0x01, paired: 0x06, refusal: GattStatus.readNotPermitted };
const WRITING = { open: 0x10, paired: 0x1e0, refusal: GattStatus.writeNotPermitted };
const INSUFFICIENT_AUTHENTICATION = 5;
const SUCCESS = { status: GattStatus.success };

/** A linked device as a client of this device's GATT servers. */
export class GattVisitor {
  isConnected = false;
  private mtu = DEFAULT_MTU;
  /** The requests that wait for an app's `sendResponse`. */
  private readonly open = new Map<number, Answer>();
  /** The servers that hold prepared writes. */
  private readonly preparing = new Set<BluetoothGattServer>();
  private lastRequest = 0;

  constructor(
    private readonly remote: Remote,
    private readonly send: (packet: AttPacket) => void,
  ) {}

  private get device(): BluetoothDevice {
    return new BluetoothDevice(this.remote.address);
  }

  receive(packet: AttPacket): void {
    if (packet.type === 'att-end' && packet.by === 'client') this.drop();
    if (packet.type !== 'att-request') return;
    this.serve(packet.request, (reply) => this.send({ type: 'att-reply', id: packet.id, reply }));
  }

  respond(requestId: number, status: number, value: Uint8Array): void {
    const answer = this.open.get(requestId);
    this.open.delete(requestId);
    answer?.({ status, value: value.slice(0, this.mtu - READ_OVERHEAD) });
  }

  /** It is one packet, and what does not fit is lost. */
  notifyOf(handle: number, value: Uint8Array): void {
    this.send({
      type: 'att-notification',
      handle,
      value: value.slice(0, this.mtu - PACKET_OVERHEAD),
    });
  }

  hangUp(): void {
    if (this.isConnected) this.send({ type: 'att-end', by: 'server' });
    this.drop();
  }

  drop(): void {
    this.open.clear();
    this.preparing.clear();
    this.setConnected(false);
  }

  announceTo(server: BluetoothGattServer): void {
    const state = this.isConnected ? ConnectionState.CONNECTED : ConnectionState.DISCONNECTED;
    server.report((callback) =>
      call(callback, 'onConnectionStateChange', this.device, GattStatus.success, state),
    );
  }

  private setConnected(connected: boolean): void {
    if (connected === this.isConnected) return;
    this.isConnected = connected;
    this.remote.countConnection(connected ? 1 : -1);
    for (const server of openServers) this.announceTo(server);
  }

  private serve(request: AttRequest, answer: Answer): void {
    if (request.type === 'connect' && radio.isOn && bluetoothHost().hasLowEnergy) {
      this.drop();
      this.mtu = DEFAULT_MTU;
      this.setConnected(true);
      return answer(SUCCESS);
    }
    if (request.type === 'connect' || !this.isConnected)
      return answer({ status: GattStatus.error });
    if (request.type === 'discover') return answer({ ...SUCCESS, services: primaryServices() });
    if (request.type === 'execute') return this.execute(request.commit, answer);
    if (request.type !== 'mtu') return this.access(request, answer);
    const mtu = (this.mtu = request.mtu);
    for (const server of openServers)
      server.report((callback) => call(callback, 'onMtuChanged', this.device, mtu));
    answer({ ...SUCCESS, mtu });
  }

  private expectResponse(answer: Answer): number {
    this.open.set(++this.lastRequest, answer);
    return this.lastRequest;
  }

  private access(request: Access, reply: Answer): void {
    const needsResponse = request.type !== 'write' || request.withResponse;
    // The client learns nothing of what becomes of a write with no response.
    if (!needsResponse) reply(SUCCESS);
    const answer = needsResponse ? reply : () => {};
    const offset = request.type === 'write' ? 0 : request.offset;
    const needs = request.type === 'read' ? READING : WRITING;
    if (request.handle === DEVICE_NAME_HANDLE) {
      if (needs === WRITING) return answer({ status: needs.refusal });
      const name = new TextEncoder().encode(radio.name).subarray(offset);
      return this.respond(this.expectResponse(answer), GattStatus.success, name);
    }
    const found = attributeAt(request.handle);
    if (!found) return answer({ status: GattStatus.invalidHandle });
    const [server, attribute] = found;
    const permissions = attribute.getPermissions();
    if (!(permissions & (needs.open | needs.paired))) return answer({ status: needs.refusal });
    if (permissions & needs.paired && this.remote.bond !== Bond.BONDED)
      return answer({ status: INSUFFICIENT_AUTHENTICATION });

    const { device } = this;
    const id = needsResponse ? this.expectResponse(answer) : ++this.lastRequest;
    if (request.type === 'read') {
      return server.report((callback) =>
        attribute instanceof BluetoothGattCharacteristic
          ? call(callback, 'onCharacteristicReadRequest', device, id, offset, attribute)
          : call(callback, 'onDescriptorReadRequest', device, id, offset, attribute),
      );
    }
    const prepared = request.type === 'prepare';
    if (prepared) this.preparing.add(server);
    const rest = [prepared, needsResponse, offset, signedBytes(request.value).slice()] as const;
    server.report((callback) =>
      attribute instanceof BluetoothGattCharacteristic
        ? call(callback, 'onCharacteristicWriteRequest', device, id, attribute, ...rest)
        : call(callback, 'onDescriptorWriteRequest', device, id, attribute, ...rest),
    );
  }

  /** The reply waits for every server, and has the first failure. */
  private execute(commit: boolean, answer: Answer): void {
    const servers = [...this.preparing].filter((server) => openServers.has(server));
    this.preparing.clear();
    if (servers.length === 0) return answer(SUCCESS);
    let left = servers.length;
    let status = 0;
    for (const server of servers) {
      const id = this.expectResponse((reply) => {
        status ||= reply.status;
        if (--left === 0) answer({ status });
      });
      server.report((callback) => call(callback, 'onExecuteWrite', this.device, id, commit));
    }
  }
}
