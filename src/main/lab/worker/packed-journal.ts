/**
 * A journal as bytes. Sessions keep these, so the layout is fixed: docs/replay.md describes it.
 * Each chunk stands alone, and is a row of items that begin with a varint of `value * 4 + kind`.
 */
import type * as MessagePack from '@msgpack/msgpack';
import { loadLater } from '@apk/load-later';
import type { DeviceCommand } from '@shared/device-protocol';
import type { GlNews } from '@shared/gl/protocol';
import type { Arrival } from '@shared/peripherals/link';

/** A real clock moves in ticks, so that the step from one turn to the next is a short number. */
export const TICKS_PER_MILLI = 16;

export interface JournalChunk {
  bytes: Uint8Array;
  blobs: Uint8Array[];
}

export type JournalEvent =
  { command: DeviceCommand } | { arrivals: Arrival[] } | { graphics: GlNews[] };

/** Where `dreamlab run` began or ended a run. `failure` is the lab's verdict, such as a flow's. */
export type RunMark =
  { edge: 'begin'; component: string } | { edge: 'end'; failure: string | null };

export type JournalItem =
  /** Turns that went on from when the device next had something to do. */
  | { turns: number }
  | { time: number; event?: JournalEvent }
  /** It lies between turns, and the device never sees it. */
  | { mark: RunMark };

const messagePack = loadLater<typeof MessagePack>('@msgpack/msgpack');

const Kind = { TURNS: 0, TICKS: 1, TIME: 2, VALUE: 3 } as const;
const Extension = { BYTES: 0, BLOB: 1 } as const;
const SMALLEST_BLOB = 16_384;

/** Decoded bytes are copies, since a device may write to what it is given. */
function codecFor(blobs: () => Uint8Array[]): { extensionCodec: MessagePack.ExtensionCodec } {
  const extensionCodec = new (messagePack().ExtensionCodec)();
  extensionCodec.register({
    type: Extension.BYTES,
    encode: (value) => (value instanceof Uint8Array && value.length < SMALLEST_BLOB ? value : null),
    decode: (bytes) => new Uint8Array(bytes),
  });
  extensionCodec.register({
    type: Extension.BLOB,
    encode: (value) =>
      value instanceof Uint8Array ? Buffer.from(String(blobs().push(value) - 1)) : null,
    decode(digits) {
      const blob = blobs().at(Number(Buffer.from(digits).toString()));
      if (!blob) throw new RangeError('a large value is missing');
      return new Uint8Array(blob);
    },
  });
  return { extensionCodec };
}

export class JournalPacker {
  private bytes: number[] = [];
  private blobs: Uint8Array[] = [];
  private turns = 0;
  private ticks = 0;
  private readonly codec = codecFor(() => this.blobs);
  private readonly encoder = new (messagePack().Encoder)({ ...this.codec, ignoreUndefined: true });
  private readonly decoder = new (messagePack().Decoder)(this.codec);

  get isEmpty(): boolean {
    return this.bytes.length + this.turns === 0;
  }

  get hasBlobs(): boolean {
    return this.blobs.length > 0;
  }

  addTurn(): void {
    this.turns++;
  }

  addTime(time: number): void {
    const ticks = time * TICKS_PER_MILLI;
    if (Number.isInteger(ticks) && ticks >= this.ticks) {
      this.addItem(Kind.TICKS, ticks - this.ticks);
      this.ticks = ticks;
    } else {
      const bytes = Buffer.alloc(8);
      bytes.writeDoubleLE(time);
      this.addItem(Kind.TIME, 0, bytes);
    }
  }

  /**
   * An event belongs to the time that is added next. Gives the value as a replay will read it,
   * which is what the live device must get too.
   */
  addValue<Value extends JournalEvent | { mark: RunMark }>(value: Value): Value {
    const bytes = this.encoder.encode(value);
    this.addItem(Kind.VALUE, bytes.length, bytes);
    return this.decoder.decode(bytes) as Value;
  }

  take(): JournalChunk {
    this.endTurns();
    const chunk = { bytes: Uint8Array.from(this.bytes), blobs: this.blobs };
    this.bytes = [];
    this.blobs = [];
    this.ticks = 0;
    return chunk;
  }

  private addItem(kind: number, value: number, body?: Uint8Array): void {
    this.endTurns();
    this.addVarint(value * 4 + kind);
    if (body) for (const byte of body) this.bytes.push(byte);
  }

  private endTurns(): void {
    if (this.turns > 0) this.addVarint(this.turns * 4 + Kind.TURNS);
    this.turns = 0;
  }

  private addVarint(value: number): void {
    for (; value >= 128; value = Math.floor(value / 128)) this.bytes.push(128 + (value % 128));
    this.bytes.push(value);
  }
}

/** Throws where the bytes are not a journal's. */
export function* unpackJournal({ bytes, blobs }: JournalChunk): Generator<JournalItem, void> {
  let decoder: MessagePack.Decoder | undefined;
  let offset = 0;
  let ticks = 0;
  let event: JournalEvent | undefined;
  const skip = (length: number) => {
    if (offset + length > bytes.length) throw new RangeError('an entry is cut off');
    return (offset += length) - length;
  };
  while (offset < bytes.length) {
    let head = 0;
    for (let scale = 1, byte = 128; byte >= 128; scale *= 128) {
      byte = bytes[skip(1)];
      head += (byte % 128) * scale;
    }
    if (!Number.isSafeInteger(head)) throw new RangeError('a number is too long');
    const [kind, value] = [head % 4, Math.floor(head / 4)];
    if (kind === Kind.TURNS) {
      yield { turns: value };
    } else if (kind === Kind.VALUE) {
      decoder ??= new (messagePack().Decoder)(codecFor(() => blobs));
      const decoded = decoder.decode(bytes.subarray(skip(value), offset)) as
        JournalEvent | { mark: RunMark };
      if ('mark' in decoded) yield decoded;
      else event = decoded;
    } else {
      const time =
        kind === Kind.TICKS
          ? (ticks += value) / TICKS_PER_MILLI
          : new DataView(bytes.buffer, bytes.byteOffset).getFloat64(skip(8), true);
      if (!Number.isFinite(time)) throw new RangeError('a time is not a number');
      yield { time, event };
      event = undefined;
    }
  }
}
