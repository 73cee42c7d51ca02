import { expect, test } from 'vitest';
import { startDevice } from '../support/device';

test("a failed cast to a nine-patch is a gap for the system's artwork, and a crash for the app's", async () => {
  const device = await startDevice('phone@19');
  device.allowProblems = true;
  await device.install('artwork');
  await device.launch('.SystemCast');
  await device.launch('.OwnCast');
  expect(device.problems).toMatchObject([
    { kind: 'unsupported', summary: expect.stringContaining('NinePatchDrawable') },
    { kind: 'crashed', summary: expect.stringContaining('ClassCastException') },
  ]);
});
