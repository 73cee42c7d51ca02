/** The framing that binary XML and the resource table share. */
import type { ByteView } from '../ByteView';

export const ChunkType = {
  stringPool: 0x0001,
  table: 0x0002,
  xml: 0x0003,
  namespaceStart: 0x0100,
  namespaceEnd: 0x0101,
  elementStart: 0x0102,
  elementEnd: 0x0103,
  text: 0x0104,
  attributeIds: 0x0180,
  package: 0x0200,
  type: 0x0201,
  typeSpec: 0x0202,
} as const;

const HEADER_SIZE = 8;

/** Offsets are from the start of the file. `body` is where the chunk's header ends. */
export interface Chunk {
  type: number;
  start: number;
  body: number;
  end: number;
}

export function readChunk(view: ByteView, start: number, limit = view.length): Chunk {
  const body = start + view.uint16(start + 2);
  const end = start + view.uint32(start + 4);
  if (body < start + HEADER_SIZE || end < body || end > limit) {
    throw view.damaged(`the chunk at byte ${start} has an impossible size`);
  }
  return { type: view.uint16(start), start, body, end };
}

export function childChunks(view: ByteView, parent: Chunk): Chunk[] {
  const children: Chunk[] = [];
  for (let offset = parent.body; offset + HEADER_SIZE <= parent.end;) {
    const child = readChunk(view, offset, parent.end);
    children.push(child);
    offset = child.end;
  }
  return children;
}
