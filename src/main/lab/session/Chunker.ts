import { createHash } from 'node:crypto';
import type { SessionRecord } from '@shared/session/records';
import { ScreenState } from '@shared/session/ScreenState';
import {
  compress,
  Lane,
  LANE_COUNT,
  laneOf,
  LARGEST_BLOB,
  type Body,
  type Chunk,
  type StoredBlob,
} from './format';
import { Packer } from './pack';
import { RecentMap } from './RecentMap';

/** A lane's chunk is sealed at this weight, so that a reader unpacks little that it does not want. */
const FULL_CHUNK = 256 << 10;
/** The weight of frames between two key frames, which is what a seek has to unpack. */
const KEY_DISTANCE = 256 << 10;
/** A blob's byte is about this much quicker to read than a record's. */
const BLOB_DISCOUNT = 8;
const BLOBS_REMEMBERED = 8 << 20;
/** With the time that a record takes to come from its device, this is under a second. */
export const FLUSH_MILLIS = 400;

/** The chunk that one lane of one device is filling. */
class OpenChunk {
  private readonly packer = new Packer((bytes) => this.setAside(bytes));
  private blobs: StoredBlob[] = [];
  private blobBytes = 0;
  private from = Infinity;
  private to = -Infinity;

  constructor(
    private readonly device: number,
    private readonly lane: Lane,
    private readonly store: (bytes: Uint8Array) => StoredBlob,
  ) {}

  get weight(): number {
    return this.packer.length + this.blobBytes / BLOB_DISCOUNT;
  }

  add(sequence: number, record: SessionRecord): void {
    this.packer.add([sequence, record]);
    this.from = Math.min(this.from, record.time);
    this.to = Math.max(this.to, record.time);
  }

  seal(): Chunk | null {
    if (this.packer.length === 0) return null;
    const { device, lane, from, to, blobs } = this;
    this.blobs = [];
    this.blobBytes = 0;
    this.from = Infinity;
    this.to = -Infinity;
    return { device, lane, from, to, blobs, body: compress(this.packer.take()) };
  }

  private setAside(bytes: Uint8Array): number {
    if (bytes.length > LARGEST_BLOB) throw new Error('it holds a value of more than 1 GiB');
    this.blobBytes += bytes.length;
    return this.blobs.push(this.store(bytes)) - 1;
  }
}

interface Source {
  /** By lane. */
  chunks: OpenChunk[];
  screen: ScreenState;
  /** How much more weight of frames may come before the next key frame. */
  untilKey: number;
}

/** Apart, so that the blob does not hold on to the bytes that it was made from. */
function storedBlob(hash: string, body: Body): StoredBlob {
  return { hash, body: () => body };
}

/** Sorts records into lanes, packs them into chunks, and puts key frames among the frames. */
export class Chunker {
  /** The longest that a record waits in an open chunk. No timer runs while none waits. */
  flushMillis = FLUSH_MILLIS;
  private readonly sources = new Map<number, Source>();
  private readonly pictures = new WeakMap<Uint8Array, StoredBlob>();
  private readonly blobsByHash = new RecentMap<string, StoredBlob>(BLOBS_REMEMBERED);
  private sequence = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly take: (chunk: Chunk) => void) {}

  /** The record must not change afterwards. */
  write(record: SessionRecord): void {
    this.timer ??= setTimeout(() => this.flush(), this.flushMillis).unref();
    if (record.type === 'boot') return this.boot(record);
    const source = this.source(record.device);
    const chunk = source.chunks[laneOf(record.type)];
    const before = chunk.weight;
    if (!this.add(chunk, record)) return;
    if (record.type === 'frame') {
      source.screen.apply(record.frame);
      source.untilKey -= chunk.weight - before;
      if (source.untilKey <= 0) this.addKey(source, record);
    }
    if (chunk.weight >= FULL_CHUNK) this.seal(chunk);
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const { chunks } of this.sources.values()) for (const chunk of chunks) this.seal(chunk);
  }

  /** Lets go of a device that has left. */
  forget(device: number): void {
    this.flush();
    this.sources.delete(device);
  }

  /** A boot has a chunk to itself, which parts the chunks of one life of a device from the next. */
  private boot(record: SessionRecord<'boot'>): void {
    const { chunks } = this.source(record.device);
    for (const chunk of chunks) this.seal(chunk);
    this.add(chunks[Lane.Boots], record);
    const chunk = chunks[Lane.Boots].seal();
    const { device: id, name, setup } = record;
    if (chunk)
      this.take({ ...chunk, describes: { id, name, profile: setup.profile, level: setup.level } });
  }

  /** A record that cannot be packed leaves a line in the log. */
  private add(chunk: OpenChunk, record: SessionRecord): boolean {
    try {
      chunk.add(++this.sequence, record);
      return true;
    } catch (error) {
      const { type, time, device } = record;
      const message = `A ${type} record was left out of the session: ${(error as Error).message}`;
      const line = { time: Date.now(), pid: 0, tid: 0, tag: 'Dreamlab', message };
      this.write({ type: 'log', time, device, lines: [{ ...line, priority: 'E' }] });
      return false;
    }
  }

  private addKey(source: Source, after: SessionRecord<'frame'>): void {
    const key = source.chunks[Lane.Keys];
    this.seal(source.chunks[Lane.Frames]);
    this.add(key, { ...after, frame: source.screen.frame ?? after.frame });
    // Key frames take a third of the file at most, however large the screen's content is.
    source.untilKey = Math.max(KEY_DISTANCE, 2 * (this.seal(key)?.body.size ?? 0));
  }

  private seal(open: OpenChunk): Chunk | null {
    const chunk = open.seal();
    if (chunk) this.take(chunk);
    return chunk;
  }

  private source(device: number): Source {
    let source = this.sources.get(device);
    if (!source) {
      const chunks = Array.from(
        { length: LANE_COUNT },
        (_, lane) =>
          new OpenChunk(device, lane, (bytes) =>
            lane === Lane.Frames || lane === Lane.Keys
              ? this.storePicture(bytes)
              : this.store(bytes),
          ),
      );
      source = { chunks, screen: new ScreenState(), untilKey: KEY_DISTANCE };
      this.sources.set(device, source);
    }
    return source;
  }

  /** Each key frame names the screen's images again, and they need not be hashed again. */
  private storePicture(bytes: Uint8Array): StoredBlob {
    const blob = this.pictures.get(bytes) ?? this.store(bytes);
    this.pictures.set(bytes, blob);
    return blob;
  }

  private store(bytes: Uint8Array): StoredBlob {
    const hash = createHash('sha256').update(bytes).digest('hex');
    return this.blobsByHash.obtain(
      hash,
      () => storedBlob(hash, compress(bytes)),
      (made) => made.body().stored.length + 512,
    );
  }
}
