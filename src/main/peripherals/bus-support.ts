/** What a bus gives the hub. Each folder's `bus.ts` exports one as `support`, or a list of them. */
import type { ZodType } from 'zod';
import type {
  BusName,
  DescriptionOf,
  EventOf,
  ReplyOf,
  RequestName,
  RequestOf,
} from '@shared/peripherals/buses';
import type { Faults } from '@shared/peripherals/link';
import type { Peripheral } from '@shared/peripherals/peripheral';
import type { Clock } from './clock';

export interface VirtualContext {
  clock: Clock;
  /** What the user calls it. */
  name: string;
}

export interface BuiltIn<Bus extends BusName> {
  name: string;
  create(context: VirtualContext): Peripheral<Bus>;
}

/** What becomes of a request from a device that follows another on one peripheral. */
export type Sharing<Bus extends BusName> =
  /** It is sent, as it changes nothing: a descriptor, a signal strength. */
  | { kind: 'free' }
  /**
   * It gets the reply to the driver's request of the same number on this channel, such as one
   * endpoint or one characteristic. The two requests are compared, unless `compare` is false.
   */
  | { kind: 'paired'; channel: string; compare?: boolean }
  /** It gets `reply` at once. Its bytes are compared with the driver's, however they were split. */
  | { kind: 'stream'; channel: string; data: Uint8Array; reply: ReplyOf<Bus> }
  /** It gets `reply` at once, and is not compared. */
  | { kind: 'answered'; reply: ReplyOf<Bus> };

/** One line of the traffic view. */
export interface Decoded {
  summary: string;
  data?: Uint8Array;
  /** A number to plot, such as `{ series: 'Heart rate', value: 72 }`. */
  sample?: { series: string; value: number };
}

/** One is made for each link, so it may remember what it has seen. */
export interface Decoder<Bus extends BusName> {
  request(request: RequestOf<Bus>): Decoded;
  /** Null for a reply that only says "done". */
  reply(request: RequestOf<Bus>, reply: ReplyOf<Bus>): Decoded | null;
  event(event: EventOf<Bus>): Decoded;
}

/** Sends a request, and rejects if it fails. */
export type Ask<Bus extends BusName> = <Name extends RequestName<Bus>>(
  request: RequestOf<Bus> & { type: Name },
) => Promise<ReplyOf<Bus, Name>>;

export interface BusSupport<Bus extends BusName = BusName, Definition = unknown> {
  bus: Bus;
  /** The faults that make sense on this bus. */
  faults: (keyof Faults)[];
  /** By what follows `virtual:`. */
  builtIns: Record<string, BuiltIn<Bus>>;
  /** The bus's part of a peripheral file: every key but `bus` and `name`. */
  file?: {
    schema: ZodType<Definition>;
    /** @param folder The file's own, for the paths in it. */
    create(definition: Definition, context: VirtualContext, folder: string): Peripheral<Bus>;
  };
  /** Joins two devices. Each is given one end, which stands for the other device. */
  pair?(names: [string, string], clock: Clock): [Peripheral<Bus>, Peripheral<Bus>];
  /** Reads out a peripheral, and gives the bus's part of a file that imitates it. */
  clone?(description: DescriptionOf<Bus>, ask: Ask<Bus>): Promise<object>;
  share(request: RequestOf<Bus>): Sharing<Bus>;
  decoder(description: DescriptionOf<Bus>): Decoder<Bus>;
}
