import { expect, test } from 'vitest';
import { Key } from '../support/device';
import { startProbe } from '../support/services';

test('a process is as important as the best of what it holds', async () => {
  const { device, run, wait, importance } = await startProbe(24);
  expect(await run('start Remote : processes')).toContain(
    '[lab.services 100, lab.services:remote 100]',
  );
  expect(await run('processes')).toEqual(['[lab.services 100, lab.services:remote 300]']);
  await run('start Remote : foreground');
  expect(await importance(':remote')).toBe('foreground service');
  await run('start Remote : background 1');
  await device.press(Key.HOME);
  expect([await importance(), await importance(':remote')]).toEqual(['cached', 'service']);
  await wait(31 * 60_000);
  expect(await importance(':remote')).toBe('cached');
});

test("a client lends its importance as the binding's flags say", async () => {
  const { device, run, importance } = await startProbe(29);
  const lent = {};
  for (const flags of ['0x1', '0x5', '0x9', '0x21', '0x41', '0xa1', '0x101']) {
    await run(`bind Remote flags=${flags}`);
    lent[flags] = await importance(':remote');
    await run('unbind');
  }
  expect(lent).toEqual({
    '0x1': 'visible',
    '0x5': 'perceptible',
    '0x9': 'foreground',
    '0x21': 'cached',
    '0x41': 'foreground',
    '0xa1': 'visible',
    '0x101': 'service',
  });
  await run('bind Remote');
  await device.press(Key.HOME);
  expect(await importance(':remote')).toBe('cached');
});

test('memory pressure trims, then kills cached processes, then started services', async () => {
  const { device, run, wait } = await startProbe(23);
  await run('start Remote mode=1', 'start Local : foreground', 'start Plain', 'stop Plain');
  await device.press(Key.HOME);
  let read = 0;
  const press = async (pressure) => {
    const { killed } = await device.handle.send({ type: 'lowMemory', pressure });
    await wait();
    const heard = device.log('Memory').slice(read);
    read += heard.length;
    return [killed, heard.sort()];
  };
  expect(await press('moderate')).toEqual([[], ['Local trim 20', 'Local trim 5', 'Remote trim 5']]);
  expect(await press('low')).toEqual([
    ['lab.services:plain'],
    ['Local low', 'Local trim 10', 'Remote low', 'Remote trim 10'],
  ]);
  expect(await press('critical')).toEqual([
    ['lab.services:remote'],
    ['Local low', 'Local trim 15'],
  ]);
  expect(await wait(1500)).toEqual(['Remote create', 'Remote start 2 flags=0 null']);
});

test('before level 14 there is only onLowMemory', async () => {
  const { device, run } = await startProbe(13);
  await run('start Local');
  await device.handle.send({ type: 'lowMemory', pressure: 'low' });
  await device.advance();
  expect(device.log('Memory')).toEqual(['Local low']);
});

test('a process that is not there cannot be killed', async () => {
  const { device } = await startProbe(23);
  expect(await device.handle.send({ type: 'killProcess', pid: 7 })).toEqual({
    error: 'No app has a process 7',
  });
});
