import zlib from 'node:zlib';
import { ApkError, damaged } from './ApkError';
import { ByteView } from './ByteView';

const LOCAL_HEADER = 0x04034b50;
const DIRECTORY_HEADER = 0x02014b50;
const DIRECTORY_END = 0x06054b50;
const DIRECTORY_END_SIZE = 22;
const LONGEST_COMMENT = 0xffff;
const ZIP64_MARK = 0xffffffff;
const STORED = 0;
const LARGEST_ENTRY = 512 * 1024 * 1024;

export interface ZipEntry {
  size: number;
  compressedSize: number;
  compressed: boolean;
  checksum: number;
  headerOffset: number;
}

/**
 * A zip file, read as Android reads one: by its central directory, an entry at a time. Like
 * Android, it ignores the encryption flag and takes any method but "stored" for deflate.
 */
export class ZipArchive {
  private readonly view: ByteView;
  /** Where each entry's record is in the central directory. */
  private readonly records = new Map<string, number>();

  constructor(bytes: Uint8Array) {
    const view = (this.view = new ByteView(bytes, 'The zip archive'));
    const end = findDirectoryEnd(view);
    let record = view.uint32(end + 16);
    if (record === ZIP64_MARK) {
      throw new ApkError('unsupported', 'The file is a zip64 archive, which Dreamlab cannot read');
    }
    for (let left = view.uint16(end + 10); left > 0; left--) {
      if (record + 46 > end || view.int32(record) !== DIRECTORY_HEADER) {
        throw view.damaged('its list of entries is broken');
      }
      const nameLength = view.uint16(record + 28);
      const name = view.text(record + 46, nameLength, 'utf8');
      if (this.records.has(name)) throw view.damaged(`it holds ${JSON.stringify(name)} twice`);
      this.records.set(name, record);
      record += 46 + nameLength + view.uint16(record + 30) + view.uint16(record + 32);
    }
  }

  /** Eight hexadecimal digits that follow from the entries' names and checksums, but not their dates. */
  get fingerprint(): string {
    let hash = 0x811c9dc5;
    const mix = (value: number) => (hash = Math.imul(hash ^ (hash >>> 15) ^ value, 0x01000193));
    for (const [name, record] of this.records) {
      for (let index = 0; index < name.length; index++) mix(name.charCodeAt(index));
      mix(this.view.int32(record + 16));
    }
    return (hash >>> 0).toString(16).padStart(8, '0');
  }

  get names(): string[] {
    return [...this.records.keys()];
  }

  has(name: string): boolean {
    return this.records.has(name);
  }

  entry(name: string): ZipEntry | null {
    const { view } = this;
    const record = this.records.get(name);
    if (record === undefined) return null;
    return {
      compressed: view.uint16(record + 10) !== STORED,
      checksum: view.uint32(record + 16),
      compressedSize: view.uint32(record + 20),
      size: view.uint32(record + 24),
      headerOffset: view.uint32(record + 42),
    };
  }

  /** An entry's contents. A stored entry shares the archive's memory, so do not write to it. */
  read(name: string): Uint8Array {
    const { view } = this;
    const entry = this.entry(name);
    if (!entry) throw new ApkError('damaged', `The zip archive has no ${name}`);
    if (entry.size > LARGEST_ENTRY) {
      throw new ApkError('unsupported', `${name} unpacks to more than the limit of 512 MB`);
    }
    const header = entry.headerOffset;
    if (header + 30 > view.length || view.int32(header) !== LOCAL_HEADER) {
      throw damaged(name, 'its header is missing from the archive');
    }
    const start = header + 30 + view.uint16(header + 26) + view.uint16(header + 28);
    const length = entry.compressed ? entry.compressedSize : entry.size;
    if (start + length > view.length) throw damaged(name, 'it runs past the end of the archive');
    const packed = view.slice(start, length);
    const bytes = entry.compressed ? inflate(name, packed, entry.size) : packed;
    // Node has had crc32 since 20.15.
    if (bytes.length !== entry.size || (zlib.crc32 && zlib.crc32(bytes) !== entry.checksum)) {
      throw damaged(name, 'its contents do not match its checksum');
    }
    return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  }
}

function inflate(name: string, packed: Buffer, size: number): Buffer {
  try {
    // One chunk that holds it all saves a copy, and the limit stops an entry that hides its size.
    const chunkSize = Math.max(size + 1, zlib.constants.Z_MIN_CHUNK);
    return zlib.inflateRawSync(packed, { chunkSize, maxOutputLength: size + 1 });
  } catch {
    throw damaged(name, 'it cannot be unpacked');
  }
}

function findDirectoryEnd(view: ByteView): number {
  const last = view.length - DIRECTORY_END_SIZE;
  for (let offset = last; offset >= Math.max(0, last - LONGEST_COMMENT); offset--) {
    // The record must lead to a directory, or it may belong to a zip that is stored inside.
    if (view.int32(offset) === DIRECTORY_END && offset + view.uint16(offset + 20) <= last) {
      const directory = view.uint32(offset + 16);
      const empty = view.uint16(offset + 10) === 0;
      if (empty || directory === ZIP64_MARK) return offset;
      if (directory < offset && view.int32(directory) === DIRECTORY_HEADER) return offset;
    }
  }
  if (view.length >= 4 && view.int32(0) === LOCAL_HEADER) {
    throw new ApkError('cut-off', 'The file is cut off: the end of its zip archive is missing');
  }
  const cause = view.length === 0 ? 'it is empty' : 'it is not a zip archive';
  throw new ApkError('not-a-zip', `The file is not an APK: ${cause}`);
}
