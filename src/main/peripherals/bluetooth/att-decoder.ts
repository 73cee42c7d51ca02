import type { AttPacket, AttReply, AttRequest } from '@shared/bluetooth/att';
import { attributeName, describeStatus } from '@shared/bluetooth/names';
import type { Decoded } from '../bus-support';

function decodeRequest(request: AttRequest): Decoded {
  switch (request.type) {
    case 'connect':
      return { summary: 'Connect to the GATT server' };
    case 'discover':
      return { summary: 'Discover services' };
    case 'mtu':
      return { summary: `Request an MTU of ${request.mtu}` };
    case 'read':
      return { summary: `Read handle ${request.handle} from ${request.offset}` };
    case 'write':
      return { summary: `Write handle ${request.handle}`, data: request.value };
    case 'prepare':
      return {
        summary: `Prepare to write handle ${request.handle} from ${request.offset}`,
        data: request.value,
      };
    case 'execute':
      return { summary: `${request.commit ? 'Execute' : 'Cancel'} the prepared writes` };
  }
}

function decodeReply({ status, services, mtu, value }: AttReply): Decoded {
  if (status !== 0) return { summary: `Failed with ${describeStatus(status)}` };
  if (services)
    return { summary: `Services: ${services.map(({ uuid }) => attributeName(uuid)).join(', ')}` };
  if (value?.length) return { summary: `${value.length} bytes`, data: value };
  return { summary: mtu ? `MTU ${mtu}` : 'Done' };
}

export function decodeAtt(packet: AttPacket): Decoded {
  switch (packet.type) {
    case 'att-request':
      return decodeRequest(packet.request);
    case 'att-reply':
      return decodeReply(packet.reply);
    case 'att-notification':
      return { summary: `Handle ${packet.handle} changed`, data: packet.value };
    case 'att-end':
      return { summary: `The GATT ${packet.by} disconnected` };
  }
}
