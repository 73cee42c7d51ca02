import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { ANY_DEVICE, Apk } from '@apk/Apk';
import { installRefusal } from '@rules/install';
import { storedApps } from '../../src/main/lab/retarget/new-build';
import { dreamlab, run, scratchFile } from '../support/command';
import { startDevice } from '../support/device';
import { BASE, protobuf, split, splitSet } from '../support/splits';

const chosen = (set: Uint8Array, device: object) =>
  new Apk(set, { ...ANY_DEVICE, ...device }).merged.parts.map(({ path }) => path).join(' ');

function refusal(set: Uint8Array, level: number) {
  const apk = new Apk(set).atLevel(level);
  const refused = installRefusal(apk, apk.manifest, level);
  return refused && `${refused.code}: ${refused.reason}`;
}

/** An APK with some bytes of its compiled manifest replaced. */
function patched(apk: Uint8Array, from: Buffer, to: Buffer) {
  const files = unzipSync(apk);
  const manifest = Buffer.from(files['AndroidManifest.xml']);
  manifest.set(to, manifest.indexOf(from));
  return zipSync({ ...files, 'AndroidManifest.xml': manifest });
}
const wide = (text: string) => Buffer.from(text, 'utf16le');
const integer = (value: number) => Buffer.from([8, 0, 0, 0x10, value, 0, 0, 0]);

test('a device merges the splits that suit it, and chooses again when it changes', async () => {
  const device = await startDevice('phone@28');
  const obb = 'Android/obb/lab.splits/main.7.lab.splits.obb';
  const set = splitSet({ 'manifest.json': Buffer.from('{}'), [obb]: Buffer.from('levels') });
  const { app } = await device.handle.send({ type: 'install', apk: set });
  device.package = app.package;
  await device.launch();
  await device.launch('.extra.Extra');
  expect(device.log('splits')).toEqual([
    'Hello ff00ff00',
    'base has code true',
    '[config.xhdpi_v4, extra]',
    '[config.xhdpi_v4, extra]',
    'split_config.xhdpi_v4.apk 3',
    'split_extra.apk 7',
    'lab.splits:drawable/patch',
    'base raw',
    'From the feature',
    'extra raw',
    '[base.txt, extra.txt]',
  ]);
  const { files } = device;
  expect(files.map(({ path }) => path)).toContain(`/storage/emulated/0/${obb}`);
  expect(storedApps(files).map(({ apk }) => set.equals(apk))).toEqual([true]);

  const changed = await startDevice('phone@28', { files, locale: 'fr-FR', density: 160 });
  changed.package = app.package;
  await changed.launch();
  expect(changed.log('splits').slice(0, 3)).toEqual([
    'Bonjour ff0000ff',
    'base has code true',
    '[config.fr, config.mdpi_v4, extra]',
  ]);
  const paths = () => changed.files.map(({ path }) => path).join();
  expect(paths()).not.toContain('xhdpi');
  await changed.handle.send({ type: 'uninstall', package: app.package });
  await changed.advance();
  expect(paths()).not.toContain('lab.splits');
});

test('toc.pb decides among standalones and splits, and leaves on-demand modules out', () => {
  const from = (level: number) => ({ 1: { 1: { 1: { 1: level } } } });
  const module = (metadata: object, ...paths: string[]) => ({
    1: metadata,
    2: paths.map((path) => ({ 2: path })),
  });
  const standalone = (path: string, alias: number) => ({
    1: { ...from(14), 3: { 1: { 1: alias } } },
    2: module({ 1: 'base' }, path),
  });
  const base = module({ 1: 'base', 6: 1 }, 'base.apk', 'mdpi.apk', 'xhdpi.apk', 'de.apk');
  const variants = [
    standalone('low.apk', 3),
    standalone('high.apk', 6),
    { 1: from(21), 2: [base, module({ 6: 1, 5: from(26) }, 'extra.apk')], 3: 2 },
    { 1: from(29), 2: [module({}, 'base_2.apk'), module({ 6: 2 }, 'extra.apk')], 3: 3 },
  ];
  const toc = protobuf({ 1: variants, 4: 'lab.splits' });
  const set = splitSet({ 'toc.pb': toc, 'low.apk': BASE, 'high.apk': BASE, 'base_2.apk': BASE });
  expect(chosen(set, { version: 19, density: 120 })).toBe('low.apk');
  expect(chosen(set, { version: 19, density: 480 })).toBe('high.apk');
  expect(chosen(set, { version: 21, density: 240, language: 'de' })).toBe(
    'base.apk de.apk xhdpi.apk',
  );
  expect(chosen(set, { version: 26, density: 160 })).toBe('base.apk mdpi.apk extra.apk');
  expect(chosen(set, { version: 34 })).toBe('base_2.apk');
  expect(refusal(set, 19)).toBeNull();
  expect(() => new Apk(splitSet({ 'toc.pb': toc.subarray(0, 30) }))).toThrow('toc.pb is damaged');
  expect(() => new Apk(splitSet({ 'toc.pb': toc }))).toThrow('has no low.apk');
});

test.each([
  [{ 'base.apk': null }, 'no base APK'],
  [{ 'again.apk': BASE }, 'are both the base APK'],
  [{ 'again.apk': split('fr') }, 'are both the split config.fr'],
  [{ 'fr.apk': patched(split('fr'), wide('lab.'), wide('bal.')) }, 'the package "bal.splits"'],
  [{ 'fr.apk': patched(split('fr'), integer(7), integer(8)) }, '"fr.apk" has the version code 8'],
  [{ 'fr.apk': patched(split('fr'), wide('config'), wide('../../')) }, 'not a valid name'],
])('a set that is not one app is refused (%#)', (changes, cause) => {
  expect(refusal(splitSet(changes), 28)).toMatch(/^INSTALL_FAILED_INVALID_APK: /);
  expect(refusal(splitSet(changes), 28)).toContain(cause);
});

test('a base that requires splits does not install alone from level 29', () => {
  // The id of versionCode, whose value is not 0, becomes that of isSplitRequired.
  const base = patched(BASE, Buffer.from('1b020101', 'hex'), Buffer.from('91050101', 'hex'));
  expect(refusal(base, 28)).toBeNull();
  expect(refusal(base, 29)).toMatch(/^INSTALL_FAILED_MISSING_SPLIT: /);
});

test('the command line checks, runs, records and replays a set', async () => {
  const file = scratchFile('app.xapk', splitSet());
  const checked = await dreamlab('check', file, '--json', '--device=phone@19', '--device=phone@21');
  expect(JSON.parse(checked.stdout).apps[0].devices).toMatchObject([
    { install: 'INSTALL_FAILED_OLDER_SDK', reasons: [expect.stringContaining('split APKs')] },
    { install: 'ok' },
  ]);
  const session = `${file}.dreamlab`;
  const { runs } = await run(
    file,
    '--device=phone@21',
    '--activity=.extra.Extra',
    '--record',
    session,
  );
  expect(runs).toMatchObject([
    { outcome: 'ok', texts: expect.arrayContaining(['From the feature']) },
  ]);
  const replayed = await dreamlab('replay', session, '--json');
  expect(JSON.parse(replayed.stdout).runs).toMatchObject([{ outcome: 'ok', identical: true }]);
});
