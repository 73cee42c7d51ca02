import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Pending, startEvents } from '../support/events';

const action = (name: string) => `android.intent.action.${name}`;
const startingWith = (text: string) => expect.stringMatching(new RegExp(`^${text}`));

test('receivers get a broadcast until they are unregistered, and leaks are logged', async () => {
  const events = await startEvents(19);
  expect(await events.run('register ping', 'send ping note=hello')).toEqual([
    'heard ping note=hello',
    'test.events got ping note=hello',
  ]);
  expect(await events.run('unregister', 'send ping')).toEqual(['test.events got ping']);
  expect(await events.run('unregister')).toEqual([
    startingWith('IllegalArgumentException: Receiver not registered'),
  ]);
  await events.run('register other', 'finish');
  expect(events.device.log('ActivityThread')[0]).toContain(
    'test.events.Console has leaked IntentReceiver',
  );

  await events.device.launch();
  events.device.allowProblems = true;
  await events.run('send overstay class=Declared');
  expect(events.device.problems[0].summary).toMatch(
    /Unable to start receiver .*ReceiverCallNotAllowedException/,
  );
});

test('an ordered broadcast goes by priority, waits for goAsync, and can be aborted', async () => {
  const events = await startEvents(19);
  await events.run(
    'register ping name=low priority=-5',
    'register ping name=high priority=5 async=2000',
  );
  expect(await events.run('send ping ordered')).toEqual(['heard ping']);
  expect((await events.wait(2)).at(-1)).toBe('finished start,high,manifest,low');
  expect(await events.run('register ping name=top priority=9 abort', 'send ping ordered')).toEqual([
    'heard ping',
    'finished start,top',
  ]);
});

test.each([
  [15, 10],
  [16, 60],
])('at level %i a receiver that never finishes has %i s', async (level, seconds) => {
  const events = await startEvents(level);
  events.device.allowProblems = true;
  await events.run('register slow async=900000', 'send slow ordered');
  expect(await events.wait(seconds - 1)).toEqual([]);
  expect(await events.wait(1)).toEqual(['finished start']);
  expect(events.device.problems.map(({ kind }) => kind)).toEqual(['anr']);
});

test('a sticky broadcast waits for later receivers, and needs its permission', async () => {
  const events = await startEvents(19, ['events-23', 'events']);
  expect(await events.run('send state sticky', 'register state stored', 'peek state')).toEqual([
    'stored true',
    'heard state stored',
  ]);
  expect(await events.run('unstick state', 'peek state')).toEqual(['stored false']);
  await events.switchTo('test.events23');
  expect(await events.run('send state sticky')).toEqual([
    expect.stringMatching(/^SecurityException.*BROADCAST_STICKY/),
  ]);
});

test("permissions and exports guard receivers, and the system's actions are its own", async () => {
  const events = await startEvents(18, ['events-23', 'events']);
  expect(await events.run('send ping permission=android.permission.CAMERA', 'send secret')).toEqual(
    ['test.events got ping', 'test.events got secret'],
  );
  await events.run('register guarded permission=test.SIGNED', 'register open permission=test.OPEN');
  await events.switchTo('test.events23');
  expect(await events.run('send guarded', 'send open')).toEqual(['heard open']);
  expect(
    await events.run(`send ${action('BOOT_COMPLETED')}`, `send ${action('MEDIA_MOUNTED')}`),
  ).toEqual([
    expect.stringMatching(/^SecurityException: .*not allowed to send broadcast .*BOOT_COMPLETED/),
  ]);
  const later = await startEvents(19);
  expect(await later.run(`send ${action('MEDIA_MOUNTED')}`)).toEqual([
    startingWith('SecurityException'),
  ]);
});

test('the minute and a new configuration reach registered receivers only', async () => {
  const events = await startEvents(19);
  await events.run(
    `register ${action('TIME_TICK')}`,
    `register ${action('CONFIGURATION_CHANGED')}`,
  );
  expect(await events.wait(60)).toEqual(['heard TIME_TICK']);
  await events.device.handle.send({ type: 'rotate', rotation: 1 });
  expect(await events.wait(1)).toEqual(['heard CONFIGURATION_CHANGED']);
});

test('from level and target 26 a manifest gets no implicit broadcasts', async () => {
  const before = await startEvents(25);
  expect(await before.run('send ping')).toEqual(['test.events got ping']);
  const events = await startEvents(26, ['events-23', 'events']);
  expect(await events.run('send ping')).toEqual(['test.events23 got ping']);
  expect(events.rules).toContain('implicit-broadcasts-skip-manifests');
  expect(await events.run('send ping to=test.events', 'send ping permission=test.SIGNED')).toEqual([
    'test.events got ping',
    'test.events got ping',
  ]);
});

test('a receiver can be private from level 33, and must choose from level and target 34', async () => {
  for (const [level, fromOthers] of [
    [32, ['heard own']],
    [33, []],
  ] as const) {
    const events = await startEvents(level, ['events-23', 'events']);
    expect(await events.run('register any', 'register own flags=4', 'send own')).toEqual([
      'heard own',
    ]);
    await events.switchTo('test.events23');
    expect(await events.run('send own')).toEqual(fromOthers);
  }
  const events = await startEvents(34, ['events-23']);
  expect(await events.run('register old', 'send old')).toEqual(['heard old']);
  await events.open('events');
  expect(await events.run('register own')).toEqual([
    startingWith(
      'SecurityException: test.events: One of RECEIVER_EXPORTED or RECEIVER_NOT_EXPORTED',
    ),
  ]);
  expect(events.rules).toContain('receivers-need-export-flag');
  expect(await events.run('register android.hardware.usb.action.USB_DEVICE_DETACHED')).toEqual([]);
  expect(await events.run('register own flags=6')).toEqual([
    startingWith('IllegalArgumentException'),
  ]);
  expect(await events.run('register own flags=4', 'send own')).toEqual([]);
  expect(await events.run('send own to=test.events')).toEqual(['heard own']);
});

test('from level 12 a stopped app gets only the broadcasts that include it', async () => {
  const before = await startEvents(11, ['events-23']);
  await before.device.install('events');
  expect(await before.run('send ping to=test.events')).toEqual(['test.events got ping']);

  const events = await startEvents(12, ['events-23']);
  await events.device.install('events');
  const ping = (flags: number) => events.run(`send ping to=test.events intentFlags=${flags}`);
  expect([await ping(0), await ping(0x10)]).toEqual([[], []]);
  expect(events.rules).toContain('stopped-apps-get-no-broadcasts');
  expect(await ping(0x20)).toEqual(['test.events got ping']);
  expect(await ping(0)).toEqual(['test.events got ping']);
  await events.forceStop('test.events');
  expect(await ping(0)).toEqual([]);
  expect(await ping(0x30)).toEqual(['test.events got ping']);

  await events.forceStop('test.events');
  const rebooted = await startEvents(12, [], { files: events.device.files });
  expect(await rebooted.wait(1)).toEqual(['test.events23 got BOOT_COMPLETED']);
});

test("a package's life is announced, and its first launch to its installer", async () => {
  const events = await startEvents(19, ['events-3']);
  const { handle } = events.device;
  const apk = readFileSync('test/apps/events/app.apk');
  const heard = (...names: string[]) =>
    names.map((name) => `test.events3 got PACKAGE_${name.replace('#', ' package:test.events')}`);
  const install = () =>
    handle.send({ type: 'install', apk, installer: 'test.events3' }).then(() => events.wait(1));
  const replaced = heard('REMOVED# replacing', 'ADDED# replacing', 'REPLACED# replacing');

  expect(await install()).toEqual(heard('ADDED#'));
  expect(await install()).toEqual(replaced);
  await events.switchTo('test.events');
  expect(events.said()).toEqual(heard('FIRST_LAUNCH#'));
  expect(await install()).toEqual([...replaced, 'test.events got MY_PACKAGE_REPLACED']);
  await handle.send({ type: 'clearData', package: 'test.events' });
  await events.switchTo('test.events');
  expect(events.said()).toEqual(heard('DATA_CLEARED#'));
  await handle.send({ type: 'uninstall', package: 'test.events' });
  expect(await events.wait(1)).toEqual(heard('REMOVED#'));
});

test('a pending intent is known by its filter, code and flags, and not by its extras', async () => {
  const events = await startEvents(22);
  const make = (options: string) => `pending ping class=Declared ${options}`;
  expect(
    await events.run(
      make(`flags=${Pending.NO_CREATE}`),
      make('note=a'),
      make('note=b'),
      'pendingDo send',
    ),
  ).toEqual(['none', 'new', 'same', 'test.events got ping note=a']);
  expect(
    await events.run(make(`note=c flags=${Pending.UPDATE_CURRENT}`), 'pendingDo send fill'),
  ).toEqual(['same', 'test.events got ping note=c filled']);
  expect(
    await events.run(make(`flags=${Pending.CANCEL_CURRENT}`), 'pendingDo send previous'),
  ).toEqual(['new', 'CanceledException: null']);
  expect(await events.run(make('code=1'), 'pendingDo cancel', 'pendingDo send')).toEqual([
    'new',
    'CanceledException: null',
  ]);
  expect(
    await events.run(make(`flags=${Pending.ONE_SHOT}`), 'pendingDo send', 'pendingDo send'),
  ).toEqual(['new', 'CanceledException: null', 'test.events got ping']);
  // FILL_IN_ACTION lets the sender replace the action, and this level knows no FLAG_IMMUTABLE.
  expect(await events.run(make(`flags=${1 | Pending.IMMUTABLE}`), 'pendingDo send fill')).toEqual([
    'new',
    'test.events got offered filled',
  ]);
  expect(await events.run('pending view class=Opened', 'pendingDo forResult')).toEqual([
    'new',
    'opened view',
    'result 9 5',
  ]);
  expect(await events.run('pending back result code=4', 'pendingDo send')).toEqual([
    'new',
    'result 4 3',
  ]);
});

test('a pending intent can be immutable from 23, must say which from 31, and be explicit from 34', async () => {
  const at23 = await startEvents(23);
  expect(
    await at23.run(`pending ping class=Declared flags=${Pending.IMMUTABLE}`, 'pendingDo send fill'),
  ).toEqual(['new', 'test.events got ping']);
  expect(await (await startEvents(30)).run('pending ping')).toEqual(['new']);

  const at31 = await startEvents(31, ['events-23']);
  expect(await at31.run('pending ping')).toEqual(['new']);
  await at31.open('events');
  expect(await at31.run('pending ping')).toEqual([
    expect.stringMatching(
      /^IllegalArgumentException: test.events: .*FLAG_IMMUTABLE or FLAG_MUTABLE/,
    ),
  ]);
  expect(at31.rules).toEqual(['pending-intents-need-mutability']);

  const mutable = `pending ping flags=${Pending.MUTABLE}`;
  expect(await (await startEvents(33)).run(mutable)).toEqual(['new']);
  expect(await (await startEvents(34)).run(mutable, `${mutable} to=test.events`)).toEqual([
    startingWith('IllegalArgumentException: test.events: Targeting U'),
    'new',
  ]);
});

test.each([
  [34, 'new'],
  [35, 'none'],
])('at level %i a pending intent after a force stop is: %s', async (level, found) => {
  const events = await startEvents(level);
  await events.run(`pending ping flags=${Pending.IMMUTABLE}`);
  await events.forceStop();
  await events.device.launch();
  expect(await events.run(`pending ping flags=${Pending.IMMUTABLE | Pending.NO_CREATE}`)).toEqual([
    found,
  ]);
});
