import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { dreamlab, run, scratchFile, scratchFolder } from '../support/command';

const APK = 'test/apps/outcomes/app.apk';
const DREAM = 'resources/samples/bouncer/app.apk';

test('by default an app runs on a spread of the levels that it supports', async () => {
  const { status, runs } = await run(APK);
  expect(status).toBe(0);
  expect(runs).toMatchObject(
    [10, 18, 23, 34].map((level) => ({
      device: `phone@${level}`,
      component: 'test.outcomes/.Fine',
      outcome: 'ok',
      error: null,
      unsupported: [],
      inert: [],
      texts: ['Outcomes', `API ${level}, start 1`],
    })),
  );
});

test('each activity gets its own outcome, and reports hold app text as text', async () => {
  const out = scratchFolder();
  const junit = join(out, 'reports/junit.xml');
  const { status, runs } = await run(
    APK,
    '--device',
    'phone@19',
    '--all-activities',
    '--out',
    out,
    '--junit',
    junit,
  );
  expect(status).toBe(1);
  expect(runs).toMatchObject([
    { outcome: 'ok' },
    { outcome: 'ok' },
    {
      outcome: 'crashed',
      error: expect.stringMatching(/^java\.lang\.RuntimeException: .* second line$/),
    },
    {
      outcome: 'crashed',
      error: expect.stringMatching(/^java\.lang\.NoSuchMethodError/),
      hint: 'android.view.View.setElevation came with API 21',
    },
    { outcome: 'unsupported', unsupported: [expect.stringMatching(/native/i)] },
    { outcome: 'anr', stack: expect.stringContaining('Fine$Spin.act(Fine.java:') },
  ]);
  expect(readFileSync(runs[0].screenshot).toString('latin1', 1, 4)).toBe('PNG');
  expect(readFileSync(runs[0].screenshot.replace(/png$/, 'log'), 'utf8')).toMatch(
    / I Fine: created\n/,
  );
  expect(readFileSync(junit, 'utf8')).toContain('tests="6" failures="3" skipped="1"');
  for (const report of [junit, join(out, 'report.html')].map((path) =>
    readFileSync(path, 'utf8'),
  )) {
    expect(report).toContain('&#60;script&#62;');
    expect(report).not.toContain('\u001b');
  }
});

test('shards share the runs out between them', async () => {
  const shard = async (share: string) =>
    (
      await run(
        APK,
        '--device',
        'phone@9',
        '--device',
        'tablet@12',
        '--device',
        'tv@34',
        '--shard',
        share,
      )
    ).runs;
  expect(await shard('1/2')).toMatchObject([
    { device: 'phone@9', outcome: 'ok' },
    { device: 'tv@34', outcome: 'ok' },
  ]);
  expect(await shard('2/2')).toMatchObject([{ device: 'tablet@12', outcome: 'ok' }]);
});

test('a dream draws 60 frames a second where it installs', async () => {
  const { status, runs } = await run(
    DREAM,
    '--dream',
    '--device',
    'phone@10',
    '--device',
    'phone@17',
    '--for',
    '3s',
  );
  expect(status).toBe(1);
  expect(runs[0]).toMatchObject({
    outcome: 'not-installed',
    error: expect.stringMatching(/^INSTALL_FAILED_OLDER_SDK/),
  });
  expect(runs[1].outcome).toBe('ok');
  expect(Math.abs(runs[1].frames - 180)).toBeLessThan(4);
});

test.for([
  ['racing threads, clocks and chance', APK, '--activity', '.Fine$Chance'],
  ['a dream', DREAM, '--dream', '--for=1s'],
])('two runs of %s give the same screenshot, byte for byte', async ([, ...args]) => {
  const once = async () =>
    (await run(...args, '--device', 'phone@23', '--out', scratchFolder())).runs[0];
  const [first, second] = await Promise.all([once(), once()]);
  expect(first.outcome).toBe('ok');
  expect(readFileSync(first.screenshot).equals(readFileSync(second.screenshot))).toBe(true);
});

test('an app that needs its native library gets one message, as a gap', async () => {
  const apk = scratchFile(
    'native.apk',
    zipSync({ ...unzipSync(readFileSync(APK)), 'lib/arm64-v8a/libengine.so': new Uint8Array(8) }),
  );
  const { status, runs } = await run(apk, '--device', 'phone@23', '--activity', '.Fine$Native');
  expect(status).toBe(3);
  expect(runs).toMatchObject([
    { outcome: 'unsupported', error: expect.stringMatching(/native.*engine|engine.*native/i) },
  ]);
  const other = await dreamlab('run', apk, '--device', 'phone@23');
  expect(other).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^dreamlab: .*native libraries \(arm64-v8a\).*\n$/),
  });
});

test('a profile file gives the same device as UTF-16 with a byte-order mark', async () => {
  const text =
    '\ufeff{\r\n"name": "kiosk", "width": 400, "height": 300, "dpi": 160, "level": 15\r\n}';
  const profile = scratchFile('profile.json', Buffer.from(text, 'utf16le'));
  const { runs } = await run(
    APK,
    '--device',
    profile,
    '--device',
    `${profile}@21`,
    '--out',
    scratchFolder(),
  );
  expect(runs).toMatchObject([{ device: 'kiosk@15' }, { device: 'kiosk@21' }]);
  const png = readFileSync(runs[0].screenshot);
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([400, 300]);
});

test.for<[RegExp, () => string[]]>([
  [/no such file/, () => ['nowhere.apk']],
  [/is a folder/, () => ['test']],
  [/not an APK/, () => ['README.md']],
  [/not an APK.*empty/, () => [scratchFile('empty.apk', '')]],
  [/cut off/, () => [scratchFile('cut.apk', readFileSync(DREAM).subarray(0, 5000))]],
  [/levels run from 1 to 37/, () => [APK, '--device', 'phone@38']],
  [/needs an API level/, () => [APK, '--device', 'phone']],
  [/no device profile "watch"/, () => [APK, '--device', 'watch@20']],
  [/not a profile: height/, () => [APK, '--device', scratchFile('bad.json', '{"width": 400}')]],
  [/no activity \.Nothing/, () => [APK, '--activity', '.Nothing']],
  [/has no dream/, () => [APK, '--dream']],
  [/--for takes/, () => [APK, '--for', 'soon']],
  [/--shard takes/, () => [APK, '--shard', '3/2']],
  [/Cannot write/, () => [APK, '--out', scratchFile('file', '')]],
  [/unknown option/, () => [APK, '--frobnicate']],
])('bad input gets one line that says %s', async ([cause, args]) => {
  const { status, stdout, stderr } = await dreamlab('run', ...args(), '--json');
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^dreamlab: .*\n$/);
  expect(stderr).toMatch(cause);
});
