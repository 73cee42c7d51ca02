import { expect, test } from 'vitest';
import { runChecks } from '../support/containers';
import { startDevice } from '../support/device';

test('an app reads, writes and decrypts media, and is controlled from the lock screen', async () => {
  const device = await startDevice('phone@18');
  await device.install('containers');
  expect.soft(await runChecks(device, 'Files')).toEqual({
    tracks: '2 video/avc 64 1500000 audio/mp4a-latm 16000 -1 15 25',
    fragments: 'true true',
    seeks: '[500000, 1000000, 500000] 1 true 0',
    smallBuffer: 'IllegalArgumentException',
    noMedia: 'IOException',
    remux: 'true 90 48x64:lime',
    earlyWrite: 'IllegalStateException',
    clipTags: expect.stringMatching(/^\[Colours, Lab, Sine, video\/mp4, yes, 48, 2, 15\d\d\]$/),
    songTags: '[Tone, Tests, Sine, 2013, 3, null] 64x32:blue null',
    frames: '64x48:red 64x48:lime 64x48:blue 96',
    missingFile: 'IllegalArgumentException',
    pssh: 'true other null',
    cryptoInfo: 'true 3 1 1 25 35 false',
    schemes: 'true false false',
    widevine: 'UnsupportedSchemeException',
    keyRequest: '{"kids":["ASNFZ4mrze8BI0VniavN7w"],"type":"temporary"}',
    badLicence: 'IllegalStateException',
    noKey: '1',
    decryptedFragments: 'true',
    decryptedVideo: 'true',
    regions: '64 20x10:red 12x16:blue image/png',
    outside: 'IllegalArgumentException',
    recycled: 'IllegalStateException',
    noImage: 'IOException',
  });

  expect.soft(await runChecks(device, 'Calls')).toEqual({
    codecs: '2 PCMA/8000 100 null',
    busy: 'Busy 1 false 0',
    unassociated: 'IllegalStateException',
    clashingTypes: 'IllegalArgumentException',
    // In G.711's tables, μ-law c0 is 1884 and b0 is 3900. Their sum is 83 in A-law.
    // Silence is ff in μ-law, and d5 in A-law.
    mixing: '[b0, ff] [c0, ff] [83, d5]',
    oneWay: '[b0, ff] [] [b0, ff]',
    dtmf: '2 [start 5, 1280, 1280, 1280, start 11, 1280, 1280, 1280]',
    profile: 'sip:ann@example.org:5070;transport=tcp 1001 secret bob example.org 5060',
    badUri: 'ParseException',
    badPort: 'IllegalArgumentException',
    manager: 'false false null false',
  });

  const [NEXT, STOP, POWER] = [87, 86, 26];
  const texts = async () =>
    (await device.views()).flatMap(({ visible, text }) => (visible ? text : []));
  await device.launch('.Player');
  await device.press(NEXT);
  await device.handle.send({ type: 'power', change: { lock: 'swipe' } });
  await device.press(POWER);
  await device.press(STOP);
  await device.press(POWER);
  // The position is the one that the app gives when it is asked.
  expect(await texts()).toEqual(expect.arrayContaining(['Tone', 'Lab – Tests', '0:30', '3:20']));
  await device.tap('Previous track');
  await device.tap('Pause');
  expect((await device.view('Play')).visible).toBe(true);
  await device.tap('Position');
  expect(device.log('Player')).toEqual([
    ...[NEXT, STOP, 88, 85].flatMap((key) => [`key ${key} 0`, `key ${key} 1`]),
    'seek 100',
  ]);
  expect(await texts()).toContain('1:40');
  await device.handle.send({ type: 'forceStop', package: device.package });
  await device.advance();
  expect(await texts()).not.toContain('Tone');
});

test('a device of level 10 has regions and SIP profiles, and nothing newer', async () => {
  const device = await startDevice('phone@10');
  await device.install('containers');
  expect(await runChecks(device, 'Levels')).toEqual({
    region: '32',
    user: 'ann',
    authUser: 'NoSuchMethodError',
    rtp: 'NoClassDefFoundError',
    extractor: 'NoClassDefFoundError',
  });
});
