import { expect, test } from 'vitest';
import { Key, startApp, startDevice } from '../support/device';

async function failing(spec: string) {
  const device = await startApp(spec, 'system', '.Failures');
  device.allowProblems = true;
  return device;
}

test('a crash is reported with its stack, and the app can start again', async () => {
  const device = await failing('phone@19');
  await device.tap('throw');
  expect(device.problems).toMatchObject([
    {
      kind: 'crashed',
      package: 'test.system',
      summary: 'java.lang.IllegalStateException: on purpose',
    },
  ]);
  expect(device.problems[0].stack).toMatch(
    /at test\.system\.Failures\.perform\(Failures\.java:\d+\)/,
  );
  expect(device.log('AndroidRuntime')[0]).toBe('FATAL EXCEPTION: main');
  expect((await device.view('System test has stopped.')).visible).toBe(true);
  await device.tap('OK');
  expect(device.status?.foreground).toBeNull();

  await device.launch('.Failures');
  await device.tap('undeclared');
  await device.launch('.Failures$NoSuper');
  await device.launch('.Failures$InCreate');
  expect(device.problems.slice(1).map(({ summary }) => summary)).toEqual([
    expect.stringMatching(/^android.content.ActivityNotFoundException: Unable to find explicit/),
    expect.stringMatching(/^android.util.SuperNotCalledException: .*super.onCreate\(\)/),
    expect.stringMatching(/^java.lang.RuntimeException: Unable to start activity .*: early$/),
  ]);
});

test('a gap is not a crash, and cannot be caught', async () => {
  const device = await failing('phone@19');
  await device.tap('gap');
  expect(device.problems).toMatchObject([
    { kind: 'unsupported', member: 'Context.getSystemService("print")' },
  ]);
  expect(device.log('Life')).not.toContain('Failures caught the gap');
  expect(device.log('AndroidRuntime')).toEqual([]);
});

test('what is newer than the device crashes the app there, or is absent', async () => {
  const device = await failing('phone@16');
  await device.tap('gap');
  await device.tap('newer');
  expect(device.problems).toMatchObject([
    {
      kind: 'crashed',
      summary: expect.stringMatching(/^java.lang.NoSuchMethodError/),
      hint: expect.stringContaining('17'),
    },
  ]);
});

test('an endless loop is not responding after five seconds, and can be closed', async () => {
  const device = await failing('phone@19');
  await device.tap('spin');
  await device.advance(200);
  expect(device.problems).toMatchObject([
    { kind: 'anr', stack: expect.stringContaining('Failures.perform') },
  ]);
  expect(device.status?.notResponding).toEqual(['test.system']);
  await device.tap('Close');
  expect(device.status).toMatchObject({ foreground: null, notResponding: [] });
  await device.launch();
  expect(await device.texts()).toContain('second');
});

test('an app that responds again loses its dialog', async () => {
  const device = await failing('phone@19');
  await device.tap('doze');
  await device.advance(8000);
  expect(device.problems.map(({ kind }) => kind)).toEqual(['anr']);
  expect(device.status?.notResponding).toEqual([]);
  await device.press(Key.BACK);
  expect(device.status?.foreground).toBeNull();
});

test('loopers, tasks and timers run in order, on their own threads', async () => {
  const device = await startApp('phone@19', 'system', '.Background');
  const outputOf = async (action: string) => {
    const before = device.log('Work').length;
    await device.tap(action);
    return device.log('Work').slice(before);
  };
  expect(await outputOf('messages')).toEqual([
    'pending true false',
    'message 1',
    'message 2',
    'message 3',
    'message 4',
  ]);
  expect(await outputOf('thread')).toEqual(['on worker', 'accepted false']);
  expect(await outputOf('tasks')).toEqual([
    'progress 200',
    '200 in the background true, done on main',
    'progress 50',
    '50 in the background true, done on main',
  ]);
  expect(await outputOf('cancel')).toEqual(['progress 5000', 'cancelled interrupted']);
  expect(await outputOf('countdown')).toEqual(['tick 250', 'tick 150', 'tick 50', 'finished']);
});

test("an old app's tasks run side by side", async () => {
  const device = await startDevice('phone@23');
  await device.install('system-legacy');
  await device.launch();
  expect(device.log('Nap')).toEqual(['50', '200']);
});
