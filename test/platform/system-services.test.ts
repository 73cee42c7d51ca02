import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { freshSetup, parseDeviceSpec } from '../../src/main/lab/device-spec';
import { signerCertificates } from '../../src/main/platform/apk/certificates';
import { ZipArchive } from '../../src/main/platform/apk/ZipArchive';
import { startDevice, TestDevice } from '../support/device';

let device: TestDevice;

beforeAll(async () => {
  device = new TestDevice(freshSetup(await parseDeviceSpec('phone@28')));
  await device.install('system-services', { grant: true });
  await device.handle.send({ type: 'power', change: { charger: 'none' } });
  await device.launch();
});

afterAll(() => device.handle.close());

it.each([
  ['volume', ['[14, 0]']],
  ['ringer', ['[1]']],
  ['focus', ['[music, -3]', '[music, 1]', '[music, -1]']],
  ['speech', ['[true]']],
  ['phone', ['[true]']],
  ['sms', ['[true]']],
  ['parts', ['[1, 153, 67]']],
  ['wifi', ['[false, true, true, -1]']],
  // Flinders Peak to Buninyong, the usual check of Vincenty's formula: 54,972.271 m at 306° 52′.
  ['location', ['[network, null, 54972, 307]', '[gps refused]']],
  ['ops', ['[0, 1]']],
  [
    'intent',
    ['[intent://example.org/x?y#Intent;scheme=https;action=a.B;category=c;i.n%3B=5;end, true, 5]'],
  ],
  ['exposure', ['[FileUriExposedException]', '[ActivityNotFoundException]']],
  ['files', ['[kept, 4, 0, true]', '[stat failed: ENOENT (No such file or directory)]']],
  ['observer', ['[8, atomic.new]', '[128, atomic]', '[8, atomic.new]', '[512, atomic.new]']],
  ['asset', ['[6, s]']],
  [
    'camera',
    ['[Fail to connect to camera service]', '[setParameters failed]', '[38016, 191]', '[320, 240]'],
  ],
  // The photo's green and magenta bars meet in the middle of the screen.
  ['wallpaper', ['[720, true, false]']],
  [
    'scan',
    [...Array(2).fill('[content://media/external/images/media/1, image/jpeg]'), '[null, null]'],
  ],
  ['resource', ['[true, false]']],
  [
    'json',
    [
      '[{"a":[1.5,null,{}],"b\\n":1152921504606846976}, 2, true, END_OBJECT]',
      '[Unterminated array at line 1 column 4]',
    ],
  ],
  ['dates', ['[[29, 30, 31, 1, 2, 3, 4], MMM d, y, EEEE, d. MMMM]']],
])('answers for %s', (tag, lines) => {
  expect(device.log(tag)).toEqual(lines);
});

describe('jobs', () => {
  let seen = 0;
  async function newsAfter(millis: number) {
    await device.advance(millis);
    return device.log('job').slice(seen, (seen = device.log('job').length));
  }

  it('run at once where nothing holds them, and are handed their work in order', async () => {
    expect(await newsAfter(100)).toEqual(['at once', 'queue overdue', 'first', 'second']);
  });

  it('start when a constraint is met, and are stopped when it ends', async () => {
    await device.handle.send({ type: 'power', change: { charger: 'ac' } });
    expect(await newsAfter(100)).toEqual(['charging']);
    await device.handle.send({ type: 'power', change: { charger: 'none' } });
    expect(await newsAfter(100)).toEqual(['stop charging']);
  });

  it('keep to their latency, deadline and back-off', async () => {
    expect(await newsAfter(17_000)).toEqual([]);
    expect(await newsAfter(5000)).toEqual(['retry']);
    expect(await newsAfter(10_000)).toEqual(['deadline overdue']);
    expect(await newsAfter(5000)).toEqual(['retry']);
  });

  it('wait for the network', async () => {
    await device.handle.send({ type: 'network', on: true });
    expect(await newsAfter(100)).toEqual(['network']);
  });

  it('outlast a restart if they are persisted', async () => {
    const restarted = await startDevice('phone@28', { files: device.files });
    await restarted.handle.send({ type: 'power', change: { action: 'button' } });
    await restarted.advance();
    expect(restarted.log('job')).toEqual(['stored']);
  });
});

it('keeps an overlaid action bar below the status bar, and fitted content below both', async () => {
  await device.launch('.Overlaid');
  const { top, bottom } = (await device.view('Over')).bounds;
  expect((top + bottom) / 2).toBeCloseTo(48 + 96 / 2, -1);
  expect((await device.view('Under')).bounds.top).toBe(48 + 96);
});

it.each([
  'node_modules/android-apidemos/bin/ApiDemos-debug.apk',
  'node_modules/apidemos-5/apks/ApiDemos-debug.apk',
])('finds the certificate that signed %s', (path) => {
  const apk = readFileSync(path);
  const certificates = signerCertificates(apk, new ZipArchive(apk));
  expect(certificates.map((each) => new X509Certificate(each).subject)).toEqual([
    expect.stringContaining('CN=Android'),
  ]);
});
