import type { Session } from '@android/hardware/usb/host/Session';
import { writeLog } from '@android/util/logcat';
import { DIRECTION_IN, transferTypeOf, UsbClass, type EndpointInfo } from '@shared/usb/descriptors';
import { decode, hexDigits, joinBytes } from '@shared/usb/layout';
import {
  container,
  containerHeader,
  ContainerType,
  HEADER_SIZE,
  Operation,
  packParameters,
  Response,
  unpackParameters,
} from '@shared/usb/ptp';
import { NO_BYTES } from '@shared/usb/transfers';
import { WaitQueue, type Steps } from '@vm';

/** The most that one read asks for. It is a multiple of every packet size. */
const CHUNK = 256 * 1024;
/** No more than a device's storage holds. */
const LARGEST_CONTAINER = 512 * 1024 * 1024;
const SESSION_ID = 1;

export interface Outcome {
  code: number;
  parameters: number[];
  data: Uint8Array;
}

/** The host's side of PTP over a USB connection: one transaction at a time. */
export class PtpClient {
  private transaction = 0;
  private busy = false;
  private readonly turns = new WaitQueue();

  private constructor(
    readonly session: Session,
    private readonly input: EndpointInfo,
    private readonly output: EndpointInfo,
    readonly events: EndpointInfo | undefined,
  ) {}

  /** Null unless the device has an interface for still images, or a vendor's that is named MTP. */
  static *connect(session: Session): Steps<PtpClient | null> {
    const { interfaces, link } = session.plugged;
    const found = interfaces.find((each) =>
      each.class === UsbClass.IMAGE
        ? each.subclass === 1 && each.protocol === 1
        : each.class === UsbClass.VENDOR && link.description.strings[each.name] === 'MTP',
    );
    const endpoint = (type: string, direction: number) =>
      found?.endpoints.find(
        (each) => transferTypeOf(each) === type && (each.address & DIRECTION_IN) === direction,
      );
    const input = endpoint('bulk', DIRECTION_IN);
    const output = endpoint('bulk', 0);
    if (!found || !input || !output || !(yield* session.claim(found.id, true))) return null;
    const client = new PtpClient(session, input, output, endpoint('interrupt', DIRECTION_IN));
    const code = (yield* client.transact(Operation.OpenSession, [SESSION_ID]))?.code;
    return code === Response.OK || code === Response.SessionAlreadyOpen ? client : null;
  }

  get idle(): boolean {
    return !this.busy;
  }

  /** Null unless the device answers OK. */
  *perform(operation: number, parameters: number[] = [], data?: Uint8Array): Steps<Outcome | null> {
    const outcome = yield* this.transact(operation, parameters, data);
    if (outcome?.code === Response.OK) return outcome;
    const reason = outcome ? `response 0x${hexDigits(outcome.code, 4)}` : 'no response';
    writeLog('W', 'MtpDevice', `Operation 0x${hexDigits(operation, 4)} failed: ${reason}`);
    return null;
  }

  private *transact(
    operation: number,
    parameters: number[],
    data?: Uint8Array,
  ): Steps<Outcome | null> {
    yield* this.turns.wait(() => !this.busy, false);
    this.busy = true;
    try {
      const id = this.transaction++;
      const words = packParameters(parameters.map((each) => each >>> 0));
      if (!(yield* this.send(container(ContainerType.COMMAND, operation, id, words)))) return null;
      if (data && !(yield* this.send(container(ContainerType.DATA, operation, id, data))))
        return null;
      let received = NO_BYTES;
      for (;;) {
        const next = yield* this.receive();
        if (!next) return null;
        // What is left of a transaction that an earlier connection broke off.
        if (next.transaction !== id) continue;
        if (next.type === ContainerType.RESPONSE)
          return { code: next.code, parameters: unpackParameters(next.payload), data: received };
        received = next.payload;
      }
    } finally {
      this.busy = false;
      this.turns.wakeAll();
    }
  }

  private *send(data: Uint8Array): Steps<boolean> {
    const { address: endpoint, maxPacketSize } = this.output;
    if (!(yield* this.session.transfer({ type: 'write', endpoint, data }))) return false;
    if (data.length % maxPacketSize !== 0) return true;
    return (yield* this.session.transfer({ type: 'write', endpoint, data: NO_BYTES })) !== null;
  }

  /** It asks for no more than the header promises, as some devices end a container with no short packet. */
  private *receive() {
    const read = (length: number) =>
      this.session.transfer({ type: 'read', endpoint: this.input.address, length });
    let first = yield* read(this.input.maxPacketSize);
    if (first?.length === 0) first = yield* read(this.input.maxPacketSize);
    const header = first && decode(containerHeader, first);
    if (!first || !header || header.length > LARGEST_CONTAINER) return null;
    const parts = [first];
    for (let left = header.length - first.length; left > 0;) {
      const part = yield* read(Math.min(left, CHUNK));
      if (!part?.length) return null;
      parts.push(part);
      left -= part.length;
    }
    return { ...header, payload: joinBytes(parts).subarray(HEADER_SIZE, header.length) };
  }
}
