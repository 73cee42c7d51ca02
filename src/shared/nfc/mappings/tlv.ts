/** Type 2, Type 5 and MIFARE Classic tags keep the message in a list of type-length-value blocks. */
import { bigEndian, frame, padded, readBigEndian } from '../bytes';
import { TagRefusal, type Exchange } from '../tag';
import type { NdefMapping } from './mapping';

const Tlv = { PADDING: 0, MESSAGE: 3, END: 0xfe, LONG_LENGTH: 0xff } as const;

export const EMPTY_AREA = frame(Tlv.MESSAGE, 0, Tlv.END);

/** A tag's data area. Blocks are numbered from its start. */
export interface DataArea {
  size: number;
  writable: boolean;
  blockSize: number;
  /** Gives that block, and perhaps some after it. */
  read(block: number): Exchange<Uint8Array>;
  write(block: number, data: Uint8Array): Exchange<unknown>;
}

/** Reads an area from its start, no further than it has to. */
class AreaReader {
  private known = frame();

  constructor(private readonly area: DataArea) {}

  *slice(start: number, end: number): Exchange<Uint8Array> {
    if (end > this.area.size) throw new TagRefusal('A TLV block runs past the end of the tag');
    while (this.known.length < end) {
      const more = yield* this.area.read(this.known.length / this.area.blockSize);
      if (more.length === 0 || more.length % this.area.blockSize !== 0)
        throw new TagRefusal('The tag gave part of a block');
      this.known = frame(this.known, more);
    }
    return this.known.slice(start, end);
  }

  /** Where the message's block starts, and where its value starts and ends. */
  *findMessage(): Exchange<{ at: number; start: number; end: number } | null> {
    for (let at = 0; at + 1 < this.area.size;) {
      const [type, shortLength] = yield* this.slice(at, at + 2);
      if (type === Tlv.END) break;
      if (type === Tlv.PADDING) {
        at++;
        continue;
      }
      const long = shortLength === Tlv.LONG_LENGTH;
      const start = at + (long ? 4 : 2);
      const end =
        start + (long ? readBigEndian(yield* this.slice(at + 2, start), 0, 2) : shortLength);
      if (type === Tlv.MESSAGE) return { at, start, end };
      at = end;
    }
    return null;
  }
}

export function tlvStorage(
  open: () => Exchange<DataArea | null>,
): Pick<NdefMapping, 'read' | 'write'> {
  return {
    *read() {
      const area = yield* open();
      if (!area) return null;
      const reader = new AreaReader(area);
      const found = yield* reader.findMessage();
      if (!found) return null;
      const room = area.size - found.at;
      const capacity = Math.max(Math.min(room - 2, 254), room - 4);
      return {
        capacity,
        writable: area.writable,
        message: yield* reader.slice(found.start, found.end),
      };
    },

    *write(message) {
      const area = yield* open();
      const reader = area && new AreaReader(area);
      const found = reader && (yield* reader.findMessage());
      if (!area || !reader || !found) throw new TagRefusal('Tag is not ndef');
      const { blockSize, size } = area;
      const before = yield* reader.slice(0, found.at);
      const length =
        message.length < 255
          ? [message.length]
          : [Tlv.LONG_LENGTH, ...bigEndian(message.length, 2)];
      const image = frame(before, Tlv.MESSAGE, length, message, Tlv.END).subarray(0, size);
      const blockOf = (bytes: Uint8Array, block: number) =>
        padded(bytes.subarray(block * blockSize), blockSize);
      // The length goes in last, so that a tag that is pulled away holds an empty message.
      const head = Math.floor((found.at + 1) / blockSize);
      const unfinished = image.with(found.at + 1, 0);
      for (let block = head; block * blockSize < image.length; block++)
        yield* area.write(block, blockOf(unfinished, block));
      yield* area.write(head, blockOf(image, head));
    },
  };
}
