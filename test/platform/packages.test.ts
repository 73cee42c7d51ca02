import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { startApp, startDevice } from '../support/device';

const APK = readFileSync('test/apps/system/app.apk');

test('a file that cannot be installed gets its code, and changes nothing', async () => {
  const device = await startDevice('phone@7');
  await device.install('system-legacy');
  const errorFor = async (apk: Uint8Array) =>
    (await device.handle.send({ type: 'install', apk })).error;
  expect(await errorFor(Buffer.from('Only some text'))).toMatch(/^INSTALL_PARSE_FAILED_NOT_APK: /);
  expect(await errorFor(zipSync({ 'a.txt': Buffer.from('a') }))).toMatch(
    /^INSTALL_PARSE_FAILED_NOT_APK: /,
  );
  expect(await errorFor(APK.subarray(0, APK.length / 2))).toMatch(
    /^INSTALL_FAILED_INVALID_APK: .*cut/,
  );
  const legacy = unzipSync(readFileSync('test/apps/system-legacy/app.apk'));
  const badCode = zipSync({ ...legacy, 'classes.dex': Buffer.from('Not code') });
  expect(await errorFor(badCode)).toMatch(/^INSTALL_FAILED_INVALID_APK: .*DEX/i);
  expect(await errorFor(APK)).toBe(
    'INSTALL_FAILED_OLDER_SDK: The app needs API level 8, and this device has 7',
  );
  expect(device.status?.apps.map((app) => app.label)).toEqual(['Legacy']);
});

test('an app and its data outlast a reinstall and a restart, until they are cleared', async () => {
  const first = await startApp('phone@19', 'system', '.Storage');
  await first.install('system');
  await first.launch('.Storage');
  expect(first.log('Storage')).toEqual(['0 false null 0', '1 true [one] 1']);
  expect(first.log('Changed')).toEqual(['runs', 'text', 'set', 'runs']);

  const second = await startDevice('phone@19', { files: first.files });
  second.package = 'test.system';
  await second.launch('.Storage');
  await second.handle.send({ type: 'clearData', package: 'test.system' });
  await second.launch('.Storage');
  expect(second.log('Storage')).toEqual(['2 true [one] 2', '0 false null 0']);

  await second.handle.send({ type: 'uninstall', package: 'test.system' });
  expect(second.status?.apps).toEqual([]);
  expect(second.files.filter(({ path }) => path.includes('test.system'))).toEqual([]);
});

test('parcels, URIs, filters and the package manager answer as documented', async () => {
  const device = await startApp('phone@10', 'system', '.Values');
  expect(device.log('Parcel')).toEqual([
    '[2, 1, 0, 0, 2, 0, 0, 0, 97, 0, 98, 0, 0, 0, 0, 0]',
    '1099511627776 3=three [x, null]',
    '[1, -2] -1 4',
  ]);
  expect(device.log('Uri')).toEqual([
    'me example.org 8080 [a b, c]',
    '1 2 é top',
    'content://a/b%2Fc?k=v%20w',
    'true a@b.org null',
    '2 -1',
  ]);
  expect(device.log('Filter')).toEqual(['608000', '-1', '-3', '508000', '-2', '-4']);
  expect(device.log('Packages')).toEqual([
    'test.system.First System test',
    'com.android.settings.Settings Settings',
    '1.2',
    '42',
    'no test.absent',
  ]);
  expect(device.log('System.out')).toEqual(['level 10 is 2.3.3']);
});
