/** The fixture is never recorded again: files like it are in users' hands. */
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { unpackJournal } from '../../src/main/lab/worker/packed-journal';
import { openApk } from '../../src/main/lab/files';
import { opened, recordsOf } from '../support/session';

const sha256 = (data) => createHash('sha256').update(data).digest('hex');

test('a format 1 session of the heart-rate sample opens whole', () => {
  const session = opened('test/session/fixtures/format-1.dreamlab');
  expect(session.summary).toMatchObject({ format: 1, writer: '0.1.0', start: 0, damage: null });
  expect(session.summary.devices.map(({ level }) => level)).toEqual([17, 18, 29]);

  const steps = recordsOf(session, ['step'], { device: 2 }).map(({ step }) => step.type);
  expect(steps).toEqual(['forceStop', 'permissions', 'launch', 'expect', 'tap', 'key']);
  expect(recordsOf(session, ['traffic']).map(({ entry }) => entry?.sample)).toContainEqual({
    series: 'Heart Rate Measurement',
    value: 72,
  });
  const texts = session.frameAt(2, 9000).nodes.flatMap(({ ops }) => ops.map(({ text }) => text));
  expect(texts).toEqual(expect.arrayContaining(['Connected to Dreamlab HRM', '87%']));
  const { apk } = recordsOf(session, ['journal'], { device: 2 })
    .flatMap((record) => [...unpackJournal(record)])
    .find(({ event }) => event?.command?.type === 'install').event.command;
  expect(openApk('app.apk', apk).manifest.package).toBe('dev.dreamlab.heartrate');

  const everything = JSON.stringify(recordsOf(session), (_key, value) =>
    value instanceof Uint8Array ? sha256(value) : value,
  );
  expect(sha256(everything)).toBe(
    '5d1d47a3a04afb9d71005587bd4d52b11e6986442ec921d015f060acf9244b4d',
  );
});
