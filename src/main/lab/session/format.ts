/** The layout of a `.dreamlab` file, which docs/session-format.md describes. */
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import type { SessionDevice } from '@shared/session/session';
import { crc32 } from './crc32';
import { Malformed } from './unpack';

export const FORMAT = 1;
export const MAGIC = Buffer.from('\x89DREAMLAB\r\n\x1a', 'latin1');
/** The magic, and the format's number. */
export const SIGNATURE_SIZE = 16;
export const HEADER_SIZE = 44;
export const END_MAGIC = Buffer.from('DREAMEND');
/** The index's offset, and the end's magic. */
export const TRAILER_SIZE = 16;

export const LARGEST_CHUNK = 1 << 27;
export const LARGEST_BLOB = 1 << 30;
export const LARGEST_NOTE = 1 << 26;
/** About 35 years. */
export const LATEST_TIME = 2 ** 40;

export enum Kind {
  Opening = 1,
  Chunk,
  Blob,
  Index,
}

export enum Lane {
  Boots,
  Journal,
  Events,
  Traffic,
  Log,
  Views,
  Frames,
  Keys,
  Trace,
}

export const LANE_COUNT = Lane.Trace + 1;

const LANES = new Map<string, Lane>([
  ['boot', Lane.Boots],
  ['halt', Lane.Boots],
  ['journal', Lane.Journal],
  ['traffic', Lane.Traffic],
  ['log', Lane.Log],
  ['views', Lane.Views],
  ['frame', Lane.Frames],
  ['trace', Lane.Trace],
]);

export const laneOf = (type: string): Lane => LANES.get(type) ?? Lane.Events;

/** Bytes as a file holds them: compressed, where `stored` is shorter than `size`. */
export interface Body {
  size: number;
  stored: Uint8Array;
}

export interface StoredBlob {
  hash: string;
  /** A blob that the file has already is never asked for its body. */
  body(): Body;
}

/** Whose records something holds, and of what times. */
export interface Extent {
  device: number;
  lane: Lane;
  from: number;
  to: number;
}

/** Some records of one lane of one device. Nothing in it depends on its place in a file. */
export interface Chunk extends Extent {
  body: Body;
  blobs: StoredBlob[];
  /** The device, where the chunk changes what is known of it. */
  describes?: SessionDevice;
}

export interface Header extends Extent {
  kind: Kind;
  noteLength: number;
  storedLength: number;
  size: number;
  checksum: number;
}

export const NO_EXTENT: Extent = { device: 0, lane: 0, from: 0, to: 0 };
export const NO_BODY: Body = { size: 0, stored: new Uint8Array() };

export function compress(bytes: Uint8Array): Body {
  const packed = brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } });
  // The copy lets go of zlib's larger buffer, and of the caller's.
  return {
    size: bytes.length,
    stored: new Uint8Array(packed.length < bytes.length ? packed : bytes),
  };
}

export function expand({ size, stored }: Body): Uint8Array {
  if (stored.length === size) return stored;
  try {
    const chunkSize = Math.min(Math.max(size + 1, 64), 1 << 24);
    const bytes = brotliDecompressSync(stored, { maxOutputLength: size, chunkSize });
    if (bytes.length === size) return new Uint8Array(bytes.buffer, bytes.byteOffset, size);
  } catch {
    // Told below, as a wrong length is.
  }
  throw new Malformed('a block cannot be decompressed');
}

export function checksumOf(note: Uint8Array, stored: Uint8Array): number {
  // Given no bytes, zlib starts again instead of carrying on.
  return stored.length > 0 ? crc32(stored, crc32(note)) : crc32(note);
}

export function encodeHeader(kind: Kind, extent: Extent, note: Uint8Array, body: Body): Buffer {
  const bytes = Buffer.alloc(HEADER_SIZE);
  bytes.writeUInt16LE(kind, 0);
  bytes.writeUInt16LE(extent.lane, 2);
  bytes.writeInt32LE(extent.device, 4);
  bytes.writeDoubleLE(extent.from, 8);
  bytes.writeDoubleLE(extent.to, 16);
  bytes.writeUInt32LE(note.length, 24);
  bytes.writeUInt32LE(body.stored.length, 28);
  bytes.writeUInt32LE(body.size, 32);
  bytes.writeUInt32LE(checksumOf(note, body.stored), 36);
  bytes.writeUInt32LE(crc32(bytes.subarray(0, 40)), 40);
  return bytes;
}

export function decodeHeader(bytes: Buffer): Header {
  if (crc32(bytes.subarray(0, 40)) !== bytes.readUInt32LE(40))
    throw new Malformed('a header fails its checksum');
  const header: Header = {
    kind: bytes.readUInt16LE(0),
    lane: bytes.readUInt16LE(2),
    device: bytes.readInt32LE(4),
    from: bytes.readDoubleLE(8),
    to: bytes.readDoubleLE(16),
    noteLength: bytes.readUInt32LE(24),
    storedLength: bytes.readUInt32LE(28),
    size: bytes.readUInt32LE(32),
    checksum: bytes.readUInt32LE(36),
  };
  const largest = header.kind === Kind.Blob ? LARGEST_BLOB : LARGEST_CHUNK;
  if (
    header.size > largest ||
    header.storedLength > header.size ||
    header.noteLength > LARGEST_NOTE
  )
    throw new Malformed('a block is larger than the format allows');
  if (!(Math.abs(header.from) <= LATEST_TIME && Math.abs(header.to) <= LATEST_TIME))
    throw new Malformed('a block has no valid time');
  return header;
}
