import { expect, test } from 'vitest';
import { startApp } from '../support/device';

test('a device scrolls to the view that a query or a print means, and to no other', async () => {
  const device = await startApp('phone@19', 'mirror');
  const take = async (step, scroll = true) => {
    const before = device.log('Did').length;
    const { missed } = await device.handle.send({ type: 'step', step, scroll });
    await device.handle.send({ type: 'settle' });
    return missed ?? device.log('Did').slice(before).join();
  };
  const tap = (query, scroll?) =>
    take({ type: 'tap', target: { kind: 'query', ...query } }, scroll);
  const printOf = async (label) => {
    const { left, top } = (await device.view(label)).bounds;
    return (await device.handle.send({ type: 'aim', x: left + 5, y: top + 20 })).tap.print;
  };

  expect(await tap({ text: 'delete', index: 1 })).toBe('Delete Bob');
  expect(await tap({ text: 'Button 25' }, false)).toBe('Out of sight: "Button 25"');
  expect(await tap({ text: 'Button 2[5]' })).toBe('Button 25');
  // This would take a backtracking engine for ever on the last button's text.
  expect(await tap({ text: '(a+)+b' }, false)).toBe('Not found: "(a+)+b"');
  expect(await tap({ text: '(?=B).*' }, false)).toContain('no lookaround');
  await take({ type: 'text', target: { kind: 'query', id: 'name' }, text: 'Ann' });
  await take({ type: 'text', target: { kind: 'query', text: 'Your name' }, text: 'a' });
  expect((await device.view('#name')).text).toBe('Anna');

  await tap({ text: 'Rows' });
  const [row, card] = [await printOf('Row 2'), await printOf('Card 1')];
  expect(await tap({ text: 'Row 55' })).toBe('Row 55');
  expect(await tap({ text: 'Card 70' })).toBe('Card 70');
  // Other rows have those views and those places now.
  expect(await take({ type: 'tap', target: row }, false)).toBe('Not found: "Row 2"');
  expect(await take({ type: 'tap', target: card }, false)).toBe('Not found: "Card 1"');
  expect(await take({ type: 'tap', target: row })).toBe('Row 2');
  expect(await take({ type: 'tap', target: card })).toBe('Card 1');

  const gone = { ...row, row: { ...row.row, words: ['Elsewhere'] } };
  expect(await take({ type: 'tap', target: gone })).toBe('Not found: "Elsewhere"');
  expect(await device.texts()).toContain('Row 2');
  expect(device.problems).toEqual([]);
});
