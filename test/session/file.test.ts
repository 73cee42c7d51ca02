import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ScreenState } from '@shared/session/ScreenState';
import { InputError } from '../../src/main/lab/InputError';
import { openSession, SessionWriter } from '../../src/main/lab/session';
import { decodeHeader, encodeHeader, expand, Lane } from '../../src/main/lab/session/format';
import { BOUNCER, temporaryFolder } from '../support/lab';
import { bootOf, frameOf, logOf, noise, opened, recordsOf, written } from '../support/session';

const range = (length) => Array.from({ length }, (_, index) => index);
const journalOf = (device, blobs) => ({
  ...{ type: 'journal', time: 0, device },
  ...{ bytes: Uint8Array.of(1), blobs },
});

/** Two devices, whose records at one time are in several lanes. */
const story = (frames, side) => [
  ...[1, 2].map((device) => bootOf(device)),
  ...range(frames).flatMap((number) => [
    logOf(1, number * 10, `before ${number}`),
    frameOf(1, number * 10, number, side),
    { type: 'step', time: number * 10, device: 2, number, step: { type: 'tap' }, missed: null },
    logOf(1, number * 10, `after ${number}`),
  ]),
];

function blocksOf(bytes) {
  const blocks = [];
  for (let at = 16; at < bytes.length - 16; at = blocks.at(-1).end) {
    const header = decodeHeader(bytes.subarray(at));
    const body = at + 44 + header.noteLength;
    blocks.push({ ...header, at, body, end: body + header.storedLength });
  }
  return blocks;
}

function fileOf(bytes) {
  const path = join(temporaryFolder(), 'given.dreamlab');
  writeFileSync(path, bytes);
  return path;
}

describe('a whole file', () => {
  test('gives back its records in order, and those that a query asks for', () => {
    const records = story(20);
    const session = opened(written(records));
    expect(session.summary).toMatchObject({ format: 1, origin: 1000, end: 190, damage: null });
    expect(session.summary.devices.map(({ id, name }) => `${id} ${name}`)).toEqual([
      '1 phone@19',
      '2 phone@19',
    ]);
    expect(recordsOf(session)).toStrictEqual(records);
    expect(recordsOf(session, ['log', 'step'], { device: 2, from: 50, to: 70 })).toEqual(
      records.filter(({ device, time }) => device === 2 && time >= 50 && time <= 70),
    );
  });

  test('gives the screen at any time, from key frames', () => {
    const records = story(150, 160);
    const path = written(records);
    expect(blocksOf(readFileSync(path)).filter(({ lane }) => lane === Lane.Keys)).toHaveLength(7);
    const screen = new ScreenState();
    const screens = records.flatMap(({ frame }) =>
      frame ? (screen.apply(frame), screen.frame) : [],
    );
    const session = opened(path);
    const brief = ({ images, ...rest }) => [rest, images.map(({ id, pixels }) => [id, pixels[9]])];
    for (const number of [149, 0, 39, 40, 41, 42, 100, 99, 130])
      expect(brief(session.frameAt(1, number * 10 + 5))).toEqual(brief(screens[number]));
    expect([session.frameAt(1, -1), session.frameAt(2, 100)]).toEqual([null, null]);
  });

  test('finds its way among a thousand chunks', () => {
    const records = range(500).flatMap((time) => [bootOf(1, time), logOf(1, time, `${time}`)]);
    const session = opened(written(records));
    expect(recordsOf(session, ['boot', 'log'], { from: 120, to: 400 })).toEqual(
      records.slice(240, 802),
    );
  });

  test('stores an APK once, however many devices have it', () => {
    const path = written([1, 2, 3].map((device) => journalOf(device, [noise(1, 100_000)])));
    expect(statSync(path).size).toBeLessThan(102_000);
    const blobs = recordsOf(opened(path)).map(({ blobs: [blob] }) => blob);
    expect(blobs.map((blob) => Buffer.compare(blob, noise(1, 100_000)))).toEqual([0, 0, 0]);
  });

  test('passes over a type of record that it does not know', () => {
    const records = story(2);
    const path = written([...records, { type: 'weather', time: 20, device: 2 }]);
    expect(recordsOf(opened(path))).toEqual(records);
  });

  test('tells in its log of a record that it could not take', () => {
    const [{ lines }] = recordsOf(opened(written([journalOf(1, [() => {}])])));
    expect(lines[0].message).toBe(
      'A journal record was left out of the session: it holds a function',
    );
  });
});

describe('writing', () => {
  test('replaces a file only with a finished recording', () => {
    const path = fileOf('precious');
    const abandoned = new SessionWriter(path);
    abandoned.write(bootOf(1));
    expect(readFileSync(path, 'utf8')).toBe('precious');
    abandoned.discard();
    expect(readFileSync(path, 'utf8')).toBe('precious');
    expect(recordsOf(opened(written([bootOf(1)], path)))).toHaveLength(1);
    expect(readdirSync(dirname(path))).toEqual(['given.dreamlab']);
  });

  test('says why a file cannot be made', () => {
    const folder = temporaryFolder();
    expect(() => new SessionWriter(folder)).toThrow(`Cannot write ${folder}: it is a folder`);
    expect(() => new SessionWriter(join(folder, 'no', 'a'))).toThrow('no such file or folder');
  });
});

describe('a bad file', () => {
  test('says what it is', () => {
    const newer = readFileSync(written(story(1)));
    newer.writeUInt32LE(2, 12);
    for (const [path, message] of [
      [fileOf(newer), 'is a session of format 2, from a newer Dreamlab. This one reads format 1.'],
      [fileOf(''), 'is empty'],
      [fileOf('hello'), 'is not a Dreamlab session'],
      [BOUNCER, 'it is a ZIP archive, such as an APK'],
      [fileOf(newer.subarray(0, 9)), 'cut off before its first record'],
      [temporaryFolder(), 'it is a folder'],
      ['missing.dreamlab', 'there is no such file'],
    ]) {
      expect(() => openSession(path)).toThrow(InputError);
      expect(() => openSession(path)).toThrow(message);
    }
  });

  test('opens where it is cut off, with each chunk that is whole', () => {
    const records = range(6).flatMap((time) => [bootOf(1, time), logOf(1, time, `${time}`)]);
    const bytes = readFileSync(written(records));
    const chunks = blocksOf(bytes).slice(1, -1);
    for (const [index, { body, end }] of chunks.entries())
      for (const length of [body - 20, end - 1, end]) {
        const session = opened(fileOf(bytes.subarray(0, length)));
        expect(session.summary.damage).toMatch(/^The file is cut off/);
        expect(recordsOf(session)).toEqual(records.slice(0, length === end ? index + 1 : index));
      }
  });

  test('is refused where a screen holds itself', () => {
    const record = frameOf(1, 0, 0);
    record.frame.nodes[1].ops = [{ type: 'node', id: 0 }];
    const session = opened(written([record]));
    expect(() => session.frameAt(1, 0)).toThrow(/is damaged: a screen cannot be drawn to an end/);
  });

  /** Gives the records, or null where the file is refused as it should be. */
  function readAll(path) {
    let session;
    try {
      session = openSession(path);
      session.frameAt(1, 1e9);
      return { damage: session.summary.damage, records: recordsOf(session) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return null;
    } finally {
      session?.close();
    }
  }

  test('never gives wrong records after seeded changes to its bytes', () => {
    const records = story(3, 4);
    const path = written(records);
    const original = readFileSync(path);
    for (const seed of range(200)) {
      const [place, change] = new Uint32Array(noise(seed, 8).buffer);
      const bytes = Buffer.from(original);
      bytes[place % bytes.length] ^= 1 + (change % 255);
      writeFileSync(path, bytes);
      const read = readAll(path);
      if (!read) continue;
      expect(read.damage, `seed ${seed}`).not.toBeNull();
      expect(read.records).toEqual(records);
    }
  });

  test('is read or refused with a message, where the changes come with good checksums', () => {
    const path = written(story(3, 4));
    const original = readFileSync(path);
    const blocks = blocksOf(original);
    const outcomes = range(400).map((seed) => {
      const [which, place, value] = new Uint32Array(noise(seed, 12).buffer);
      const block = blocks[which % blocks.length];
      const note = original.subarray(block.at + 44, block.body);
      const stored = original.subarray(block.body, block.end);
      const plain = Buffer.concat([note, expand({ size: block.size, stored })]);
      plain[place % plain.length] = value;
      const body = { size: block.size, stored: plain.subarray(note.length) };
      const header = encodeHeader(block.kind, block, plain.subarray(0, note.length), body);
      const rest = original.subarray(block.end);
      writeFileSync(path, Buffer.concat([original.subarray(0, block.at), header, plain, rest]));
      return readAll(path) ? 'read' : 'refused';
    });
    expect(new Set(outcomes)).toEqual(new Set(['read', 'refused']));
  });
});
