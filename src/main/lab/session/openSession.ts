/** Opens a session file: tells what kind of file it is, and finds or rebuilds its index. */
import { closeSync, fstatSync, openSync, statSync } from 'node:fs';
import type { Session, SessionDevice, SessionSummary } from '@shared/session/session';
import { InputError } from '../InputError';
import { BlockReader, CutOff } from './BlockReader';
import { causeOf } from './file-problems';
import { END_MAGIC, expand, FORMAT, Kind, MAGIC, SIGNATURE_SIZE, TRAILER_SIZE } from './format';
import { Indexer, type Contents } from './Indexer';
import { checked, chunkNoteSchema, contentsSchema, openingSchema } from './schemas';
import { readingError, SessionReader } from './SessionReader';
import { Malformed, unpack } from './unpack';

const MOST_DEVICES = 1000;

function formatOf(blocks: BlockReader, name: string): number {
  if (blocks.length === 0) throw new InputError(`${name} is empty: it holds no session`);
  const head = blocks.bytes(0, Math.min(blocks.length, MAGIC.length));
  if (!head.equals(MAGIC.subarray(0, head.length))) {
    const isZip = head.toString('latin1', 0, 2) === 'PK';
    const kind = isZip ? ': it is a ZIP archive, such as an APK' : '';
    throw new InputError(`${name} is not a Dreamlab session${kind}`);
  }
  const format = blocks.bytes(0, SIGNATURE_SIZE).readUInt32LE(MAGIC.length);
  if (format === 0) throw new Malformed('its format number is 0');
  if (format > FORMAT)
    throw new InputError(
      `${name} is a session of format ${format}, from a newer Dreamlab. This one reads format ${FORMAT}.`,
    );
  return format;
}

/** Null where the file has no whole index. */
function readIndex(blocks: BlockReader): Contents | null {
  try {
    const trailer = blocks.bytes(blocks.length - TRAILER_SIZE, TRAILER_SIZE);
    if (!trailer.subarray(-END_MAGIC.length).equals(END_MAGIC)) return null;
    const { body } = blocks.read(blocks.at(Number(trailer.readBigUInt64LE()), Kind.Index));
    const contents = checked(contentsSchema, unpack(expand(body)), 'the index') as Contents;
    // Spans that overlapped could make a small file give records without end.
    const isInOrder = contents.spans.every(
      ({ start, end }, index, spans) => start < end && start >= (spans[index - 1]?.end ?? 0),
    );
    return isInOrder ? contents : null;
  } catch (error) {
    if (error instanceof Malformed) return null;
    throw error;
  }
}

/** Takes the chunks up to the first that is not whole. */
function scan(blocks: BlockReader, start: number): { contents: Contents; damage: string } {
  const index = new Indexer();
  let damage = 'The file is cut off: its recording did not end, or it was not copied whole.';
  try {
    for (const block of blocks.between(start, blocks.length)) {
      if (block.kind !== Kind.Chunk) continue;
      const { device } = checked(chunkNoteSchema, blocks.read(block).note, 'a chunk');
      index.add(block.offset, block.end, block, device as SessionDevice | undefined);
    }
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    if (!(error instanceof CutOff)) damage = `The file is damaged: ${error.message}.`;
  }
  return { contents: index.contents, damage };
}

function read(descriptor: number, name: string): Session {
  const blocks = new BlockReader(descriptor, fstatSync(descriptor).size);
  const format = formatOf(blocks, name);
  const first = blocks.at(SIGNATURE_SIZE, Kind.Opening);
  const { writer, origin, start } = checked(openingSchema, blocks.read(first).note, 'its opening');
  const index = readIndex(blocks);
  const { contents, damage } = index ? { contents: index, damage: null } : scan(blocks, first.end);
  const { devices, spans } = contents;
  const owners = new Set(spans.flatMap(({ extents }) => extents.map(({ device }) => device)));
  if (Math.max(owners.size, devices.length) > MOST_DEVICES)
    throw new Malformed(`it names more than ${MOST_DEVICES} devices`);
  const end = Math.max(start, contents.end);
  const kept = `The first ${((end - start) / 1000).toFixed(1)} s can be read.`;
  const summary: SessionSummary = {
    ...{ format, writer, origin, start, end, devices },
    damage: damage && `${damage} ${kept}`,
  };
  return new SessionReader(name, summary, spans, blocks, () => closeSync(descriptor));
}

/**
 * Throws an `InputError` for what is no session. So does reading, where it comes upon damage.
 * @param name What messages call the file.
 */
export function openSession(path: string, name = path): Session {
  let descriptor: number;
  try {
    // Opening a pipe would wait for a writer.
    const stats = statSync(path);
    if (!stats.isFile())
      throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not an ordinary file');
    descriptor = openSync(path, 'r');
  } catch (error) {
    throw new InputError(`Cannot read ${name}: ${causeOf(error)}`);
  }
  try {
    return read(descriptor, name);
  } catch (error) {
    closeSync(descriptor);
    if (error instanceof CutOff)
      throw new InputError(`${name} is a session that is cut off before its first record`);
    throw readingError(name, error);
  }
}
