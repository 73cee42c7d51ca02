/** What a person did on the bench, taken again as a flow and on another device. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { BUNDLED_PROFILES } from '../../src/main/lab/device-spec';
import { dreamlab, run } from '../support/command';
import { openLab, temporaryFolder } from '../support/lab';

const APP = 'test/apps/flows/app.apk';
const PHONE = 'phone@18';
const AWKWARD = 'a+b (${HOME}): "no" #1';
const TYPED = '- ${x}: \\${y} #é';

function benchOfOne() {
  const home = temporaryFolder();
  const phone = { profile: BUNDLED_PROFILES[0], level: 18, rotation: 0, running: null, files: [] };
  mkdirSync(join(home, 'bench'));
  const index = { version: 1, featured: null, apps: [], devices: [phone] };
  writeFileSync(join(home, 'bench/bench.json'), JSON.stringify(index));
  return home;
}

const replay = async (...args) =>
  JSON.parse((await dreamlab('replay', ...args, '--json')).stdout).runs;

test('a live session passes as a flow, and is retargeted from its own storage', async () => {
  const { client, home } = await openLab(benchOfOne());
  await client.install(APP);
  const { id: device } = client.device(PHONE);
  const input = (given) => client.ask({ type: 'input', device, input: given });
  const tap = async (label) => {
    const { left, top, right, bottom } = (await client.view(PHONE, label)).bounds;
    for (const action of ['down', 'up'])
      await input({ type: 'touch', action, x: (left + right) / 2, y: (top + bottom) / 2 });
    await sleep(500);
  };
  await tap('Add');
  await client.view(PHONE, 'Count 10');
  await tap('field');
  await input({ type: 'text', text: TYPED });
  await client.view(PHONE, TYPED);
  await tap(AWKWARD);
  await client.view(PHONE, 'Chose 0');
  const save = async () => join(home, 'sessions', await client.ask({ type: 'saveLastMinute' }));
  const session = await save();

  const flow = join(home, 'flow.yaml');
  expect((await dreamlab('export', session, '--out', flow)).stderr).toBe('');
  expect(readFileSync(flow, 'utf8')).toContain('text: Add\n    index: 1');
  expect(readFileSync(flow, 'utf8')).not.toContain('scrollUntilVisible');
  const { runs } = await run(APP, '--device', 'tablet@28', '--flow', flow);
  expect(runs).toMatchObject([{ outcome: 'ok', error: null }]);
  expect(runs[0].texts).toEqual(expect.arrayContaining(['Chose 0', TYPED]));

  await client.ask({ type: 'restartDevice', device });
  await client.view(PHONE, 'Count 0');
  await tap('Row 2');
  const [first, second] = await replay(await save(), '--device', 'phone@28', '--apk', APP);
  expect(first).toMatchObject({ outcome: 'ok', difference: null, identical: true });
  expect(second).toMatchObject({ outcome: 'ok', difference: null, identical: true });
  expect(second.texts).toEqual(
    expect.arrayContaining(['Chose 2', expect.stringMatching(/^start 2, camera true/)]),
  );
});
