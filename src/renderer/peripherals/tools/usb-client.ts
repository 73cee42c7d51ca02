/** Transfers on the user's behalf. */
import type { Result } from '@shared/peripherals/link';
import type { DescriptorNode } from '@shared/usb/descriptor-tree';
import type { ControlSetup, Transferred } from '@shared/usb/transfers';
import { peripheralOf } from '../peripheral-store';
import { requester } from '../requests';
import type { Outcome } from './ValueRow';
import { putValue } from './values';

export type Endpoint = NonNullable<DescriptorNode['endpoint']>;

/** Short, as a read that is left open takes the next packet from an app. */
const TRANSFER_MILLIS = 2000;
const STATUSES = {
  ok: null,
  stall: 'The endpoint stalled',
  overflow: 'The packet was too large',
  cancelled: 'The transfer was cancelled',
  failed: 'The transfer failed',
};

const request = requester<'usb'>();

const problemOf = (result: Result<Transferred>) =>
  result.ok ? STATUSES[result.value.status] : result.message;

async function claim(spec: string, endpoint: Endpoint): Outcome {
  return problemOf(await request(spec, { type: 'claim', interface: endpoint.interface }));
}

async function readPacket(spec: string, { address, maxPacketSize }: Endpoint) {
  const result = await request(
    spec,
    { type: 'read', endpoint: address, length: maxPacketSize },
    TRANSFER_MILLIS,
  );
  if (result.ok && result.value.status === 'ok') putValue({ spec, at: address }, result.value.data);
  return result;
}

export async function readEndpoint(spec: string, endpoint: Endpoint): Outcome {
  return (await claim(spec, endpoint)) ?? problemOf(await readPacket(spec, endpoint));
}

/** Reads until it is told to stop, the device is closed or a transfer fails. */
export async function pollEndpoint(spec: string, endpoint: Endpoint, stop: AbortSignal): Outcome {
  let problem = await claim(spec, endpoint);
  let wasOpen = false;
  while (!problem && !stop.aborted) {
    const result = await readPacket(spec, endpoint);
    if (result.ok || result.failure !== 'timeout') problem = problemOf(result);
    // Another read would open what the user has closed.
    const isOpen = peripheralOf(spec)?.isOpenForTools ?? false;
    if (wasOpen && !isOpen) break;
    wasOpen = isOpen;
  }
  return stop.aborted ? null : problem;
}

export async function writeEndpoint(spec: string, endpoint: Endpoint, data: Uint8Array): Outcome {
  return (
    (await claim(spec, endpoint)) ??
    problemOf(
      await request(spec, { type: 'write', endpoint: endpoint.address, data }, TRANSFER_MILLIS),
    )
  );
}

/** Takes the 8 bytes of a setup packet, and then any data to send. The reply is endpoint 0's value. */
export async function controlTransfer(spec: string, bytes: Uint8Array): Outcome {
  if (bytes.length < 8) return 'A setup packet has 8 bytes, such as 80 06 00 01 00 00 12 00';
  const word = (at: number) => bytes[at] | (bytes[at + 1] << 8);
  const setup: ControlSetup = {
    requestType: bytes[0],
    request: bytes[1],
    value: word(2),
    index: word(4),
  };
  const result = await request(
    spec,
    { type: 'control', ...setup, length: word(6), data: bytes.slice(8) },
    TRANSFER_MILLIS,
  );
  const problem = problemOf(result);
  if (result.ok && !problem) putValue({ spec, at: 0 }, result.value.data);
  return problem;
}
