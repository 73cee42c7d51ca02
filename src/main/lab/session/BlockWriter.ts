import { writeSync } from 'node:fs';
import { encodeHeader, Kind, NO_EXTENT, type Body, type Chunk, type Extent } from './format';
import { pack } from './pack';
import { RecentMap } from './RecentMap';

const BLOBS_REMEMBERED = 1 << 14;

/** Appends blocks to an open file. It throws what the file system does. */
export class BlockWriter {
  length = 0;
  private readonly blobOffsets = new RecentMap<string, number>(BLOBS_REMEMBERED);

  constructor(private readonly descriptor: number) {}

  /** Writes the blobs that the file lacks, then the chunk, whose offset it gives. */
  chunk(chunk: Chunk): number {
    const blobs = chunk.blobs.map(({ hash, body }) =>
      this.blobOffsets.obtain(hash, () => this.block(Kind.Blob, { hash }, body())),
    );
    const note = chunk.describes ? { blobs, device: chunk.describes } : { blobs };
    return this.block(Kind.Chunk, note, chunk.body, chunk);
  }

  block(kind: Kind, note: object, body: Body, extent: Extent = NO_EXTENT): number {
    const offset = this.length;
    const packed = pack(note);
    this.bytes(Buffer.concat([encodeHeader(kind, extent, packed, body), packed]));
    this.bytes(body.stored);
    return offset;
  }

  bytes(bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length;)
      done += writeSync(this.descriptor, bytes, done, bytes.length - done, this.length + done);
    this.length += bytes.length;
  }
}
