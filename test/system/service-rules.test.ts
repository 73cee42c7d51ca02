/** Each rule for services, just below its level and at it. */
import { expect, test } from 'vitest';
import { Key } from '../support/device';
import { startProbe } from '../support/services';

const sides = (level: number): [number, boolean][] => [
  [level - 1, false],
  [level, true],
];
/** A rule that goes by target does not touch an older app on the same device. */
const targetSides = (level: number): [number, number, boolean][] => [
  [level - 1, level, false],
  [level, level - 1, false],
  [level, level, true],
];

test.each(targetSides(5))(
  'the default start mode: level %i, target %i',
  async (level, target, sticky) => {
    const { run, kill, wait } = await startProbe(level, target);
    expect(await run('start Plain')).toEqual(['Plain create', 'Plain onStart 1 intent']);
    await kill(':plain');
    expect(await wait(6000)).toEqual(['Plain create', ...(sticky ? ['Plain onStart 2 null'] : [])]);
  },
);

test.each(sides(5))('setForeground: level %i', async (level, ignored) => {
  const { run, importance } = await startProbe(level);
  await run('start Plain : setForeground');
  expect(await importance(':plain')).toBe(ignored ? 'service' : 'foreground service');
});

test.each(sides(9))('a start grants its URI: level %i', async (level, grants) => {
  const { run, addStranger } = await startProbe(level);
  const uri = 'content://lab.stranger.notes/shared/1';
  await addStranger();
  expect(await run(`start Open in=lab.services uri=${uri} : access ${uri}`)).toContain(
    `access ${grants ? 0 : -1}`,
  );
});

test.each(targetSides(14))(
  'a binding that does not create: level %i, target %i',
  async (level, target, lends) => {
    const { run, importance } = await startProbe(level, target);
    await run('start Remote', 'bind Remote flags=0');
    expect(await importance(':remote')).toBe(lends ? 'visible' : 'service');
  },
);

test.each(sides(19))('the wait for a restart: level %i', async (level, sooner) => {
  const { run, kill, wait } = await startProbe(level);
  await run('start Remote mode=0');
  await kill(':remote');
  expect([await wait(2000), await wait(4000)]).toEqual(
    sooner ? [['Remote create'], []] : [[], ['Remote create']],
  );
});

test.each(targetSides(21))(
  'implicit intents: level %i, target %i',
  async (level, target, refused) => {
    const { run } = await startProbe(level, target);
    const lines = await run('start implicit', 'bind implicit');
    expect(
      lines.filter((line) =>
        /IllegalArgumentException: Service Intent must be explicit/.test(line),
      ),
    ).toHaveLength(refused ? 2 : 0);
    expect(await run('start implicit in=lab.services')).toContain(
      `Local start ${refused ? 1 : 2} flags=0`,
    );
  },
);

test.each([
  ...sides(21).map((side) => ['tasks', ...side]),
  ...sides(22).map((side) => ['processes', ...side]),
  ...sides(26).map((side) => ['services', ...side]),
] as [string, number, boolean][])(
  "other apps' running %s: level %i",
  async (list, level, hidden) => {
    const { run, addStranger } = await startProbe(level);
    await run('start Local');
    await addStranger();
    await run('start Local');
    const [listed] = await run(list);
    expect([listed.includes('lab.stranger'), listed.includes('lab.services')]).toEqual([
      true,
      !hidden,
    ]);
  },
);

test.each(sides(23))("a foreground service's importance: level %i", async (level, own) => {
  const { run } = await startProbe(level);
  await run('start Remote : foreground');
  expect(await run('processes')).toEqual([
    `[lab.services 100, lab.services:remote ${own ? 125 : 100}]`,
  ]);
});

test.each(targetSides(26))(
  'perceptible importance: level %i, target %i',
  async (level, target, renumbered) => {
    const { run } = await startProbe(level, target);
    await run('bind Remote flags=5');
    expect((await run('processes'))[0]).toContain(`remote ${renumbered ? 230 : 130}`);
  },
);

test.each([
  [25, 26, null],
  [26, 25, null],
  [26, 26, 'java.lang.IllegalStateException'],
  [30, 30, 'java.lang.IllegalStateException'],
  [31, 30, 'android.app.BackgroundServiceStartNotAllowedException'],
])('background limits: level %i, target %i', async (level, target, thrown) => {
  const { device, run, wait } = await startProbe(level, target);
  await run('after 30000 : start Remote', 'after 70000 : start Local');
  await device.press(Key.HOME);
  expect(await wait(55_000)).toEqual(['Remote create', 'Remote start 1 flags=0']);
  expect(await wait(20_000)).toEqual(
    thrown
      ? ['Remote destroy', expect.stringContaining(`${thrown}: Not allowed to start service`)]
      : ['Local create', 'Local start 1 flags=0'],
  );
});

test('a foreground service keeps its app clear of the background limits', async () => {
  const { device, run, wait } = await startProbe(26);
  await run('startForegroundService Local : foreground', 'after 90000 : start Remote');
  await device.press(Key.HOME);
  expect(await wait(200_000)).toEqual(['Remote create', 'Remote start 1 flags=0']);
});

test.each([
  [27, 5000, 'RemoteServiceException'],
  [28, 10_000, 'RemoteServiceException'],
  [31, 10_000, 'ForegroundServiceDidNotStartInTimeException'],
])("startForegroundService's deadline: level %i", async (level, allowed, thrown) => {
  const { device, run, wait } = await startProbe(level);
  await run('startForegroundService Remote');
  await wait(allowed - 500);
  device.allowProblems = true;
  await wait(1000);
  expect(device.problems).toMatchObject([
    {
      kind: 'crashed',
      summary: expect.stringMatching(`${thrown}: .*did not then call Service.startForeground`),
    },
  ]);
});

test("a foreground service's notification stays, goes or is detached", async () => {
  const { run } = await startProbe(26);
  const counts = [];
  for (const flags of [0, 1, 2]) {
    await run('start Local : foreground');
    counts.push(await run('notifications', `background ${flags}`, 'notifications'));
    await run('stop Local');
    counts.at(-1).push(...(await run('notifications')));
  }
  expect(counts.map((lines) => lines.map((line) => line.at(-1)).join(''))).toEqual([
    '110',
    '100',
    '111',
  ]);
});

test.each(targetSides(27))(
  'a foreground notification with no channel: level %i, target %i',
  async (level, target, crashes) => {
    const { device, run } = await startProbe(level, target);
    device.allowProblems = true;
    await run('start Local : foreground channel=none');
    expect(device.problems.map(({ summary }) => summary)).toEqual(
      crashes ? [expect.stringContaining('Bad notification for startForeground')] : [],
    );
  },
);

test.each(targetSides(28))(
  'the foreground permission: level %i, target %i',
  async (level, target, needed) => {
    const { run } = await startProbe(level, target, { FOREGROUND_SERVICE: 'SOMETHING_ELSE_TOO' });
    expect((await run('start Local : foreground')).at(-1)).toMatch(
      needed
        ? /SecurityException: .*requires android.permission.FOREGROUND_SERVICE/
        : /^foreground/,
    );
  },
);

test.each(targetSides(31))(
  'foreground starts from the background: level %i, target %i',
  async (level, target, refused) => {
    const { device, run, wait } = await startProbe(level, target);
    await run('after 20000 : startForegroundService Local : foreground');
    await device.press(Key.HOME);
    expect((await wait(21_000)).at(-1)).toMatch(
      refused ? /^android.app.ForegroundServiceStartNotAllowedException/ : /^foreground/,
    );
  },
);

test.each(targetSides(34))(
  'foreground types: level %i, target %i',
  async (level, target, needed) => {
    const { run } = await startProbe(level, target);
    const outcome = async (line: string) => (await run(`start ${line}`)).at(-1);
    expect(await outcome('Typed : foreground type=1')).toBe('foreground type=1');
    expect(await outcome('Typed : foreground type=8')).toMatch(
      /IllegalArgumentException: .*not a subset/,
    );
    expect(await outcome('Local : foreground')).toMatch(
      needed ? /MissingForegroundServiceTypeException/ : /type=0/,
    );
    expect(await outcome('Typed : foreground type=0')).toMatch(
      needed ? /InvalidForegroundServiceTypeException/ : /type=0/,
    );
    expect(await outcome('Typed : foreground')).toMatch(
      needed ? /SecurityException: .*FOREGROUND_SERVICE_MEDIA_PLAYBACK/ : /type=3/,
    );
  },
);

test.each(sides(34))("killing another app's processes: level %i", async (level, ignored) => {
  const { run, addStranger, importance } = await startProbe(level);
  await addStranger();
  await run('killBackground lab.services');
  expect(await importance()).toBe(ignored ? 'cached' : undefined);
});

test('a short service is told after three minutes, and is not responding if it stays', async () => {
  const { device, run, wait } = await startProbe(34);
  await run('start Brief : foreground');
  await device.press(Key.HOME);
  expect([await wait(175_000), await wait(8000)]).toEqual([[], ['Brief timeout 1']]);
  device.allowProblems = true;
  await wait(10_000);
  expect(device.problems).toMatchObject([{ kind: 'anr' }]);
});
