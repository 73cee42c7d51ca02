import type { FrameUpdate } from '@shared/display/frame';
import type { RecordType, SessionRecord } from '@shared/session/records';
import { ScreenState } from '@shared/session/ScreenState';
import type { RecordQuery, Session, SessionSummary } from '@shared/session/session';
import { InputError } from '../InputError';
import type { Block, BlockReader } from './BlockReader';
import { causeOf } from './file-problems';
import { expand, Kind, Lane, laneOf, type Extent } from './format';
import { canBePainted } from './frame-checks';
import type { Span } from './Indexer';
import { RecentMap } from './RecentMap';
import { checked, checkedEntry, chunkNoteSchema, type Entry } from './schemas';
import { Malformed, Unpacker } from './unpack';

const HEADERS_REMEMBERED = 1 << 14;
const BLOBS_REMEMBERED = 32 << 20;
/** A few bytes of a file can name a large blob, or many. */
const MOST_BLOB_BYTES_IN_RECORD = 2 ** 31;

type Wanted = (extent: Extent) => boolean;

/** How far a device's frames have been added up, so that playing on costs only the new ones. */
interface Cursor {
  /** The offset of the key frame that it began at, or -1. */
  key: number;
  time: number;
  screen: ScreenState;
  entries: Iterator<Entry>;
  next: IteratorResult<Entry>;
}

export function readingError(name: string, error: unknown): unknown {
  if (error instanceof Malformed) return new InputError(`${name} is damaged: ${error.message}`);
  const isSystemError = error instanceof Error && 'syscall' in error;
  return isSystemError ? new InputError(`Cannot read ${name}: ${causeOf(error)}`) : error;
}

const isBefore = ([sequence, { time }]: Entry, [otherSequence, other]: Entry) =>
  time < other.time || (time === other.time && sequence < otherSequence);

function* merged(sources: Iterator<Entry>[]): Generator<Entry> {
  const heads = sources.flatMap((source) => {
    const first = source.next();
    return first.done ? [] : [{ source, entry: first.value }];
  });
  while (heads.length > 0) {
    let earliest = heads[0];
    for (const head of heads) if (isBefore(head.entry, earliest.entry)) earliest = head;
    yield earliest.entry;
    const next = earliest.source.next();
    if (next.done) heads.splice(heads.indexOf(earliest), 1);
    else earliest.entry = next.value;
  }
}

/** Answers questions about an open file, and reads only the chunks that bear on them. */
export class SessionReader implements Session {
  private readonly devices: Set<number>;
  private readonly headers = new RecentMap<Span, Block[]>(HEADERS_REMEMBERED);
  private readonly blobs = new RecentMap<number, Uint8Array>(BLOBS_REMEMBERED);
  private readonly cursors = new Map<number, Cursor>();
  private isClosed = false;

  constructor(
    private readonly name: string,
    readonly summary: SessionSummary,
    private readonly spans: Span[],
    private readonly file: BlockReader,
    private readonly release: () => void,
  ) {
    this.devices = new Set(spans.flatMap(({ extents }) => extents.map(({ device }) => device)));
  }

  *records<Type extends RecordType>(query: RecordQuery<Type>): Generator<SessionRecord<Type>> {
    const { from = -Infinity, to = Infinity } = query;
    const types = new Set<string>(query.types);
    const lanes = [...new Set(query.types.map(laneOf))];
    const devices = query.device === undefined ? [...this.devices] : [query.device];
    try {
      const sources = devices.flatMap((device) =>
        lanes.map((lane) => this.lane(device, lane, from, to)),
      );
      for (const [, record] of merged(sources)) {
        if (record.time > to) return;
        if (record.time >= from && types.has(record.type))
          yield record as unknown as SessionRecord<Type>;
      }
    } catch (error) {
      throw readingError(this.name, error);
    }
  }

  frameAt(device: number, time: number): FrameUpdate | null {
    try {
      const cursor = this.cursorBefore(device, time);
      for (; !cursor.next.done; cursor.next = cursor.entries.next()) {
        const [, record] = cursor.next.value;
        if (record.time > time) break;
        if (record.type === 'frame') cursor.screen.apply(record.frame);
      }
      cursor.time = time;
      const { frame } = cursor.screen;
      if (frame && !canBePainted(frame)) throw new Malformed('a screen cannot be drawn to an end');
      return frame;
    } catch (error) {
      this.cursors.delete(device);
      throw readingError(this.name, error);
    }
  }

  close(): void {
    if (!this.isClosed) this.release();
    this.isClosed = true;
    this.cursors.clear();
  }

  /** The descriptor of a closed file may be another file's by now. */
  private get blocks(): BlockReader {
    if (this.isClosed) throw new InputError(`${this.name} has been closed`);
    return this.file;
  }

  private cursorBefore(device: number, time: number): Cursor {
    const isKey: Wanted = (each) =>
      each.device === device && each.lane === Lane.Keys && each.from <= time;
    const span = this.spans.findLast(({ extents }) => extents.some(isKey));
    const key = span && this.chunksIn(span).findLast(isKey);
    let cursor = this.cursors.get(device);
    if (!cursor || cursor.key !== (key?.offset ?? -1) || cursor.time > time) {
      const entries = this.framesFrom(device, key);
      const screen = new ScreenState();
      cursor = { key: key?.offset ?? -1, time, screen, entries, next: entries.next() };
      this.cursors.set(device, cursor);
    }
    return cursor;
  }

  private *framesFrom(device: number, key?: Block): Generator<Entry> {
    if (key) yield* this.entries(key);
    const isWanted: Wanted = (each) => each.device === device && each.lane === Lane.Frames;
    for (const chunk of this.chunks(isWanted, key?.offset)) yield* this.entries(chunk);
  }

  private *lane(device: number, lane: Lane, from: number, to: number): Generator<Entry> {
    const isWanted: Wanted = (each) =>
      each.device === device && each.lane === lane && each.to >= from && each.from <= to;
    for (const chunk of this.chunks(isWanted)) yield* this.entries(chunk);
  }

  private *chunks(isWanted: Wanted, after = 0): Generator<Block> {
    for (const span of this.spans) {
      if (span.end <= after || !span.extents.some(isWanted)) continue;
      yield* this.chunksIn(span).filter((chunk) => chunk.offset > after && isWanted(chunk));
    }
  }

  private chunksIn(span: Span): Block[] {
    return this.headers.obtain(
      span,
      () =>
        [...this.blocks.between(span.start, span.end)].filter(({ kind }) => kind === Kind.Chunk),
      (chunks) => chunks.length,
    );
  }

  private *entries(chunk: Block): Generator<Entry> {
    const { note, body } = this.blocks.read(chunk);
    const offsets = checked(chunkNoteSchema, note, 'a chunk').blobs;
    let blobBytes = 0;
    const unpacker = new Unpacker(expand(body), (number) => {
      if (number >= offsets.length) throw new Malformed('a record names a blob that is not there');
      const bytes = this.blob(offsets[number]);
      if ((blobBytes += bytes.length) > MOST_BLOB_BYTES_IN_RECORD)
        throw new Malformed('a record is larger than the format allows');
      return bytes;
    });
    while (!unpacker.isDone) {
      blobBytes = 0;
      const entry = checkedEntry(unpacker.next());
      const { device, time } = entry[1];
      if (device !== chunk.device || time < chunk.from || time > chunk.to)
        throw new Malformed('a record lies in the wrong chunk');
      yield entry;
    }
  }

  private blob(offset: number): Uint8Array {
    const { blocks } = this;
    return this.blobs.obtain(
      offset,
      () => expand(blocks.read(blocks.at(offset, Kind.Blob)).body),
      (bytes) => bytes.length + 512,
    );
  }
}
