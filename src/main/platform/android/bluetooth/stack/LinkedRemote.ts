import { LossReason } from '@shared/bluetooth/gatt';
import type { BluetoothPacket, Presence } from '@shared/peripherals/bluetooth';
import type { PeripheralLink } from '../../hardware/PeripheralLink';
import { presentAs } from '../../hardware/peripherals';
import { announceDevice } from './announcements';
import { Channel } from './Channel';
import { GattVisitor } from './GattVisitor';
import { bluetoothHost } from './host';
import { PeerGatt } from './PeerGatt';
import { radio, Visibility } from './radio';
import { remoteAt, type ClassicRemote, type Remote } from './remotes';

const SMARTPHONE = 0x5a020c;

/** An app's server socket. */
export interface Listener {
  readonly service: string;
  readonly secure: boolean;
  accepted(channel: Channel): void;
}

const listeners = new Set<Listener>();
const linked = new Set<LinkedRemote>();

/** Gives the way to stop. */
export function listenForCalls(listener: Listener): () => void {
  const advertise = () => linked.forEach((each) => each.sendPresence());
  listeners.add(listener);
  advertise();
  return () => {
    if (listeners.delete(listener)) advertise();
  };
}

/** Another simulated device. The two are paired for as long as they are linked. */
export class LinkedRemote implements ClassicRemote {
  private readonly remote: Remote;
  private readonly channels = new Map<string, Channel>();
  private readonly server: PeerGatt;
  private readonly visitor: GattVisitor;
  private presence: Presence | null = null;
  private calls = 0;

  constructor(private readonly link: PeripheralLink<'bluetooth'>) {
    radio.linkedAddress = link.description.ownAddress;
    this.remote = remoteAt(link.description.address);
    this.remote.attachClassic(this, link.name, SMARTPHONE);
    this.server = new PeerGatt(this.remote.address, (packet) => this.send(packet));
    this.visitor = new GattVisitor(this.remote, (packet) => this.send(packet));
    this.remote.visitor = this.visitor;
    if (bluetoothHost().hasLowEnergy) presentAs(link, this.server);
    const changed = () => {
      if (!radio.isOn) {
        this.visitor.hangUp();
        this.closeAll();
      }
      this.sendPresence();
    };
    linked.add(this);
    radio.listeners.add(changed);
    link.listen({
      event: (packet) => this.receive(packet),
      rangeChanged: (inRange) => (inRange ? this.sendPresence() : this.closeAll()),
      detached: () => {
        linked.delete(this);
        radio.listeners.delete(changed);
        this.closeAll();
        this.remote.detachClassic();
      },
    });
    this.sendPresence();
  }

  get inReach(): boolean {
    return this.link.inRange && this.presence?.on === true;
  }

  get discoverable(): boolean {
    return this.inReach && this.presence?.discoverable === true;
  }

  get services(): string[] {
    return this.presence?.services ?? [];
  }

  call(service: string, secure: boolean): Channel {
    const name = `${this.link.description.ownAddress}/${++this.calls}`;
    this.send({ type: 'call', channel: name, service, secure });
    return this.addChannel(name);
  }

  sendPresence(): void {
    const services = [...listeners].map(({ service }) => service);
    const discoverable = radio.visibility === Visibility.DISCOVERABLE;
    const { name, isOn: on, advertising } = radio;
    this.send({
      type: 'presence',
      name,
      on,
      discoverable,
      services,
      ...(advertising && { advertising }),
    });
  }

  private send(packet: BluetoothPacket): void {
    this.link.send({ type: 'send', packet });
  }

  private receive(packet: BluetoothPacket): void {
    if (packet.type === 'presence') return this.hear(packet);
    if (packet.type === 'call') return this.answer(packet);
    if (!('channel' in packet)) {
      this.server.receive(packet);
      return this.visitor.receive(packet);
    }
    const channel = this.channels.get(packet.channel);
    if (packet.type === 'answer') channel?.establish(packet.secure);
    else if (packet.type === 'data') channel?.receive(packet.data);
    else channel?.close(false);
  }

  private hear(presence: Presence): void {
    const { remote } = this;
    this.presence = presence;
    this.server.hear(presence);
    if (!presence.on) this.closeAll();
    if (presence.name === remote.name) return;
    remote.name = presence.name;
    announceDevice('NAME_CHANGED', remote.address, { NAME: presence.name });
  }

  private answer(call: BluetoothPacket & { type: 'call' }): void {
    const listener = [...listeners].find(({ service }) => service === call.service);
    if (!listener || !radio.isOn) return this.send({ type: 'close', channel: call.channel });
    const secure = call.secure || listener.secure;
    const channel = this.addChannel(call.channel);
    this.send({ type: 'answer', channel: call.channel, secure });
    channel.establish(secure);
    listener.accepted(channel);
  }

  private addChannel(name: string): Channel {
    const { link } = this;
    const channel = new Channel(this.remote, {
      *sending(data) {
        return (yield* link.exchange({
          type: 'send',
          packet: { type: 'data', channel: name, data },
        })).ok;
      },
      closed: (locally) => {
        this.channels.delete(name);
        if (locally) this.send({ type: 'close', channel: name });
      },
    });
    this.channels.set(name, channel);
    return channel;
  }

  private closeAll(): void {
    this.server.lose(LossReason.timeout);
    this.visitor.drop();
    for (const channel of [...this.channels.values()]) channel.close(false);
  }
}
