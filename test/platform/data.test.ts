import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Key, startDevice } from '../support/device';

const secret = {
  path: '/data/data/test.other/secret.db',
  bytes: new Uint8Array(readFileSync('test/apps/data/assets/towns.db')),
  modified: 0,
};

async function runChecks(files) {
  const device = await startDevice('phone@23', { files, seed: 7, bootTime: 1_000_000_000_000 });
  await device.install('data-client');
  await device.install('data');
  await device.launch();
  await device.advance(1000);
  expect(device.problems).toEqual([]);
  return device;
}

test('databases, providers and loaders behave as Android documents', async () => {
  const device = await runChecks([secret]);
  const lines = (tag) => expect.soft(device.log(tag), tag);
  lines('Values').toEqual([
    ...['1', '2', '3', '4', '-1'],
    '[apple, Émile, Fig, zebra]',
    'CursorIndexOutOfBoundsException',
    '9007199254740993 3.14159 12 2 0 2',
    'SQLiteException',
    'no such table: nothing_here (code 1): , while compiling: SELECT * FROM nothing_here',
    'SQLiteConstraintException',
    'SQLiteDoneException',
    '[7, x]',
    '[Turku]',
    'true',
  ]);
  // A reader waits for a transaction, unless the database logs ahead.
  lines('Transactions').toEqual(['0', 'committing', 'read 1', 'read 1', 'committing', '1002']);

  const cannotOpen = 'SQLiteCantOpenDatabaseException';
  lines('Walls').toEqual([
    ...[cannotOpen, cannotOpen, cannotOpen, 'SQLiteException', 'SQLiteException'],
    ...[cannotOpen, cannotOpen, 'SQLiteException', 'done', 'done'],
  ]);
  expect(existsSync('/tmp/dreamlab-escaped.db')).toBe(false);

  const calls = (authority, isLocal) => [
    `content://test.data.${authority}/notes/1`,
    'SQLiteConstraintException',
    '[1, first]',
    `test.data ${isLocal}`,
    '42',
  ];
  lines('Providers').toEqual([
    ...calls('notes', true),
    ...calls('remote', false),
    'null',
    '[first]',
    'null',
    '2 steam',
  ]);
  lines('Contacts').toEqual([
    '[]',
    'OperationApplicationException',
    '[Ada King Lovelace, Lovelace, Ada]',
    '[Ada King Lovelace]',
    '[(202) 555-0147, countess@example.org]',
    '[1]',
    '[Ada King Lovelace, (202) 555-0147, Bob, 911]',
    '1',
    '[2]',
  ]);
  lines('Stock').toEqual([
    '[Run, 604800000, Run, 1209600000]',
    '555',
    '[/storage/emulated/0/Pictures/cat.png, 3]',
    'image/png',
    'FileNotFoundException',
    '[Band, 1]',
    '[255]',
  ]);

  await device.launch('.Lists');
  await device.tap('first');
  await device.tap('after 1');
  expect(await device.texts()).toEqual(expect.arrayContaining(['first', 'after 1']));
  await device.press(Key.BACK);
  lines('Loader').toEqual(['create', 'finished 1', 'finished 2', 'finished 2', 'reset']);

  device.package = 'test.client';
  await device.launch();
  lines('Client').toEqual([
    'test.data.notes/notes 1',
    'test.data.notes/secret refused',
    'test.data.recent/suggestions refused',
    'test.data.remote/lent 2',
    'test.data.remote/notes refused',
    'com.android.contacts/contacts refused',
    'call_log/calls refused',
    'com.android.calendar/events refused',
    'media/external/images/media refused',
    'writing refused',
  ]);
  expect(device.problems).toEqual([]);

  // The first device was left in a transaction that inserted a row.
  const restored = await runChecks(device.files);
  expect(restored.log('Kept')).toEqual(['2']);

  const twin = await runChecks([secret]);
  lines('Chance').toEqual(['true', expect.stringMatching(/^\[-?\d{6,}\]$/)]);
  expect(twin.log('Chance')).toEqual(device.log('Chance'));
});
