import { readSync } from 'node:fs';
import { checksumOf, decodeHeader, HEADER_SIZE, type Body, type Header, type Kind } from './format';
import { Malformed, unpack } from './unpack';

/** The file ends in the middle of something. */
export class CutOff extends Malformed {}

export interface Block extends Header {
  offset: number;
  end: number;
}

/** Reads the blocks of an open file, and checks them. */
export class BlockReader {
  constructor(
    private readonly descriptor: number,
    readonly length: number,
  ) {}

  /** Reads only the header. */
  at(offset: number, kind?: Kind): Block {
    const header = decodeHeader(this.bytes(offset, HEADER_SIZE));
    const end = offset + HEADER_SIZE + header.noteLength + header.storedLength;
    if (end > this.length) throw new CutOff('a block is cut short');
    if (kind !== undefined && header.kind !== kind)
      throw new Malformed('a block is not of the kind that is expected');
    return Object.assign(header, { offset, end });
  }

  *between(start: number, end: number): Generator<Block> {
    while (start < end) {
      const block = this.at(start);
      yield block;
      start = block.end;
    }
  }

  read({ offset, noteLength, storedLength, size, checksum }: Block): { note: unknown; body: Body } {
    const bytes = this.bytes(offset + HEADER_SIZE, noteLength + storedLength);
    const note = bytes.subarray(0, noteLength);
    const stored = new Uint8Array(bytes.buffer, bytes.byteOffset + noteLength, storedLength);
    if (checksumOf(note, stored) !== checksum)
      throw new Malformed(`the block at byte ${offset} fails its checksum`);
    return { note: unpack(note), body: { size, stored } };
  }

  bytes(offset: number, count: number): Buffer {
    if (!Number.isSafeInteger(offset) || offset < 0 || offset + count > this.length)
      throw new CutOff('something lies beyond its end');
    const bytes = count === HEADER_SIZE ? Buffer.allocUnsafe(count) : Buffer.allocUnsafeSlow(count);
    for (let done = 0; done < count;) {
      const read = readSync(this.descriptor, bytes, done, count - done, offset + done);
      if (read === 0) throw new CutOff('it became shorter after it was opened');
      done += read;
    }
    return bytes;
  }
}
