import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BenchFolder } from '../../src/main/lab/bench/BenchFolder';
import { eventually, NOTEPAD, openLab, temporaryFolder } from '../support/lab';

const profile = { name: 'phone', form: 'phone', width: 720, height: 1280, dpi: 320 } as const;

/** A home whose bench has one device, with Notepad to install and start. */
async function smallHome() {
  const home = temporaryFolder();
  const running = { kind: 'activity', package: 'test.notepad' } as const;
  await new BenchFolder(join(home, 'bench')).write({
    featured: running,
    apps: [{ package: 'test.notepad', label: 'Notepad', apk: readFileSync(NOTEPAD) }],
    devices: [{ profile, level: 19, rotation: 0, running, files: [] }],
  });
  return home;
}

const notepadHash = createHash('sha256').update(readFileSync(NOTEPAD)).digest('hex');
const indexOf = (home: string) => join(home, 'bench', 'bench.json');

test('devices, apps and data are there after a restart, and equal files are stored once', async () => {
  const home = await smallHome();
  const contents = () => readdirSync(join(home, 'bench', 'contents'));
  const first = await openLab(home);
  const tablet = await first.client.ask({ type: 'addDevice', profile: 'tablet', level: 25 });
  await first.client.ask({ type: 'rotate', device: tablet, rotation: 1 });
  await first.client.view('phone@19', 'edit');
  const { id: device } = first.client.device('phone@19');
  await first.client.ask({ type: 'input', device, input: { type: 'text', text: 'milk' } });
  await first.client.view('phone@19', 'milk');
  await first.lab.close();
  expect(readFileSync(indexOf(home), 'utf8').split(notepadHash)).toHaveLength(4);
  expect(contents()).toContain(notepadHash);

  const { client, lab, warnings } = await openLab(home);
  expect(client.names).toEqual(['phone@19', 'tablet@25']);
  await client.view('phone@19', 'milk');
  await client.view('tablet@25', 'edit', { text: '' });
  expect(client.device('tablet@25').status.rotation).toBe(1);
  expect(warnings).toEqual([]);

  await client.ask({ type: 'uninstall', package: 'test.notepad' });
  await lab.close();
  expect(contents()).toEqual([]);
});

test.each([
  ['is damaged (bench.json is not JSON)', 'bench.json', '{"version":1,"dev'],
  ['is damaged (bench.json has no valid featured)', 'bench.json', '{"version":1}'],
  ['was written by a newer Dreamlab', 'bench.json', '{"version":2}'],
  ['is damaged (its copy of Notepad is changed)', `contents/${notepadHash}`, 'rot'],
])('a bench that %s is set aside whole', async (reason, file, text) => {
  const home = await smallHome();
  writeFileSync(join(home, 'bench', file), text);
  const { client, lab } = await openLab(home);
  const aside = join(
    home,
    readdirSync(home).find((name) => name.includes('set-aside')),
  );
  expect(client.bench.notices.map((notice) => notice.text)).toEqual([
    `The saved bench ${reason}, so this is a new one. It is kept in ${aside}`,
  ]);
  await lab.close();
  expect(readFileSync(join(aside, file), 'utf8')).toBe(text);
  expect(existsSync(join(aside, 'contents', notepadHash))).toBe(true);
  expect(JSON.parse(readFileSync(indexOf(home), 'utf8')).devices).toHaveLength(4);
});

test('a second lab works on a copy, and writes nothing', async () => {
  const home = await smallHome();
  const first = await openLab(home);
  const second = await openLab(home);
  expect(second.warnings).toEqual([expect.stringMatching(/^Another Dreamlab .* not saved/)]);
  await second.client.ask({ type: 'removeDevice', device: second.client.device('phone@19').id });
  await first.lab.close();
  const saved = readFileSync(indexOf(home), 'utf8');
  await second.lab.close();
  expect(readFileSync(indexOf(home), 'utf8')).toBe(saved);
  expect(JSON.parse(saved).devices).toHaveLength(1);
});

test('a save that fails is reported, and leaves the last one whole', async () => {
  const home = await smallHome();
  const saved = readFileSync(indexOf(home), 'utf8');
  mkdirSync(`${indexOf(home)}.partial`);
  const { warnings, lab } = await openLab(home);
  await eventually(() => expect(warnings).toHaveLength(1));
  await lab.close();
  expect(warnings).toEqual([expect.stringMatching(/^Cannot save the bench: EISDIR/)]);
  expect(readFileSync(indexOf(home), 'utf8')).toBe(saved);
});
