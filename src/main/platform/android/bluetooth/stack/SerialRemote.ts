import { addressFor } from '@shared/bluetooth/addresses';
import { SERIAL_PORT_PROFILE } from '@shared/bluetooth/uuids';
import type { PeripheralLink } from '../../hardware/PeripheralLink';
import { BluetoothClass } from '../BluetoothClass';
import { Channel } from './Channel';
import { radio } from './radio';
import { remoteAt, type ClassicRemote, type Remote } from './remotes';

/** A serial port, shown as a paired Bluetooth module that takes one connection at a time. */
export class SerialRemote implements ClassicRemote {
  readonly services = [SERIAL_PORT_PROFILE];
  private readonly remote: Remote;
  private channel: Channel | null = null;

  constructor(private readonly link: PeripheralLink<'serial'>) {
    const byName = remoteAt(addressFor(link.name));
    this.remote = byName.classic ? remoteAt(addressFor(`${link.name} ${link.id}`)) : byName;
    this.remote.attachClassic(this, link.name, BluetoothClass.UNCATEGORIZED);
    const switched = () => radio.isOn || this.channel?.close(true);
    radio.listeners.add(switched);
    link.listen({
      event: (event) => event.type === 'data' && this.channel?.receive(event.data),
      rangeChanged: (inRange) => inRange || this.channel?.close(false),
      detached: () => {
        radio.listeners.delete(switched);
        this.channel?.close(false);
        this.remote.detachClassic();
      },
    });
  }

  get inReach(): boolean {
    return this.link.inRange;
  }

  get discoverable(): boolean {
    return this.inReach && !this.channel;
  }

  /** RFCOMM carries modem lines, which a connection raises. */
  call(service: string, secure: boolean): Channel {
    const { link } = this;
    const channel: Channel = new Channel(this.remote, {
      *sending(data) {
        return (yield* link.exchange({ type: 'write', data })).ok;
      },
      closed: (locally) => {
        if (this.channel !== channel) return;
        this.channel = null;
        if (locally) link.send({ type: 'signal', dtr: false, rts: false });
      },
    });
    if (this.channel || service !== SERIAL_PORT_PROFILE) {
      channel.close(false);
    } else {
      this.channel = channel;
      link.send({ type: 'signal', dtr: true, rts: true }, ({ ok }) =>
        ok ? channel.establish(secure) : channel.close(false),
      );
    }
    return channel;
  }
}
