import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Key } from '../support/device';
import { allTexts, startEvents } from '../support/events';

const FINE = 'ACCESS_FINE_LOCATION';
const COARSE = 'ACCESS_COARSE_LOCATION';
const BACKGROUND = 'ACCESS_BACKGROUND_LOCATION';

test('before level 23 an app holds what it asks for, as far as protection levels allow', async () => {
  const events = await startEvents(22);
  const held = async (names: string) => (await events.run(`permission ${names}`))[0];
  expect(await held('CAMERA,INTERNET,SYSTEM_ALERT_WINDOW,test.OPEN,test.SIGNED')).toBe(
    'held yyyyy',
  );
  expect(
    await held('SEND_SMS,INSTALL_PACKAGES,POST_NOTIFICATIONS,READ_CALL_LOG,READ_PHONE_STATE'),
  ).toBe('held nnnnn');
  expect(await events.run('permission CAMERA enforce', 'permission SEND_SMS enforce')).toEqual([
    expect.stringMatching(
      /^SecurityException: Guarded: Neither user \d+ nor current process has android.permission.SEND_SMS/,
    ),
  ]);
  expect(await events.run('permission CAMERA info', 'permission test.SIGNED info')).toEqual([
    'android 1 android.permission-group.CAMERA',
    'test.events 2 null',
  ]);
  expect(await events.setPermission('CAMERA', false)).toContain('is settled at install');

  await events.open('events-3');
  expect(await held('test.OPEN,test.SIGNED')).toBe('held yn');
  expect(
    await held('READ_CALL_LOG,READ_PHONE_STATE,WRITE_EXTERNAL_STORAGE,READ_EXTERNAL_STORAGE'),
  ).toBe('held yyyy');
});

test('from level and target 23 the user is asked, a group at a time, and can end the asking', async () => {
  const events = await startEvents(23, ['events-3']);
  const { device } = events;
  expect(await events.run('permission READ_CONTACTS')).toEqual(['held y']);
  await events.open('events');
  expect(
    await events.run(
      'permission CAMERA,INTERNET,SYSTEM_ALERT_WINDOW,BLUETOOTH',
      'permission CAMERA why',
    ),
  ).toEqual(['held nnny', 'explain false']);

  expect(
    await events.run('permission READ_CONTACTS,CAMERA,SEND_SMS ask', 'permission CAMERA ask'),
  ).toEqual(['answered []']);
  expect(await allTexts(device)).toEqual(
    expect.arrayContaining(['Allow Events to access your contacts?', '1 of 2']),
  );
  expect(device.log('Lifecycle').at(-1)).toBe('pause');
  await events.tap('Allow');
  expect(await allTexts(device)).not.toContain("Don't ask again");
  expect(await events.tap('Deny')).toEqual(['answered [0, -1, -1]']);
  expect(device.log('Lifecycle').at(-1)).toBe('resume');
  expect(await events.run('permission WRITE_CONTACTS', 'permission CAMERA why')).toEqual([
    'held y',
    'explain true',
  ]);

  await events.run('permission CAMERA ask');
  await device.press(Key.HOME);
  expect(await allTexts(device)).not.toContain('Deny');
  await device.launch();
  await events.tap("Don't ask again");
  await events.tap('Deny');
  expect(await events.run('permission CAMERA why', 'permission CAMERA ask')).toEqual([
    'explain false',
    'answered [-1]',
  ]);

  const rebooted = await startEvents(23, [], { files: device.files });
  await rebooted.switchTo('test.events');
  expect(await rebooted.run('permission READ_CONTACTS,CAMERA')).toEqual(['held yn']);
  expect(await rebooted.setPermission('READ_CONTACTS', false)).toBeNull();
  expect(rebooted.device.log('ActivityManager')).toContain(
    'Killing test.events: permissions revoked',
  );
  expect(await rebooted.setPermission('SEND_SMS', true)).toBe(
    'test.events does not ask for android.permission.SEND_SMS',
  );
  await rebooted.device.launch();
  expect(await rebooted.run('permission READ_CONTACTS')).toEqual(['held n']);
});

test('from 26 only what was asked for is granted, and the rest of its group needs no dialog', async () => {
  const events = await startEvents(26);
  await events.run('permission READ_CONTACTS ask');
  await events.tap('Allow');
  expect(await events.run('permission WRITE_CONTACTS', 'permission WRITE_CONTACTS ask')).toEqual([
    'held n',
    'answered [0]',
  ]);
});

test('at level 29 background location is its own question, and a denial is final only by choice', async () => {
  const events = await startEvents(29, ['events-23']);
  await events.run(`permission ${FINE} ask`);
  await events.tap('Allow');
  expect(await events.run(`permission ${BACKGROUND}`)).toEqual(['held y']);

  await events.open('events');
  await events.run(`permission ${BACKGROUND},${FINE} ask`);
  await events.tap('Allow');
  expect(await events.tap('Deny')).toEqual(['answered [-1, 0]']);
  await events.run(`permission ${BACKGROUND} ask`);
  await events.tap('Deny');
  await events.run(`permission ${BACKGROUND} ask`);
  expect(await events.tap("Deny & don't ask again")).toEqual(['answered [-1]']);
  await events.run('permission CAMERA ask');
  expect(await allTexts(events.device)).not.toContain('Only this time');
});

test('from 30 two denials are final, a grant can be for once, and background location is asked alone', async () => {
  const events = await startEvents(30);
  for (const explain of [true, false]) {
    await events.run('permission READ_CONTACTS ask');
    await events.tap("Don't allow");
    expect(await events.run('permission READ_CONTACTS why')).toEqual([`explain ${explain}`]);
  }
  expect(await events.run('permission READ_CONTACTS ask')).toEqual(['answered [-1]']);
  expect(await events.run(`permission ${FINE},${BACKGROUND} ask`)).toEqual(['answered []']);
  await events.run(`permission ${FINE} ask`);
  expect(await events.tap('Only this time')).toEqual(['answered [0]']);
  await events.forceStop();
  await events.device.launch();
  expect(await events.run(`permission ${FINE}`)).toEqual(['held n']);
});

test('from 31 fine location needs coarse, and BLUETOOTH no longer brings the nearby devices', async () => {
  const events = await startEvents(31, ['events-23']);
  expect(await events.run('permission BLUETOOTH_SCAN,BLUETOOTH_CONNECT')).toEqual(['held yy']);
  await events.open('events');
  expect(await events.run('permission BLUETOOTH_SCAN', `permission ${FINE} ask`)).toEqual([
    'held n',
    'answered []',
  ]);
  await events.run(`permission ${FINE},${COARSE} ask`);
  expect(await events.tap('Approximate only')).toEqual(['answered [-1, 0]']);
  await events.run('permission READ_EXTERNAL_STORAGE ask');
  expect(await events.tap('Allow')).toEqual(['answered [0]']);
});

test('from 33 storage is denied unasked, unless the app was installed with everything granted', async () => {
  const events = await startEvents(33);
  expect(await events.run('permission READ_EXTERNAL_STORAGE ask')).toEqual(['answered [-1]']);
  expect(events.rules).toContain('media-permissions-replace-storage');
  const { handle } = events.device;
  await handle.send({
    type: 'install',
    apk: readFileSync('test/apps/events/app.apk'),
    grant: true,
  });
  await handle.send({ type: 'clearData', package: 'test.events' });
  await events.device.launch();
  expect(await events.run('permission CAMERA,POST_NOTIFICATIONS,INSTALL_PACKAGES')).toEqual([
    'held yyn',
  ]);
});
