import { CLIENT_CONFIGURATION, fullUuid, parseUuid } from '@shared/bluetooth/uuids';
import {
  DEFAULT_MTU,
  GattStatus,
  LONGEST_VALUE,
  LossReason,
  PACKET_OVERHEAD,
  Property,
  type GattService,
} from '@shared/bluetooth/gatt';
import type { Advertisement, BleDescription } from '@shared/peripherals/ble';
import type { ControlOf, ReplyOf, RequestOf } from '@shared/peripherals/buses';
import { succeeded } from '@shared/peripherals/link';
import type { Answer, Peripheral, PeripheralPort } from '@shared/peripherals/peripheral';
import type { Clock, Timer } from '../clock';

export interface VirtualCharacteristic {
  uuid: string;
  properties: number;
  value: Uint8Array;
  /** The client configuration descriptor is added where it is needed. */
  descriptors?: { uuid: string; value: Uint8Array }[];
  /** Gives a status other than 0 to refuse a read, or a write of `value`. */
  refuse?(value?: Uint8Array): number;
  written?(value: Uint8Array, server: VirtualBle): void;
  /** Starts whatever goes on while a client is subscribed. */
  subscribed?(notify: (value: Uint8Array) => void): Timer;
}

export interface VirtualBleDefinition {
  description: BleDescription;
  mtu: number;
  services: { uuid: string; characteristics: VirtualCharacteristic[] }[];
  /** Takes the controls that only this peripheral has. False for one that it does not know. */
  control?(control: ControlOf<'ble'>): boolean;
}

interface Attribute {
  handle: number;
  definition: VirtualCharacteristic;
  value: Uint8Array;
  /** Of a client configuration descriptor: the characteristic that it is for. */
  configures?: Attribute;
}

const CONNECTING_MILLIS = 50;
/** A request is answered in the next connection event. */
const CONNECTION_INTERVAL = 15;
const NOTHING = new Uint8Array(0);

/** A GATT server with one client. */
export class VirtualBle implements Peripheral<'ble'> {
  readonly bus = 'ble';
  readonly description: BleDescription;
  private readonly services: GattService[];
  private readonly attributes = new Map<number, Attribute>();
  private readonly subscriptions = new Map<Attribute, Timer | undefined>();
  private readonly pending = new Set<Timer>();
  private port: PeripheralPort<'ble'> | null = null;
  private connected = false;
  private mtu = DEFAULT_MTU;
  private lastHandle = 0;

  constructor(
    private readonly definition: VirtualBleDefinition,
    private readonly clock: Clock,
  ) {
    this.description = { ...definition.description };
    this.services = definition.services.map(({ uuid, characteristics }) => ({
      uuid: fullUuid(uuid),
      handle: ++this.lastHandle,
      characteristics: characteristics.map((each) => this.addCharacteristic(each)),
    }));
  }

  open(port: PeripheralPort<'ble'>): void {
    this.port = port;
  }

  request(request: RequestOf<'ble'>, answer: Answer<'ble'>): void {
    const timer = this.clock.after(latencyOf(request), () => {
      this.pending.delete(timer);
      this.serve(request, (reply) => answer(succeeded(reply)));
    });
    this.pending.add(timer);
  }

  reset(): void {
    this.connected = false;
    this.mtu = DEFAULT_MTU;
    for (const attribute of this.attributes.values())
      if (attribute.configures) this.configure(attribute, Uint8Array.of(0, 0));
  }

  control(control: ControlOf<'ble'>): void {
    if (control.type === 'set') return this.set(control.uuid, control.value);
    if (control.type === 'rssi') return this.advertise({ rssi: control.rssi });
    if (control.type === 'disconnect') {
      if (this.connected) this.port?.emit({ type: 'disconnected', status: LossReason.endedByPeer });
      return this.reset();
    }
    if (!this.definition.control?.(control))
      throw new Error(`This peripheral has no control named ${control.type}.`);
  }

  close(): void {
    for (const timer of this.pending) timer.cancel();
    this.pending.clear();
    this.reset();
    this.port = null;
  }

  /** Sets a characteristic's value, and notifies the client if it has subscribed. */
  set(uuid: string, value: Uint8Array): void {
    const wanted = parseUuid(uuid);
    const attribute = [...this.attributes.values()].find((each) => each.definition.uuid === wanted);
    if (!attribute) throw new Error(`This peripheral has no characteristic ${uuid}.`);
    this.change(attribute, value);
  }

  /** Sends bytes in as many notifications as the MTU calls for. */
  stream(uuid: string, bytes: Uint8Array): void {
    const size = this.mtu - PACKET_OVERHEAD;
    for (let at = 0; at < bytes.length; at += size) this.set(uuid, bytes.subarray(at, at + size));
  }

  private change(attribute: Attribute, value: Uint8Array): void {
    attribute.value = value;
    if (!this.subscriptions.has(attribute)) return;
    const { handle } = attribute;
    this.port?.emit({
      type: 'notification',
      handle,
      value: value.slice(0, this.mtu - PACKET_OVERHEAD),
    });
  }

  private advertise(changes: Partial<Advertisement>): void {
    const advertisement = { ...this.description.advertisement, ...changes };
    this.description.advertisement = advertisement;
    this.port?.emit({ type: 'advertisement', advertisement });
  }

  private addCharacteristic(definition: VirtualCharacteristic) {
    // A characteristic's declaration takes the handle before its value's.
    this.lastHandle++;
    const own = this.add(definition);
    const { uuid, properties } = own.definition;
    const descriptors = (definition.descriptors ?? []).map((each) =>
      this.add({ ...each, properties: Property.read | Property.write }),
    );
    if (properties & (Property.notify | Property.indicate)) {
      const configuration = {
        uuid: CLIENT_CONFIGURATION,
        properties: Property.read | Property.write,
        value: Uint8Array.of(0, 0),
      };
      descriptors.push(this.add(configuration, own));
    }
    return {
      uuid,
      handle: own.handle,
      properties,
      descriptors: descriptors.map((each) => ({ uuid: each.definition.uuid, handle: each.handle })),
    };
  }

  private add(definition: VirtualCharacteristic, configures?: Attribute): Attribute {
    const attribute = {
      handle: ++this.lastHandle,
      definition: { ...definition, uuid: fullUuid(definition.uuid) },
      value: definition.value,
      configures,
    };
    this.attributes.set(attribute.handle, attribute);
    return attribute;
  }

  private serve(request: RequestOf<'ble'>, reply: (reply: ReplyOf<'ble'>) => void): void {
    const status = this.connected ? GattStatus.success : GattStatus.error;
    switch (request.type) {
      case 'connect':
        this.connected = this.description.advertisement.connectable;
        return reply({ status: this.connected ? GattStatus.success : GattStatus.error });
      case 'disconnect':
        this.reset();
        return reply(null);
      case 'discover':
        return reply({ status, services: status ? [] : this.services });
      case 'rssi':
        return reply({ status, rssi: this.description.advertisement.rssi });
      case 'mtu':
        if (this.connected)
          this.mtu = Math.max(this.mtu, Math.min(request.mtu, this.definition.mtu));
        return reply({ status, mtu: this.mtu });
      case 'read':
        return reply(status ? { status, value: NOTHING } : this.read(request.handle));
      case 'write':
        return status ? reply({ status }) : this.write(request, reply);
    }
  }

  private read(handle: number): ReplyOf<'ble', 'read'> {
    const attribute = this.attributes.get(handle);
    if (!attribute) return { status: GattStatus.invalidHandle, value: NOTHING };
    const { definition, value } = attribute;
    const status =
      definition.properties & Property.read
        ? (definition.refuse?.() ?? 0)
        : GattStatus.readNotPermitted;
    return { status, value: status ? NOTHING : value };
  }

  /** The client hears that its write is done before it hears what came of it. */
  private write(
    { handle, value, withResponse }: RequestOf<'ble'> & { type: 'write' },
    reply: (reply: ReplyOf<'ble', 'write'>) => void,
  ): void {
    const attribute = this.attributes.get(handle);
    const status = attribute ? writeStatus(attribute, value) : GattStatus.invalidHandle;
    reply({ status: withResponse ? status : GattStatus.success });
    if (!attribute || status) return;
    if (attribute.configures) return this.configure(attribute, value);
    attribute.value = value;
    attribute.definition.written?.(value, this);
  }

  /** Asking for notifications from a characteristic that only indicates, or the reverse, gets neither. */
  private configure(descriptor: Attribute, value: Uint8Array): void {
    const attribute = descriptor.configures as Attribute;
    const { definition } = attribute;
    const asked = (value[0] & 1 ? Property.notify : 0) | (value[0] & 2 ? Property.indicate : 0);
    descriptor.value = value;
    this.subscriptions.get(attribute)?.cancel();
    this.subscriptions.delete(attribute);
    if (asked & definition.properties)
      this.subscriptions.set(
        attribute,
        definition.subscribed?.((next) => this.change(attribute, next)),
      );
  }
}

function latencyOf(request: RequestOf<'ble'>): number {
  if (request.type === 'connect') return CONNECTING_MILLIS;
  const unanswered =
    request.type === 'disconnect' || (request.type === 'write' && !request.withResponse);
  return unanswered ? 0 : CONNECTION_INTERVAL;
}

function writeStatus({ definition, configures }: Attribute, value: Uint8Array): number {
  if (!(definition.properties & (Property.write | Property.writeWithoutResponse)))
    return GattStatus.writeNotPermitted;
  if (configures ? value.length !== 2 : value.length > LONGEST_VALUE)
    return GattStatus.invalidLength;
  return definition.refuse?.(value) ?? GattStatus.success;
}
