import { expect, test } from 'vitest';
import { treeDifference } from '@shared/inspection/tree-difference';
import { viewAt, viewRows } from '@shared/inspection/view-rows';
import { Key, startApp } from '../support/device';

const OLDER = 'configuration-older';

async function configure(device, settings) {
  await device.handle.send({ type: 'configure', settings });
  await device.advance();
  return device.log('Activity').at(-1);
}

const heightOf = ({ bounds }) => bounds.bottom - bounds.top;
const rowsOf = async (device) => viewRows(await device.handle.send({ type: 'inspect' }));

test('a change of settings recreates an activity with its state, or tells one that handles it', async () => {
  const device = await startApp('phone@28', 'configuration');
  await device.tap('#name');
  await device.type('Ada');
  const greeting = heightOf(await device.view('#greeting'));
  expect(await configure(device, { locale: 'de-DE' })).toBe(
    'recreated de_DE Hallo 1,5 sp=2.0 xhdpi xdpi=320.0',
  );
  expect(await device.texts()).toEqual(expect.arrayContaining(['Hallo', 'Ada']));
  expect(device.log('Broadcast')).toContain('android.intent.action.LOCALE_CHANGED');

  expect(await configure(device, { fontScale: 1.5 })).toMatch(/^recreated .* sp=3.0 xhdpi/);
  expect(heightOf(await device.view('#greeting')) / greeting).toBeCloseTo(1.5, 1);
  expect(device.log('Setting').at(-1)).toBe('1.5');
  expect(device.log('Changes')).toEqual(['2004', '40000000']);
  await configure(device, { fontScale: 1.5 });
  expect(device.log('Changes')).toHaveLength(2);

  await device.launch('.Main$LocaleOnly');
  expect(await configure(device, { locale: 'fr' })).toMatch(/^recreated fr Hello/);
  expect(device.log('Dreamlab').join()).toContain('locale-changes-layout-direction');

  // This one sets its own default locale, which lasts until the device's language changes.
  await device.launch('.Main$Keeper');
  expect(await configure(device, { density: 480, fontScale: 1 })).toBe(
    'told it_IT Hello 1,5 sp=3.0 xxhdpi xdpi=320.0',
  );
  expect(device.log('Broadcast').at(-1)).toBe('android.intent.action.CONFIGURATION_CHANGED');
  expect(await configure(device, { locale: 'de' })).toMatch(/^told de Hallo/);
  expect(device.log('View').at(-1)).toBe('de 1.0');
  const bar = (await device.handle.send({ type: 'inspect' })).find(
    ({ title }) => title === 'Status bar',
  );
  expect(heightOf(bar.root)).toBe(72);
  expect(device.status.settings).toEqual({ locale: 'de', fontScale: 1, density: 480 });
});

test('before level 17, an activity need only handle the locale', async () => {
  const device = await startApp('phone@16', 'configuration', '.Main$LocaleOnly');
  expect(await configure(device, { locale: 'de-DE' })).toMatch(/^told de_DE Hallo/);
});

test('a new density kills an old app in the background, which comes back as it was', async () => {
  const device = await startApp('phone@28', OLDER);
  await device.tap('#name');
  await device.type('Ada');
  await device.press(Key.HOME);
  await configure(device, { density: 240 });
  const { processes } = await device.handle.send({ type: 'processes' });
  expect(processes.map(({ name }) => name)).not.toContain('test.configuration');
  await device.tap('Greeter');
  expect(device.log('Activity').at(-1)).toMatch(/^recreated .* sp=1.5/);
  expect(await device.texts()).toContain('Ada');
});

test('view trees differ by their build, and not by size or theme', async () => {
  const [phone, tablet] = await Promise.all(
    ['phone@10', 'tablet@28'].map((spec) => startApp(spec, 'configuration')),
  );
  expect(await phone.view('#greeting')).toMatchObject({
    className: 'test.configuration.Main$Greeting',
    platformClass: 'android.widget.TextView',
    clickable: false,
    scrollable: false,
  });
  expect(await phone.view('#name')).toMatchObject({
    hint: 'Name',
    password: false,
    focusable: true,
  });
  expect(await phone.view('#secret')).toMatchObject({ hint: null, password: true });
  expect(await phone.view('#list')).toMatchObject({ scrollable: true });

  const rows = await rowsOf(phone);
  const send = await phone.view('Send');
  expect(viewAt(rows, send.bounds.left + 5, send.bounds.top + 5).view).toEqual(send);
  expect(await tablet.texts()).toContain('Row 9');
  expect(await phone.texts()).not.toContain('Row 9');
  expect(treeDifference(rows, await rowsOf(tablet)).count).toBe(0);

  await tablet.install(OLDER);
  await tablet.launch();
  const { marks, count } = treeDifference(rows, await rowsOf(tablet));
  expect([...marks].map(([{ view }, mark]) => `${view.text}: ${mark}`)).toEqual([
    'Hello: text',
    'Send: enabled',
    'Remember <b>me: only',
    'Hi: text',
    'Send: enabled',
  ]);
  expect(count).toBe(3);
});
