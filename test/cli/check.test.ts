import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { dreamlab, scratchFile, scratchFolder } from '../support/command';
import { repacked } from '../support/lab';
import { appWithLevels, STORE_APP } from '../support/levels';

async function check(path, ...devices) {
  const { status, stdout } = await dreamlab(
    'check',
    path,
    '--json',
    ...devices.map((each) => `--device=${each}`),
  );
  return { status, ...JSON.parse(stdout).apps[0] };
}

function useSdk(home) {
  vi.stubEnv('ANDROID_HOME', home);
  vi.stubEnv('ANDROID_SDK_ROOT', '');
  onTestFinished(() => void vi.unstubAllEnvs());
}

test('levels have their defaults, and Play holds to a maximum that devices ignore', async () => {
  expect(await check(appWithLevels({}), 'phone@10')).toMatchObject({
    status: 0,
    package: 'test.levels',
    label: 'Levels',
    minSdk: 1,
    targetSdk: 1,
    maxSdk: null,
  });
  expect(
    await check(appWithLevels({ min: 8, max: 18 }), 'phone@7', 'phone@18', 'phone@19'),
  ).toMatchObject({
    status: 1,
    targetSdk: 8,
    devices: [
      { device: 'phone@7', install: 'INSTALL_FAILED_OLDER_SDK', visibleOnPlay: false },
      {
        install: 'ok',
        visibleOnPlay: true,
        reasons: [],
        compatibility: expect.arrayContaining([
          expect.objectContaining({ name: 'state-saved-before-stop' }),
        ]),
      },
      {
        install: 'ok',
        visibleOnPlay: false,
        reasons: [expect.stringMatching(/maxSdkVersion is 18/)],
      },
    ],
  });
});

test('Play filters by features, permissions, OpenGL ES and screens', async () => {
  const profile = (fields) =>
    scratchFile(
      'own.json',
      JSON.stringify({ width: 720, height: 1280, dpi: 320, level: 23, ...fields }),
    );
  const cases = [
    ['phone@21', []],
    ['phone@18', [/OpenGL ES 3.1, and this device has 3.0/]],
    ['phone@17', [/lacks android.hardware.bluetooth_le/, /OpenGL/]],
    ['tablet@21', [/compatible-screens/]],
    [profile({ height: 800 }), [/supports-screens/, /compatible-screens/]],
    [
      profile({ features: ['android.hardware.touchscreen', 'android.hardware.bluetooth_le'] }),
      [/telephony.*SEND_SMS/],
    ],
    ['tv@23', [/telephony/, /faketouch/, /compatible-screens/, /LEANBACK_LAUNCHER/]],
  ];
  const { devices } = await check(STORE_APP, ...cases.map(([device]) => device));
  expect(devices).toMatchObject(
    cases.map(([, reasons]) => ({
      install: 'ok',
      visibleOnPlay: reasons.length === 0,
      reasons: reasons.map((each) => expect.stringMatching(each)),
    })),
  );
});

test('a newer call is guarded only where every path to it has a test', async () => {
  useSdk('');
  const { newerCalls, unsupported, sdk } = await check(appWithLevels({ min: 8 }));
  const guards = Object.fromEntries(
    newerCalls
      .filter(({ member, since }) => member === 'android.view.View.setAlpha(F)V' && since === 11)
      .map(({ caller, guard }) => [/(\w+)\(/.exec(caller)[1], guard]),
  );
  expect(guards).toEqual({
    openPlain: null,
    openTooLow: null,
    openWrongBranch: null,
    openAfterTest: null,
    openEither: null,
    openHelperTooLow: null,
    openForOneCaller: null,
    guardedDirectly: 'test',
    guardedByReturn: 'test',
    guardedByLocal: 'test',
    guardedBySwitch: 'test',
    guardedByFlag: 'test',
    guardedByHelper: 'test',
    guardedByComparer: 'test',
    guardedInHandler: 'test',
    guardedByCaller: 'callers',
    guardedByClass: 'callers',
    jumpDrawablesToCurrentState: 'callback',
  });
  expect(newerCalls.find(({ member }) => member.includes('getActionBar')).guarded).toBe(true);
  expect([unsupported, sdk]).toEqual([['android.renderscript.RenderScript'], null]);
  expect((await check(appWithLevels({ min: 11 }))).newerCalls).toEqual([]);
});

test("the user's SDK gives the level of what the lab lacks", async () => {
  const home = scratchFolder();
  mkdirSync(`${home}/platforms/android-30/data`, { recursive: true });
  writeFileSync(
    `${home}/platforms/android-30/data/api-versions.xml`,
    `<api><class name="android/renderscript/RenderScript" since="11">
      <method name="create(Landroid/content/Context;)Landroid/renderscript/RenderScript;" since="14"/>
    </class></api>`,
  );
  useSdk(home);
  expect(await check(appWithLevels({ min: 11 }))).toMatchObject({
    sdk: 'android-30',
    newerCalls: [
      { since: 14, caller: 'test.levels.Guards.lacking()Ljava/lang/Object;', guarded: false },
    ],
  });
});

test('code that the lab cannot read is a gap, and damaged code is refused', async () => {
  const dex = Buffer.from(unzipSync(readFileSync(STORE_APP))['classes.dex']);
  const withCode = (bytes) => scratchFile('app.apk', repacked(STORE_APP, { 'classes.dex': bytes }));
  expect(await check(withCode(dex.subarray(0, 200)), 'phone@23')).toMatchObject({
    status: 1,
    devices: [{ install: 'INSTALL_FAILED_INVALID_APK' }],
  });
  dex.write('099', 4);
  expect(await check(withCode(dex), 'phone@23')).toMatchObject({
    status: 3,
    codeError: expect.stringMatching(/version 099/),
    devices: [{ install: 'ok' }],
  });
});

test('the text names verdicts and calls, and a bad file gets one message', async () => {
  const { stdout } = await dreamlab('check', appWithLevels({ min: 8 }), '--device', 'phone@7');
  expect(stdout).toMatch(
    /phone@7 +INSTALL_FAILED_OLDER_SDK, hidden on Play\n +The app needs API level 8/,
  );
  expect(stdout).toMatch(/API 11 .*setAlpha.* in test.levels.Guards.openPlain\(\)V: not guarded/);
  expect(await dreamlab('check', scratchFile('notes.apk', 'notes'))).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^dreamlab: .*notes.apk: .*\n$/),
  });
});

test('a required library that no Android has fails the install', async () => {
  const app = 'test/apps/usb-accessory/app.apk';
  const manifest = Buffer.from(unzipSync(readFileSync(app))['AndroidManifest.xml']);
  const at = manifest.indexOf('com.android.future', 0, 'utf16le');
  manifest.write('com.example', at, 'utf16le');
  const needy = scratchFile('needy.apk', repacked(app, { 'AndroidManifest.xml': manifest }));
  expect((await check(needy, 'phone@19')).devices[0]).toMatchObject({
    install: 'INSTALL_FAILED_MISSING_SHARED_LIBRARY',
    reasons: expect.arrayContaining([expect.stringContaining('com.example.future.usb.accessory')]),
  });
});
