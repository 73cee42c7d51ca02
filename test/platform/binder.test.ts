import { expect, test } from 'vitest';
import { startProbe } from '../support/services';

async function bound(name: string, level = 23) {
  const probe = await startProbe(level);
  await probe.run(`bind ${name}`);
  return probe;
}

test('a local call is a plain call', async () => {
  const { run } = await bound('Local');
  expect(await run('call describe', 'call change')).toEqual([
    'a thread=main samePid=true sameUid=true caller=-1 self=0 restored=true',
    'a changed changed 42',
  ]);
});

test('a remote call runs on a binder thread, knows its caller, and copies its values', async () => {
  const { run } = await bound('Remote');
  expect(await run('call describe', 'call change', 'call echo', 'call callBack')).toEqual([
    'a thread=Binder samePid=false sameUid=true caller=0 self=0 restored=true',
    'a mine changed 42',
    'a echo true true',
    'a called back on main',
  ]);
});

test('only the exceptions that a parcel can hold reach the caller', async () => {
  const { device, run } = await bound('Remote');
  expect(await run('call fail with=state', 'call fail with=other')).toEqual([
    'java.lang.IllegalStateException: not now',
    'a returned',
  ]);
  expect(device.log('JavaBinder').join()).toMatch(
    /Uncaught remote exception.*ArithmeticException/s,
  );
});

test('one-way calls keep their order, and two-way calls run side by side', async () => {
  const { run, wait } = await bound('Remote');
  expect(await run('call slowly')).toEqual(['a sent']);
  expect(await wait(400)).toEqual(['slowly 1 pid=0', 'slowly 2 pid=0']);
  expect(await run('call meet')).toEqual(['inside 1', 'inside 2', 'inside 3']);
});

test('a death fails the call, tells the client, and the binding comes back', async () => {
  const { run, wait } = await bound('Remote');
  expect((await run('call link', 'call fail with=die')).sort()).toEqual([
    'a binderDied alive=false',
    'a disconnected',
    'android.os.DeadObjectException',
  ]);
  expect(await run('call describe')).toEqual(['android.os.DeadObjectException']);
  expect(await wait(1500)).toEqual(['Remote create', 'Remote bind null', 'a connected by proxy']);
});

test('a RemoteCallbackList holds a callback once, and drops it when its process dies', async () => {
  const { run, kill } = await bound('Remote');
  await run('start Remote');
  expect(await run('call register', 'call register')).toEqual(['a registered 1', 'a registered 1']);
  expect((await kill()).sort()).toEqual(['Remote unbind null', 'callback died, 0 left']);
});

test.each([
  ['Local', true],
  ['Remote', false],
])('a Messenger reaches a %s service, and back', async (name, same) => {
  const { run } = await bound(`${name} action=messenger`);
  expect(await run('call message')).toEqual([
    `${name} message 7 hello on main`,
    `a reply 8 samePid=${same}`,
  ]);
  expect((await run('call message with=object'))[0]).toMatch(
    same ? /message 7/ : /Can't marshal non-Parcelable/,
  );
});

test.each([
  [14, 'RemoteException'],
  [15, 'TransactionTooLargeException'],
])('a call of over 1 MB fails, on level %i', async (level, thrown) => {
  const { run } = await bound('Remote', level);
  expect(await run('call take with=500000', 'call take with=1100000')).toEqual([
    'a taken',
    expect.stringContaining(`android.os.${thrown}`),
  ]);
});

test('an isolated service has no permissions, and its process goes with it, from level 16', async () => {
  const { run, importance } = await bound('Isolated', 16);
  expect(await run('call describe')).toEqual([
    expect.stringContaining('sameUid=false caller=0 self=-1'),
  ]);
  expect(await run('start Isolated : start Local')).toContain(
    'java.lang.SecurityException: Isolated process not allowed to call startService',
  );
  await run('stop Isolated', 'unbind');
  expect(await importance(':box')).toBeUndefined();
  const older = await bound('Isolated', 15);
  expect(await older.run('call describe')).toEqual([
    expect.stringContaining('sameUid=true caller=0 self=0'),
  ]);
});

test('each named instance of an isolated service has a process of its own', async () => {
  const { run, list } = await startProbe(29);
  expect(await run('bindIsolated Isolated as=one', 'bindIsolated Isolated as=two')).toEqual(
    expect.arrayContaining(['one connected by proxy', 'two connected by proxy']),
  );
  expect(
    (await list()).processes.filter(({ isolated }) => isolated).map(({ name }) => name),
  ).toEqual(['lab.services:box:one', 'lab.services:box:two']);
});
