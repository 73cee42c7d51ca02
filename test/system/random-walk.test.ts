import { expect, test } from 'vitest';
import { startApp } from '../support/device';
import { randomWalk } from '../support/random-walk';

const API_DEMOS = 'node_modules/android-apidemos/bin/ApiDemos-debug.apk';

test.each([
  ['phone@10', '.view.Controls1'],
  ['phone@19', '.view.ExpandableList1'],
  ['phone@19', '.animation.LayoutAnimations'],
  ['phone@23', '.app.FragmentStack'],
])('%s survives random input on %s', async (spec, activity) => {
  const device = await startApp(spec, API_DEMOS, activity);
  const trail = await randomWalk(device, 7, 20);
  expect(device.problems, trail.join('; ')).toEqual([]);
  expect(trail).toHaveLength(20);
});

test('a restored fragment may lose its container to a rotation', async () => {
  const device = await startApp('phone@23', API_DEMOS, '.app.FragmentLayout');
  const showsDetails = async () => (await device.texts()).some((text) => text.length > 200);
  await device.handle.send({ type: 'rotate', rotation: 1 });
  await device.advance();
  expect(await showsDetails()).toBe(true);
  await device.handle.send({ type: 'rotate', rotation: 0 });
  await device.advance();
  expect(await showsDetails()).toBe(false);
  expect(await device.texts()).toContain('Henry V');
});
