import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { describeStep } from '@shared/steps/describe';
import { descendants } from '@shared/views';
import { BUNDLED_PROFILES } from '../../src/main/lab/device-spec';
import { openLab, temporaryFolder } from '../support/lab';

const [OLD, TABLET] = ['phone@10', 'tablet@34'];

const soon = (check) => vi.waitFor(check, { timeout: 10_000, interval: 30 });

/** A bench as it was saved before there was mirroring. */
function earlierBench() {
  const home = temporaryFolder();
  const devices = [OLD, TABLET].map((spec) => {
    const [name, level] = spec.split('@');
    const profile = BUNDLED_PROFILES.find((each) => each.name === name);
    return { profile, level: Number(level), rotation: 0, running: null, files: [] };
  });
  mkdirSync(join(home, 'bench'));
  const index = { version: 1, featured: null, apps: [], devices };
  writeFileSync(join(home, 'bench/bench.json'), JSON.stringify(index));
  return home;
}

test('input on one device becomes a step, and reaches the same view on another', async () => {
  const { lab, client, home } = await openLab(earlierBench());
  const records = [];
  lab['bench'].on('record', (record) => records.push(record));
  await client.install('test/apps/mirror/app.apk');
  await soon(() => expect(client.names).toEqual([OLD, TABLET]));

  const of = (name, type) =>
    records.filter((each) => each.type === type && each.device === client.device(name).id);
  const did = (name) =>
    of(name, 'log').flatMap(({ lines }) =>
      lines.filter(({ tag }) => tag === 'Did').map((line) => line.message),
    );
  const bothDid = (what) =>
    soon(() => expect([did(OLD).at(-1), did(TABLET).at(-1)]).toEqual([what, what]));
  const input = (name, input) =>
    client.ask({ type: 'input', device: client.device(name).id, input });
  const spot = async (name, label, across = 0.5) => {
    const { bounds } = await soon(async () => {
      const windows = await client.ask({ type: 'inspect', device: client.device(name).id });
      const view = windows
        .flatMap(({ root }) => descendants(root))
        .findLast(
          (each) =>
            each.visible && [each.text, each.description, each.id?.split('/')[1]].includes(label),
        );
      expect(view, label).toBeDefined();
      return view;
    });
    return {
      x: bounds.left + (bounds.right - bounds.left) * across,
      y: (bounds.top + bounds.bottom) / 2,
    };
  };
  const touch = (name, action, point) => input(name, { type: 'touch', action, ...point });
  const tap = async (name, label) => {
    const point = await spot(name, label);
    for (const action of ['down', 'up']) await touch(name, action, point);
  };
  const press = async (name, keyCode) => {
    for (const action of ['down', 'up']) await input(name, { type: 'key', action, keyCode });
  };
  const says = (name, text) => soon(() => expect(client.device(name).missedStep).toBe(text));

  // An earlier bench does not mirror, but its steps are recorded, each with the views after it.
  await spot(OLD, 'Rows');
  await tap(TABLET, 'Button 1');
  await soon(() => expect(of(TABLET, 'views').at(-1)?.after).toBe(of(TABLET, 'step')[1].number));
  expect([did(OLD), did(TABLET)]).toEqual([[], ['Button 1']]);
  expect(of(TABLET, 'step').map(({ step }) => describeStep(step))).toEqual([
    'Launch test.mirror',
    'Tap "Button 1"',
  ]);
  expect(of(OLD, 'step').map(({ number }) => number)).toEqual([of(TABLET, 'step')[0].number]);

  await client.ask({ type: 'mirror', on: true });
  await tap(TABLET, 'Delete');
  await bothDid('Delete Bob');
  await tap(TABLET, 'Button 4');
  await bothDid('Button 4');
  expect(of(OLD, 'step').at(-1).number).toBe(of(TABLET, 'step').at(-1).number);
  await tap(TABLET, 'Tablets only');
  await says(OLD, 'Not found: "Tablets only"');
  expect(of(OLD, 'step').at(-1).missed).toBe('Not found: "Tablets only"');

  await tap(TABLET, 'name');
  await press(TABLET, 29);
  await input(TABLET, { type: 'text', text: 'ñx' });
  await press(TABLET, 67);
  await client.view(OLD, 'name', { text: 'añ' });
  await says(OLD, null);
  expect(of(OLD, 'step').at(-3).step).toMatchObject({ type: 'text', text: 'a' });

  // The tablet's slider moves before the finger lifts.
  await touch(OLD, 'down', await spot(OLD, 'volume', 0.1));
  for (const across of [0.3, 0.5, 0.75])
    await touch(OLD, 'move', await spot(OLD, 'volume', across));
  await client.view(TABLET, 'Loud');
  await touch(OLD, 'up', await spot(OLD, 'volume', 0.75));
  await bothDid('volume 3');

  const held = await spot(OLD, 'Camera');
  await touch(OLD, 'down', held);
  await bothDid('long Camera');
  await touch(OLD, 'up', held);

  // A dialog on one level, and a drop-down on the other.
  await tap(OLD, 'planets');
  await tap(OLD, 'Mars');
  await soon(async () => expect(await client.find(TABLET, 'Mercury')).toBeUndefined());
  await client.view(TABLET, 'Mars');

  // A button of the tablet's bar is in the phone's menu, and its overflow is behind "More".
  await tap(TABLET, 'Item 2');
  await bothDid('Item 2');
  await tap(TABLET, 'More options');
  await tap(TABLET, 'Item 8');
  await bothDid('Item 8');
  await press(OLD, 82);
  await tap(OLD, 'Item 1');
  await bothDid('Item 1');

  // Only the tablet asks for the permission, and nothing answers for the user.
  await tap(OLD, 'Camera');
  await spot(TABLET, 'Only this time');
  await tap(OLD, 'Dialog');
  await says(TABLET, 'A permission dialog is in the way of "Dialog"');
  await tap(TABLET, 'Only this time');
  await soon(() => expect(did(TABLET).at(-1)).toBe('granted'));

  // Back out of a dialog that the phone lacks leaves the phone's activity alone.
  await tap(TABLET, 'Dialog');
  await spot(TABLET, 'OK');
  await tap(TABLET, 'Back');
  await says(OLD, 'No dialog or menu is open');
  await tap(OLD, 'Rows');
  await tap(OLD, 'Row 2');
  await bothDid('Row 2');
  await input(OLD, { type: 'wheel', ...(await spot(OLD, 'Row 2')), horizontal: 0, vertical: -5 });
  await soon(async () => expect(await client.find(TABLET, 'Row 1')).toBeUndefined());
  await tap(OLD, 'Back');
  await client.view(TABLET, 'Mars');

  await client.ask({ type: 'mirror', device: client.device(OLD).id, on: false });
  const steps = of(OLD, 'step').length;
  await tap(TABLET, 'Button 2');
  await soon(() => expect(of(TABLET, 'views').at(-1).after).toBe(of(TABLET, 'step').at(-1).number));
  expect(of(OLD, 'step')).toHaveLength(steps);

  await lab.close();
  expect(JSON.parse(readFileSync(join(home, 'bench/bench.json'), 'utf8'))).toMatchObject({
    mirroring: true,
    devices: [{ unmirrored: true }, {}],
  });
}, 90_000);
