import { expect, test } from 'vitest';
import { eventually, openLab } from '../support/lab';
import { appWithLevels } from '../support/levels';

test('a system update keeps data, and revalidates the apps', async () => {
  const { client } = await openLab();
  await client.dreaming();
  for (const { id } of client.bench.devices) await client.ask({ type: 'removeDevice', device: id });
  const device = await client.ask({ type: 'addDevice', profile: 'phone', level: 4 });
  const update = (level) => client.ask({ type: 'updateSystem', device, level });
  await client.install(appWithLevels({ min: 4, max: 5 }));
  await client.view('phone@4', 'start 1 on 4');
  await update(5);
  await client.view('phone@5', 'start 2 on 5');

  await update(6);
  await eventually(() => {
    expect(client.bench.notices.at(-1).text).toMatch(/removed Levels.*maxSdkVersion is 5/);
    expect(client.device('phone@6').status.apps.map((app) => app.package)).not.toContain(
      'test.levels',
    );
  });

  // Level 34 would not install an app with this target, but keeps one that it finds.
  await update(34);
  await client.ask({ type: 'launch', package: 'test.levels' });
  await client.view('phone@34', 'start 3 on 34');
  await expect(update(33)).rejects.toThrow(/must be to a higher one/);
});
