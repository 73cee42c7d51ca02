import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BenchFolder } from '../../src/main/lab/bench/BenchFolder';
import { parseDeviceSpec } from '../../src/main/lab/device-spec';
import { scratchFile, scratchFolder } from '../support/command';
import { eventually, NOTEPAD, openLab, repacked } from '../support/lab';

const NEWER = 'test/apps/configuration/app.apk';
const OLDER = 'test/apps/configuration-older/app.apk';
const APP = 'test.configuration';
const KIOSK = { name: 'Café kiosk', form: 'tablet', width: 1024, height: 600, dpi: 160 };
const SETTINGS = { locale: 'de-DE', fontScale: 1.25, density: 200 };
const PROFILE = { ...KIOSK, ...SETTINGS, orientation: 'portrait' };

async function emptyHome() {
  const home = scratchFolder();
  await new BenchFolder(join(home, 'bench')).write({ featured: null, apps: [], devices: [] });
  return home;
}

const text = JSON.stringify({ ...PROFILE, locale: 'de_de', level: 21 }, null, 2);
const utf16 = (string: string) => Buffer.from(string, 'utf16le');

test.each([
  ['UTF-8', text],
  ['a byte-order mark', `\ufeff${text}`],
  ['CRLF', text.replaceAll('\n', '\r\n')],
  ['UTF-16 LE', utf16(`\ufeff${text}`)],
  ['UTF-16 BE', utf16(`\ufeff${text}`).swap16()],
  ['UTF-16 with no mark', utf16(text)],
  ['decomposed accents', text.normalize('NFD')],
])('a profile file with %s gives the same device', async (_, contents) => {
  expect(await parseDeviceSpec(scratchFile('écran 1.json', contents))).toEqual({
    profile: PROFILE,
    level: 21,
  });
});

test.each([
  [{ locale: 'German' }, 'locale: must be a language tag'],
  [{ fontScale: '1,5' }, 'fontScale: must be a number from 0.5 to 3'],
  [{ density: 900 }, 'density: must be at most 600'],
  [{ orientation: 'up' }, 'orientation: must be portrait or landscape'],
])('a profile with %o is refused by its field', async (fields, message) => {
  const path = scratchFile('bad.json', JSON.stringify({ ...KIOSK, ...fields }));
  await expect(parseDeviceSpec(`${path}@21`)).rejects.toThrow(
    `${path} is not a profile: ${message}`,
  );
});

test('profiles are made, renamed, imported and deleted, and none takes the place of another', async () => {
  const home = await emptyHome();
  const folder = join(home, 'profiles');
  mkdirSync(folder);
  writeFileSync(join(folder, 'wall.json'), '{"width":');
  const { client, lab } = await openLab(home);
  expect(client.bench.notices[0].text).toContain('wall.json is not a profile');
  const save = (profile, replaces?) => client.ask({ type: 'saveProfile', profile, replaces });

  expect(await save(KIOSK)).toEqual({ profile: KIOSK, error: null });
  expect((await save(KIOSK)).error).toBe('Not saved: there is already a profile "Café kiosk"');
  expect((await save({ ...KIOSK, name: 'phone' }, 'phone')).error).toContain('can only be copied');
  expect((await save({ ...KIOSK, width: 5 }, KIOSK.name)).error).toContain(
    'width: must be a whole number',
  );
  const imported = await client.ask({
    type: 'importProfile',
    name: 'a.json',
    bytes: utf16(`\ufeff${text}`),
  });
  expect(imported.profile).toEqual({ ...PROFILE, name: 'Café kiosk 2', level: 21 });
  await save({ ...KIOSK, name: '../renamed' }, KIOSK.name);
  await save({ ...KIOSK, name: 'wall' });
  await client.ask({ type: 'deleteProfile', name: 'wall' });
  await lab.close();
  expect(readdirSync(folder).sort()).toEqual(['Café-kiosk-2.json', 'Café-kiosk.json', 'wall.json']);
  expect(readFileSync(join(folder, 'wall.json'), 'utf8')).toBe('{"width":');

  const again = await openLab(home);
  expect(again.client.bench.profiles.map(({ name }) => name)).toEqual([
    'phone',
    'tablet',
    'tv',
    '../renamed',
    'Café kiosk 2',
  ]);
});

test('a twin keeps its build through updates, and builds and settings outlast a restart', async () => {
  const first = await openLab(await emptyHome());
  let { client } = first;
  const greets = (...wanted: string[]) =>
    eventually(async () => {
      const screens = client.bench.devices.map(({ id }) =>
        client.ask({ type: 'inspect', device: id }),
      );
      const greetings = (await Promise.all(screens)).map(
        (each) => /"(Hi|H[ae]llo)"/.exec(JSON.stringify(each))?.[1],
      );
      expect(greetings).toEqual(wanted);
    });
  await client.ask({ type: 'saveProfile', profile: PROFILE });
  const device = await client.ask({ type: 'addDevice', profile: PROFILE.name, level: 23 });
  await client.install(OLDER);
  await greets('Hi');
  await client.install(NEWER);
  await greets('Hallo');
  expect(client.bench.devices[0].status).toMatchObject({ settings: SETTINGS, rotation: 1 });
  const [newer, older] = client.bench.apps[0].builds;
  expect([newer.versionName, older.versionName]).toEqual(['2.0', '1.0']);

  const compare = (build) => client.ask({ type: 'compareBuild', device, package: APP, build });
  await expect(compare(newer.build)).rejects.toThrow(
    'The device already has that build of Greeter',
  );
  await expect(compare({ name: 'n.apk', apk: readFileSync(NOTEPAD) })).rejects.toThrow(
    `n.apk is a build of test.notepad, and not of ${APP}`,
  );
  await compare(older.build);
  await greets('Hallo', 'Hi');
  await client.ask({ type: 'configure', device, settings: { locale: 'en-GB' } });
  await client.ask({
    type: 'install',
    name: 'third.apk',
    apk: repacked(NEWER, { 'assets/a': new Uint8Array(1) }),
  });
  await greets('Hello', 'Hi');
  await first.lab.close();

  ({ client } = await openLab(first.home));
  const { builds } = client.bench.apps[0];
  expect(builds.slice(1)).toEqual([newer, older]);
  await greets('Hello', 'Hi');
  expect(client.bench.devices.map(({ status }) => status.apps[0].build)).toEqual([
    builds[0].build,
    older.build,
  ]);
  await client.ask({
    type: 'pinBuild',
    device: client.bench.devices[1].id,
    package: APP,
    build: null,
  });
  await greets('Hello', 'Hallo');
});

test('a bench saved before devices had settings or builds opens whole', async () => {
  const home = scratchFolder();
  cpSync('test/lab/saved/bench-format-1', join(home, 'bench'), { recursive: true });
  const { client, warnings } = await openLab(home);
  await client.view('phone@18', 'milk');
  await client.view('tablet@25', 'edit', { text: '' });
  expect(client.device('tablet@25').status).toMatchObject({
    rotation: 1,
    settings: { locale: 'en-US', fontScale: 1, density: 160 },
  });
  expect(client.bench.apps).toEqual([{ package: 'test.notepad', label: 'Notepad <b>' }]);
  expect(warnings).toEqual([]);
});
