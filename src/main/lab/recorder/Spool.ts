import { randomUUID } from 'node:crypto';
import { closeSync, mkdirSync, openSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { BlockReader } from '../session/BlockReader';
import { BlockWriter } from '../session/BlockWriter';
import { HEADER_SIZE, Kind, type Chunk, type StoredBlob } from '../session/format';
import { unpack } from '../session/unpack';

/** Chunks kept on disk in a file with no name, which goes with the process however that ends. */
export class Spool {
  private readonly descriptor: number;
  private readonly blocks: BlockWriter;
  /** Where the last whole chunk ends. */
  size = 0;

  constructor(folder: string) {
    const path = join(folder, `${randomUUID()}.spool`);
    mkdirSync(folder, { recursive: true });
    this.descriptor = openSync(path, 'wx+', 0o600);
    unlinkSync(path);
    this.blocks = new BlockWriter(this.descriptor);
  }

  append(chunk: Chunk): void {
    this.blocks.chunk(chunk);
    this.size = this.blocks.length;
  }

  *chunks(): Generator<Chunk> {
    const reader = new BlockReader(this.descriptor, this.size);
    const blobAt = (offset: number): StoredBlob => {
      const block = reader.at(offset);
      const { hash } = unpack(reader.bytes(offset + HEADER_SIZE, block.noteLength)) as StoredBlob;
      return { hash, body: () => reader.read(block).body };
    };
    for (const block of reader.between(0, this.size)) {
      if (block.kind !== Kind.Chunk) continue;
      const { note, body } = reader.read(block);
      const { blobs, device: describes } = note as { blobs: number[]; device: Chunk['describes'] };
      const { device, lane, from, to } = block;
      yield { device, lane, from, to, body, blobs: blobs.map(blobAt), describes };
    }
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
