import type { ControlOf } from '@shared/peripherals/buses';
import { describeDevice, UsbClass, type UsbIdentity } from '@shared/usb/descriptors';
import { EmulatedDevice, type Finish } from '@shared/usb/EmulatedDevice';
import { decode, encode, u16, record } from '@shared/usb/layout';
import {
  container,
  containerHeader,
  ContainerType,
  EVERY,
  HEADER_SIZE,
  Operation,
  packParameters,
  PtpEvent,
  Response,
  unpackParameters,
} from '@shared/usb/ptp';
import { ByteQueue, MessageQueue } from '@shared/usb/queues';
import {
  completed,
  endedBy,
  NO_BYTES,
  type ControlSetup,
  type Transferred,
} from '@shared/usb/transfers';
import { Card } from './Card';
import { addFolder, takePicture } from './pictures';
import { PtpResponder } from './PtpResponder';

const Endpoint = { IN: 0x81, OUT: 0x02, EVENTS: 0x83 };
const ClassRequest = { CANCEL: 0x64, RESET: 0x66, GET_STATUS: 0x67 };
const PACKET_SIZE = 512;
const EVENT_SIZE = 32;
const FIRST_PICTURES = 3;
const SENDS_DATA = [Operation.SendObjectInfo, Operation.SendObject];

const deviceStatus = record({ length: u16, code: u16 });

/** A still camera that speaks PTP. */
export class Camera extends EmulatedDevice {
  private readonly card = new Card();
  private readonly responder: PtpResponder;
  private readonly replies = new MessageQueue(PACKET_SIZE);
  private readonly events = new MessageQueue(EVENT_SIZE);
  /** The container that is coming in, and the command that it is the data of. */
  private readonly incoming = new ByteQueue();
  private expectedLength = 0;
  private commandParameters: number[] = [];
  private album = 0;
  private shots = 0;

  /** @param folder What its card holds. Without one, it has taken three pictures when first plugged in. */
  constructor(identity: UsbIdentity, folder?: string) {
    const endpoints = [
      { address: Endpoint.IN, type: 'bulk', maxPacketSize: PACKET_SIZE },
      { address: Endpoint.OUT, type: 'bulk', maxPacketSize: PACKET_SIZE },
      { address: Endpoint.EVENTS, type: 'interrupt', maxPacketSize: EVENT_SIZE },
    ] as const;
    super(
      describeDevice({
        ...identity,
        interfaces: [
          { class: UsbClass.IMAGE, subclass: 1, protocol: 1, endpoints: [...endpoints] },
        ],
      }),
    );
    this.responder = new PtpResponder(identity, this.card);
    if (folder === undefined) this.album = this.card.addFolder('DCIM', 0);
    else addFolder(this.card, folder);
  }

  open(): void {
    while (this.album !== 0 && this.shots < FIRST_PICTURES) this.capture();
  }

  /** Gives the new picture's handle. */
  control({ type }: ControlOf<'usb'>): number {
    if (type !== 'capture') throw new Error('A camera has one control: capture');
    return this.capture();
  }

  override close(): void {
    super.close();
    this.dropTransaction();
    this.events.clear();
    this.responder.inSession = false;
  }

  protected serve({ request }: ControlSetup, _data: Uint8Array, finish: Finish): void {
    if (request === ClassRequest.GET_STATUS)
      return finish(completed(encode(deviceStatus, { length: 4, code: Response.OK })));
    if (request !== ClassRequest.CANCEL && request !== ClassRequest.RESET)
      return finish(endedBy('stall'));
    if (request === ClassRequest.RESET) this.responder.inSession = false;
    this.dropTransaction();
    finish(completed());
  }

  protected read(endpoint: number, length: number): Transferred | null {
    return (endpoint === Endpoint.EVENTS ? this.events : this.replies).take(length);
  }

  protected write(_endpoint: number, data: Uint8Array, finish: Finish): void {
    if (data.length === 0) return finish(completed());
    if (this.incoming.size === 0) this.expectedLength = decode(containerHeader, data)?.length ?? 0;
    if (this.expectedLength < HEADER_SIZE) return finish(endedBy('stall'));
    this.incoming.push(data);
    finish(completed());
    if (this.incoming.size >= this.expectedLength)
      this.receive(this.incoming.take(this.incoming.size));
  }

  private receive(bytes: Uint8Array): void {
    const header = decode(containerHeader, bytes);
    if (!header) return;
    const { type, code, transaction } = header;
    const payload = bytes.subarray(HEADER_SIZE, header.length);
    const isCommand = type === ContainerType.COMMAND;
    if (isCommand) this.commandParameters = unpackParameters(payload);
    if (isCommand && SENDS_DATA.includes(code)) return;
    const reply = this.responder.answer(
      code,
      this.commandParameters,
      isCommand ? NO_BYTES : payload,
    );
    if (reply.data) {
      const message = container(ContainerType.DATA, code, transaction, reply.data);
      this.replies.push(message);
      if (message.length % PACKET_SIZE === 0) this.replies.push(NO_BYTES);
    }
    this.replies.push(
      container(
        ContainerType.RESPONSE,
        reply.code,
        transaction,
        packParameters(reply.parameters ?? []),
      ),
    );
    this.dataArrived(Endpoint.IN);
  }

  private dropTransaction(): void {
    this.incoming.clear();
    this.replies.clear();
  }

  private capture(): number {
    const handle = takePicture(
      this.card,
      this.card.isFolder(this.album) ? this.album : 0,
      ++this.shots,
    );
    if (this.responder.inSession) {
      this.events.push(
        container(ContainerType.EVENT, PtpEvent.ObjectAdded, EVERY, packParameters([handle])),
      );
      this.dataArrived(Endpoint.EVENTS);
    }
    return handle;
  }
}
