import { expect, test } from 'vitest';
import { Key, startApp } from '../support/device';

const [A, C, V, X] = [29, 31, 50, 52];
const [SHIFT, CONTROL] = [0x1, 0x1000];

test('spans, HTML, links and formats follow the documented rules', async () => {
  const device = await startApp('phone@23', 'text', '.Rules');
  expect(device.log('flags')).toEqual(['bc -1', 'bc> 1', '<bc 1', '<bc> 1']);
  expect(device.log('range')).toEqual(['setSpan (1 ... 5) ends beyond length 2']);
  expect(device.log('styled')).toEqual(['1 bold', '2 italic']);
  expect(device.log('html')).toEqual([
    'a < b c|d||e||',
    '<p dir="ltr">a &lt; <b>b </b><i><b>c</b></i><br>|<a href="http://x.test/?a&amp;b">d</a></p>|<p dir="ltr">e</p>|',
  ]);
  expect(device.log('links')).toEqual([
    'http://www.example.com',
    'https://a.example/b?c=1',
    'mailto:me@example.org',
    'tel:5551234567',
  ]);
  expect(device.log('patterns')).toEqual(['true false']);
  expect(device.log('utils')).toEqual(['a++b', 'y ^ x']);
  expect(device.log('format')).toEqual([
    'Sun, Sep 9 2001 at 1:46 AM',
    '1:02:05',
    '42 minutes ago',
    '1.5 KB',
    '2000-01-01T01:00:00.000Z',
  ]);
});

test('labels wrap, ellipsize, follow links and keep time', async () => {
  const device = await startApp('phone@28', 'text', '.Labels');
  expect(device.log('fitted')).toEqual(['1 line, 10 tenths']);
  expect(device.log('layout')).toEqual([
    'lines=3 fits=true words=true ellipsis=false',
    'lines=2 fits=true words=true ellipsis=true',
    'lines=1 fits=true words=true ellipsis=true',
  ]);
  // Android gives a line of 14sp Roboto 19dp with its font padding.
  const { top, bottom } = (await device.view('#middle')).bounds;
  expect(bottom - top).toBe(38);

  await device.advance(2000);
  expect((await device.view('#timer')).text).toBe('Took 00:02');

  const link = (await device.view('#link')).bounds;
  await device.tapAt(link.left + 10, link.top + 10);
  expect(device.log('link')).toEqual([]);
  await device.tap('#link');
  expect(device.log('link')).toEqual(['followed']);

  await device.tap('#power');
  expect((await device.view('#power')).checked).toBe(true);
  const power = (await device.view('#power')).bounds;
  await device.drag([power.right - 20, power.top + 20], [power.right - 200, power.top + 20]);
  expect((await device.view('#power')).checked).toBe(false);
});

test('a field takes keys, selections and the clipboard, and tells its watcher', async () => {
  const device = await startApp('phone@19', 'text');
  const name = async () => (await device.view('#name')).text;
  await device.tap('#name');
  await device.press(A, SHIFT);
  expect(device.log('watch')).toEqual(["before '' 0 0 1", "on 'A' 0 0 1", "after 'A'"]);
  await device.type('da 😀');
  await device.press(Key.DEL);
  expect(await name()).toBe('Ada ');
  await device.press(Key.LEFT);
  await device.press(Key.LEFT, SHIFT);
  await device.press(X, CONTROL);
  expect(await name()).toBe('Ad ');
  await device.press(A, CONTROL);
  await device.press(C, CONTROL);
  await device.press(Key.RIGHT);
  await device.press(V, CONTROL);
  await device.type('is longer than the limit');
  expect(await name()).toBe('Ad Ad is longer ');

  const { left, top, bottom } = (await device.view('#name')).bounds;
  await device.tapAt(left + 40, (top + bottom) / 2, 800);
  await device.type('I');
  expect(await name()).toBe('I Ad is longer ');
});

test('input types filter and hide text, and Enter moves on or acts', async () => {
  const device = await startApp('phone@19', 'text');
  await device.tap('#amount');
  await device.type('-1a2.5.-0');
  expect((await device.view('#amount')).text).toBe('-12.50');
  await device.press(Key.ENTER);
  await device.type('key\n');
  expect((await device.view('#secret')).text).toBe('•••');
  await device.press(Key.ENTER);
  expect(device.log('action')).toEqual(['2 none key', '0 0 key', '0 1 key']);

  await device.tap('#notes');
  await device.type('1\n2\n3\n4\n5');
  await device.tap('#check');
  expect(device.log('notes')).toEqual(['5 lines, scrolled true']);
  expect(await device.texts()).toContain('A name is needed');
  await device.type('x');
  expect(await device.texts()).not.toContain('A name is needed');
});

test.each([10, 23])(
  'buttons check, and the form outlives a rotation, on level %i',
  async (level) => {
    const device = await startApp(`phone@${level}`, 'text');
    const checked = async () =>
      (await device.views()).filter((view) => view.checked).map((view) => view.text);
    expect(await checked()).toEqual(['Small']);
    for (const label of ['Agree', 'Large', 'Large', 'Dark']) await device.tap(label);
    expect(await checked()).toEqual(['Agree', 'Large', 'Lit']);
    expect(device.log('size')).toEqual(['large']);

    await device.tap('#name');
    await device.type('Ad');
    await device.press(Key.LEFT);
    await device.handle.send({ type: 'rotate', rotation: 1 });
    await device.advance();
    await device.type('n');
    expect((await device.view('#name')).text).toBe('And');
    expect(await checked()).toEqual(['Agree', 'Large', 'Lit']);
  },
);

test.each([10, 23])('a long press offers the clipboard on level %i', async (level) => {
  const device = await startApp(`phone@${level}`, 'text');
  await device.tap('#name');
  await device.type('one two');
  await device.tap('#name', 800);
  await device.tap('Cut');
  expect((await device.view('#name')).text).toBe('one ');
  await device.tap('#notes', 800);
  await device.tap('Paste');
  expect((await device.view('#notes')).text).toBe('two');
  await expect(device.view('Paste')).rejects.toThrow('No view');
});
