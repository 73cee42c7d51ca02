import { parseAdvertising } from '@shared/bluetooth/advertising';
import { attributeName, describeLoss, describeStatus } from '@shared/bluetooth/names';
import { decodeValue } from '@shared/bluetooth/values';
import type { EventOf, ReplyOf, RequestOf } from '@shared/peripherals/buses';
import type { Decoded, Decoder } from '../bus-support';

const PLAIN_REQUESTS = {
  connect: 'Connect',
  disconnect: 'Disconnect',
  discover: 'Discover services',
  rssi: 'Read RSSI',
};

/** It learns what each handle is from the discovery that passes through it. */
export class BleDecoder implements Decoder<'ble'> {
  private readonly attributes = new Map<number, { uuid: string; name: string }>();

  request(request: RequestOf<'ble'>): Decoded {
    if (request.type === 'read') return { summary: `Read ${this.nameOf(request.handle)}` };
    if (request.type === 'mtu') return { summary: `Request an MTU of ${request.mtu}` };
    if (request.type !== 'write') return { summary: PLAIN_REQUESTS[request.type] };
    const { summary, data } = this.value(request.handle, request.value);
    return { summary: `Write ${summary}`, data };
  }

  reply(request: RequestOf<'ble'>, reply: ReplyOf<'ble'>): Decoded | null {
    if (reply === null) return null;
    if (reply.status !== 0) return { summary: `Failed with ${describeStatus(reply.status)}` };
    if (request.type === 'connect') return { summary: 'Connected' };
    if (request.type === 'read')
      return this.value(request.handle, (reply as ReplyOf<'ble', 'read'>).value);
    if (request.type === 'discover') return this.learn(reply as ReplyOf<'ble', 'discover'>);
    if (request.type === 'mtu') return { summary: `MTU ${(reply as ReplyOf<'ble', 'mtu'>).mtu}` };
    if (request.type !== 'rssi') return null;
    const { rssi } = reply as ReplyOf<'ble', 'rssi'>;
    return { summary: `${rssi} dBm`, sample: { series: 'RSSI', value: rssi } };
  }

  event(event: EventOf<'ble'>): Decoded {
    if (event.type === 'notification') return this.value(event.handle, event.value);
    if (event.type === 'disconnected')
      return { summary: `Disconnected with ${describeLoss(event.status)}` };
    if (!event.advertisement) return { summary: 'Stopped advertising' };
    const { record, rssi } = event.advertisement;
    const { name = 'with no name' } = parseAdvertising(record);
    return {
      summary: `Advertising ${name}, ${rssi} dBm`,
      data: record,
      sample: { series: 'RSSI', value: rssi },
    };
  }

  private learn({ services }: ReplyOf<'ble', 'discover'>): Decoded {
    for (const { uuid, handle, descriptors } of services.flatMap((each) => each.characteristics)) {
      const name = attributeName(uuid);
      this.attributes.set(handle, { uuid, name });
      for (const each of descriptors)
        this.attributes.set(each.handle, {
          uuid: each.uuid,
          name: `${name} / ${attributeName(each.uuid)}`,
        });
    }
    return { summary: `Services: ${services.map(({ uuid }) => attributeName(uuid)).join(', ')}` };
  }

  private nameOf(handle: number): string {
    return this.attributes.get(handle)?.name ?? `handle ${handle}`;
  }

  private value(handle: number, data: Uint8Array): Decoded {
    const series = this.nameOf(handle);
    const decoded = decodeValue(this.attributes.get(handle)?.uuid ?? '', data);
    const line = { summary: decoded ? `${series}: ${decoded.text}` : series, data };
    return decoded?.number === undefined
      ? line
      : { ...line, sample: { series, value: decoded.number } };
  }
}
