import { expect, test } from 'vitest';
import { startDevice } from '../support/device';

async function runWith(files) {
  const device = await startDevice('phone@23', { files });
  await device.install('storage');
  await device.launch();
  await device.advance(2000);
  return device;
}

test("an app reaches neither another app's files nor the host's", async () => {
  const device = await runWith([
    { path: '/data/data/test.other/secret', bytes: Uint8Array.of(1), modified: 0 },
  ]);
  expect(device.log('Access')).toEqual([
    '/data/data/test.other/secret: open failed: EACCES (Permission denied)',
    '/data/user/0/test.storage/../test.other/secret: open failed: EACCES (Permission denied)',
    '/etc/passwd: open failed: ENOENT (No such file or directory)',
    'false false false null false',
  ]);
});

test('what an app stores is there on a device that starts from the storage notices', async () => {
  const first = await runWith([]);
  expect(first.log('Own')).toEqual(['1 /data/data/test.storage/cache true']);
  expect(first.files.filter(({ path }) => path.endsWith('.tmp'))).toEqual([]);
  const second = await runWith(first.files);
  expect(second.log('Own')).toEqual(['2 /data/data/test.storage/cache true']);
});
