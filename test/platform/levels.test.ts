import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dreamlab, scratchFile } from '../support/command';
import { startApp, startDevice } from '../support/device';
import { appWithLevels, PREVIEW_APP, STORE_APP } from '../support/levels';

const OLDER = 'INSTALL_FAILED_OLDER_SDK';
const NEWER = 'INSTALL_FAILED_NEWER_SDK';
const DEPRECATED = 'INSTALL_FAILED_DEPRECATED_SDK_VERSION';

test.for([
  ['no uses-sdk', {}, { 1: 'ok', 34: DEPRECATED }],
  ['min', { min: 9 }, { 8: OLDER, 9: 'ok' }],
  ['max', { max: 1 }, { 2: 'ok', 3: NEWER }],
  ['max, until level 6', { max: 5 }, { 5: 'ok', 6: NEWER, 7: 'ok' }],
  ['the lowest target', { target: 22 }, { 33: 'ok', 34: DEPRECATED }],
  ['a target that defaults to min', { min: 23 }, { 34: 'ok', 35: DEPRECATED }],
  ['a target that is high enough', { target: 31 }, { 37: 'ok' }],
  ['a codename', PREVIEW_APP, { 37: OLDER }],
  ['android:exported', STORE_APP, { 30: 'ok', 31: 'INSTALL_PARSE_FAILED_MANIFEST_MALFORMED' }],
])('devices and check agree on %s', async ([, app, expected]) => {
  const path = typeof app === 'string' ? app : appWithLevels(app);
  const specs = Object.keys(expected).map((level) => `phone@${level}`);
  const codes = specs.map(async (spec) => {
    const { handle } = await startDevice(spec);
    const { error } = await handle.send({ type: 'install', apk: readFileSync(path) });
    return error?.split(':')[0] ?? 'ok';
  });
  expect(await Promise.all(codes)).toEqual(Object.values(expected));
  const { stdout } = await dreamlab(
    'check',
    path,
    '--json',
    ...specs.map((each) => `--device=${each}`),
  );
  expect(JSON.parse(stdout).apps[0].devices.map(({ install }) => install)).toEqual(
    Object.values(expected),
  );
});

test.for([
  ['phone@8', [], '2.0'],
  ['phone@9', ['nfc'], '2.0'],
  ['tablet@17', ['nfc', 'usb.host'], '2.0'],
  ['phone@18', ['nfc', 'usb.host', 'bluetooth_le'], '3.0'],
  ['tv@21', ['usb.host', 'bluetooth_le'], '3.1'],
])('%s has the features that its level knows', async ([spec, features, gl]) => {
  const device = await startApp(spec, appWithLevels({ target: 19 }));
  expect([device.log('has'), device.log('gl')]).toEqual([features, [gl]]);
});

test('a profile file lists its own features', async () => {
  const profile = {
    width: 480,
    height: 800,
    dpi: 240,
    level: 19,
    features: ['android.hardware.nfc'],
  };
  const spec = scratchFile('reader.json', JSON.stringify(profile));
  expect((await startApp(spec, appWithLevels({ target: 19 }))).log('has')).toEqual(['nfc']);
});

test.for([
  [10, 'false'],
  [11, 'true'],
])('a target of %i decides on Holo and its action bar', async ([target, hasBar]) => {
  expect((await startApp('phone@18', appWithLevels({ target }))).log('bar')).toEqual([hasBar]);
});

test.for([
  ['phone@3', 3, '720 720 2.0', 0, 100],
  ['phone@10', 4, '720 720 2.0', 0, 100],
  ['phone@10', 3, '360 360 1.0', 0, 200],
  ['tablet@12', 4, '1280 1280 1.0', 0, 100],
  ['tablet@12', 3, '480 480 1.0', 400, 100],
  ['tablet@13', 3, '512 512 1.0', 0, 250],
])('%s fits an app that targets %i to its screen', async ([spec, target, told, left, size]) => {
  const device = await startApp(spec, appWithLevels({ target }));
  expect(device.log('screen')).toEqual([told]);
  const { bounds } = await device.view('Press');
  expect([bounds.left, bounds.right]).toEqual([left, left + size]);
  const pixel = await device.pixels();
  expect(pixel(left + size - 3, bounds.top - 10)).toBe('#2080ff');
  expect(pixel(left + size + 3, bounds.top - 10)).not.toBe('#2080ff');
  await device.tap('Press');
  expect(await device.texts()).toContain('Pressed');
});
