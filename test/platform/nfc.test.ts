import { expect, test } from 'vitest';
import { API_DEMOS, scratchFile } from '../support/command';
import { Key, linkDevices, startApp, startDevice } from '../support/device';

const POWER_KEY = 26;
const TAG_READER = 'resources/samples/tag-reader/app.apk';
/** The record https://a.io. */
const LINK = 'D101055504612E696F';

const tagFile = (keys) =>
  scratchFile('tag.json', JSON.stringify({ bus: 'nfc', name: 'Tag', tag: 'ntag213', ...keys }));

/** Holds a tag to the device, takes it away, and gives the lines that it caused. */
async function touch(device, spec, logTag = 'nfc') {
  const before = device.log(logTag).length;
  await (await device.attach(spec, { millis: 8000 })).detach();
  return device.log(logTag).slice(before);
}

test('records and messages have the bytes of the NDEF specification', async () => {
  const device = await startApp('phone@21', 'nfc', '.Found$Formats');
  expect(device.log('nfc')).toEqual([
    '91010855016E66632E636F6D' + '5101055402656E4869',
    'vnd.android.nfc://ext/example.com:kind',
    'C20300000100612F62',
    'a/b null 010203',
    'null null D101015500',
    'null tel:1 D10102550531',
    'FormatException',
    'FormatException',
    'FormatException',
    'not resumed',
  ]);
});

test('what Ndef writes shows in a raw read, on every kind of tag', async () => {
  const device = await startApp('phone@10', 'nfc', '.Uses$Write');
  const formatted = (technologies, type, raw) => [
    `TAG: Tech [${technologies}, Ndef]`,
    type,
    'full true',
    expect.stringMatching(raw),
  ];
  const blank = (technologies, raw) => [
    `TAG: Tech [${technologies}, NdefFormatable]`,
    expect.stringMatching(raw),
  ];
  const expected = {
    ntag213: formatted(
      'NfcA, MifareUltralight',
      'org.nfcforum.ndef.type2 137',
      `^E11012000103A00C340309${LINK}FE`,
    ),
    ntag216: formatted(
      'NfcA, MifareUltralight',
      'org.nfcforum.ndef.type2 868',
      `^E1106D000309${LINK}FE`,
    ),
    'mifare-ultralight': blank('NfcA, MifareUltralight', `^E11006000309${LINK}FE`),
    'mifare-classic': blank('NfcA, MifareClassic', `^140103E10309${LINK}FE`),
    felica: formatted(
      'NfcF',
      'org.nfcforum.ndef.type3 208',
      `^100401000D000000000001000009002C${LINK}`,
    ),
    'iso-dep': formatted('IsoDep, NfcA', 'org.nfcforum.ndef.type4 2046', `^0009${LINK}9000$`),
    'nfc-b': formatted('IsoDep, NfcB', 'org.nfcforum.ndef.type4 2046', `^0009${LINK}9000$`),
    'nfc-v': formatted('NfcV', 'com.nxp.ndef.icodesli 102', `^00E1400D010309${LINK}FE$`),
  };
  for (const [name, lines] of Object.entries(expected))
    expect(await touch(device, `virtual:${name}`), name).toEqual(lines);
  expect(await touch(device, tagFile({ tag: 'mifare-classic', records: [] }))).toEqual(
    formatted('NfcA, MifareClassic', 'com.nxp.ndef.mifareclassic 716', `^140103E10309${LINK}FE`),
  );
});

test('a message that does not fit is refused, and a locked tag stays locked', async () => {
  const device = await startApp('phone@19', 'nfc', '.Uses$Lock');
  const tag = await device.attach('virtual:ntag213', { millis: 2000 });
  const { records } = await tag.control({ type: 'tap' }, 2000);
  const refusals = ['Call connect() first!', 'Close other technology first!', 'refused'];
  expect(device.log('nfc')).toEqual([
    'writable true',
    ...refusals,
    'locked true',
    'NAK',
    'NAK',
    'writable false',
    ...refusals,
    'NAK',
    'NAK',
  ]);
  expect(records).toEqual(['https://example.com/dreamlab', 'text “Hello from Dreamlab”']);
  expect(JSON.stringify(tag.traffic)).toMatch(/READ page 3.*WRITE page 2.*NAK/);
});

test('passwords, keys, access bits and scripted APDUs hold', async () => {
  const device = await startApp('phone@23', 'nfc', '.Uses$Password');
  expect(await touch(device, 'virtual:ntag213')).toEqual([
    '0004040201000F03',
    '0A',
    '0A',
    '0A',
    '0A',
    'NAK',
    'NAK',
    'BEEF',
    '0A',
    'CAFEF00D',
    '00000000',
    'NAK',
  ]);
  await device.launch('.Uses$Purse');
  expect(await touch(device, 'virtual:mifare-classic-4k')).toEqual([
    '4096 40 256',
    'false true',
    '000000000000FF078069FFFFFFFFFFFF',
    '46000000B9FFFFFF4600000008F708F7',
    'key A may not add',
    '71 00000000000008778F69000000000000',
    'IOException',
  ]);
  await device.launch('.Uses$Card');
  const card = tagFile({
    tag: 'nfc-b',
    uid: '01:02:03:04',
    apdus: [{ command: '00A4040005 F222222222', response: '1234 9000' }],
  });
  expect(await touch(device, card)).toEqual(['01020304 false', '12349000', '6A82', '6E00']);
});

test.each([
  [32, 'IOException'],
  [33, 'SecurityException'],
])(
  'on level %i a tag that leaves or stalls is lost, and its old Tag throws %s',
  async (level, thrown) => {
    const device = await startApp(`phone@${level}`, 'nfc', '.Uses$Poll');
    const tag = await device.attach('virtual:ntag213');
    await tag.setFaults(level === 32 ? { stalled: true } : { outOfRange: true }, 1000);
    expect(device.log('nfc')).toEqual(['connected', 'TagLostException']);
    await tag.detach();
    expect(await touch(device, 'virtual:ntag215')).toEqual([thrown]);
  },
);

test.each([
  [
    9,
    [
      'ByTag TAG_DISCOVERED null 2',
      'ByTag TAG_DISCOVERED null 0',
      'ByTag TAG_DISCOVERED null 1',
      'ByTag TAG_DISCOVERED null 2',
    ],
  ],
  [
    13,
    [
      'ByLink NDEF_DISCOVERED https://example.com/dreamlab 2',
      'ByTechnology TECH_DISCOVERED null 0',
      'ByTag TAG_DISCOVERED null 1',
      'ByTag TAG_DISCOVERED null 2',
    ],
  ],
  [
    14,
    [
      'ByLink NDEF_DISCOVERED https://example.com/dreamlab 2',
      'ByTechnology TECH_DISCOVERED null 0',
      'ByTag TAG_DISCOVERED null 1',
      'Main MAIN null 0',
    ],
  ],
])(
  'level %i dispatches by content, technology and application record as it should',
  async (level, lines) => {
    const device = await startDevice(`phone@${level}`);
    await device.install('nfc');
    const tags = [
      'virtual:ntag213',
      'virtual:mifare-classic',
      tagFile({ tag: 'nfc-v', records: [{ text: 'a' }] }),
      tagFile({ records: [{ text: 'a' }, { app: 'test.nfc' }] }),
    ];
    for (const tag of tags) {
      await touch(device, tag);
      await device.press(Key.BACK);
    }
    expect(device.log('found')).toEqual(lines);
  },
);

test('the user chooses among several activities, or declines', async () => {
  const device = await startApp('phone@19', 'nfc', '.Found$Asker');
  await device.view('Open with');
  await device.press(Key.BACK);
  expect(device.log('nfc')).toEqual(['result 7 0']);
  await device.attach(tagFile({ records: [{ uri: 'https://both.example' }] }));
  await device.view('By link');
  expect(device.log('found')).toEqual([]);
  await device.tap('Rival');
  expect(device.log('found')).toEqual(['Rival NDEF_DISCOVERED https://both.example 1']);
});

test('reader mode takes its radios only, off the main thread, while its activity is in front', async () => {
  const device = await startApp('phone@19', 'nfc', '.Found$ReaderMode');
  expect(await touch(device, 'virtual:felica')).toEqual([]);
  expect(await touch(device, 'virtual:ntag213')).toEqual([
    'TAG: Tech [android.nfc.tech.NfcA, android.nfc.tech.MifareUltralight], main=false',
  ]);
  expect(device.log('found')).toEqual([]);
  await device.press(Key.HOME);
  expect(await touch(device, 'virtual:felica', 'found')).toHaveLength(1);
});

test('a tag is noticed only once the screen is on', async () => {
  const device = await startApp('phone@19', 'nfc');
  await device.press(POWER_KEY);
  await device.attach('virtual:ntag213', { millis: 2000 });
  expect(device.log('found')).toHaveLength(1);
  await device.press(POWER_KEY);
  await device.advance(2000);
  expect(device.log('found').at(-1)).toMatch(/^ByLink/);
});

test('two devices that share a tag both read it', async () => {
  const devices = [await startApp('phone@10', TAG_READER), await startApp('phone@34', TAG_READER)];
  const tag = await devices[0].attach('virtual:ntag213', { millis: 0 });
  await tag.attach(devices[1], { millis: 3000 });
  for (const device of devices) expect(await device.texts()).toContain('Hello from Dreamlab');
});

test('a television has no adapter, and says why it ignores a tag', async () => {
  const device = await startApp('tv@23', 'nfc', '.Found$ReaderMode');
  await device.attach('virtual:ntag213');
  expect(device.log('nfc')).toEqual(['adapter false']);
  expect(device.log('NfcService')).toEqual([expect.stringContaining('has no NFC')]);
});

test('a push goes at once on 13, at a touch from 14, and not at all on 34', async () => {
  const receiver = await startApp('phone@19', TAG_READER);
  const meet = async (level) => {
    const sender = await startApp(`phone@${level}`, 'nfc', '.Found$Pusher');
    return { sender, link: await linkDevices(receiver, sender, 'nfc') };
  };
  await (await meet(13)).link.detach();
  expect(await receiver.texts()).toContain('https://example.com/old');
  const { sender, link } = await meet(14);
  expect(await receiver.texts()).not.toContain('https://example.com/new');
  await sender.tap('Touch to beam');
  expect(await receiver.texts()).toContain('https://example.com/new');
  expect(sender.log('nfc')).toEqual(['pushed, main=false']);
  await link.detach();
  expect((await meet(34)).sender.log('NfcService')).toEqual([
    expect.stringContaining('no NDEF push'),
  ]);
});

test('ApiDemos counts tags in the foreground, and is started by its tech filter', async () => {
  const device = await startApp('phone@18', API_DEMOS, '.nfc.ForegroundDispatch');
  await touch(device, tagFile({ records: [{ mime: 'a/b', hex: '01' }] }));
  expect((await device.texts()).join()).toMatch(/Discovered tag 1 .*NDEF_DISCOVERED typ=a\/b/);
  await device.press(Key.HOME);
  await touch(device, 'virtual:felica');
  expect(device.status.foreground).toMatch(/TechFilter$/);
  expect((await device.texts()).join()).toMatch(/Discovered tag 1 .*TECH_DISCOVERED/);
});

test.each([10, 34])('the tag reader shows a tag and writes to it on level %i', async (level) => {
  const device = await startApp(`phone@${level}`, TAG_READER);
  const tag = await device.attach('virtual:ntag213', { millis: 2000 });
  expect(await device.texts()).toEqual(
    expect.arrayContaining(['Hello from Dreamlab', '51 of 137 bytes used']),
  );
  await device.tap('#draft');
  await device.type('Olá');
  await device.tap('Write');
  expect((await tag.control({ type: 'read' })).records).toEqual(['text “Olá”']);
  await tag.detach();
  await device.tap('Write');
  expect(await device.texts()).toContain('The tag is gone. Hold it to the device again.');
});

test.each([
  [{ tag: 'ntag999' }, /tag.*ntag213/],
  [{ uid: '0102' }, /uid: NTAG213 has a UID of 7 bytes, not 2/],
  [
    { records: [{ text: 'a'.repeat(200) }] },
    /records: The message has 207 bytes, and the tag holds 137/,
  ],
  [{ records: [{ url: 'a' }] }, /records.*expected a record/],
  [{ memory: { 45: '00' } }, /memory.45: NTAG213 ends at 44/],
  [{ apdus: [] }, /only iso-dep and nfc-b/],
])('a tag file with %j is refused', async (keys, message) => {
  const device = await startDevice('phone@19');
  await expect(device.attach(tagFile(keys))).rejects.toThrow(message);
});
