import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/served-lab.mjs';
import { BenchFolder } from '../../src/main/lab/bench/BenchFolder';
import { scratchFolder } from '../support/command';
import { eventually } from '../support/lab';
import { openWindow } from '../support/window';

test('a restricted profile is added, given an app, entered, kept and removed in the window', async () => {
  const home = scratchFolder();
  await new BenchFolder(join(home, 'bench')).write({ featured: null, apps: [], devices: [] });
  const browser = await launchChromium(['--disable-3d-apis']);
  onTestFinished(() => browser.close());
  const { page, client } = await openWindow(browser, home);
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const expectUsers = (wanted: object) =>
    eventually(async () => expect(client.bench.devices[0].status.users).toMatchObject(wanted));
  const device = await client.ask({ type: 'addDevice', profile: 'tablet', level: 18 });
  await client.install('test/apps/users-other/app.apk');

  await button('Device').click();
  await page.getByLabel('Name of the new user').fill('Kid <b>');
  await button('Add restricted profile').click();
  await page.getByRole('group', { name: 'Apps of Kid <b>' }).getByLabel('Reader').click();
  await page.getByRole('radio', { name: 'Kid <b>' }).click();
  const all = [{ id: 0 }, { name: 'Kid <b>', kind: 'restricted', apps: ['test.other'] }];
  await expectUsers({ current: 10, all });
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/users.png` });

  await client.ask({ type: 'restartDevice', device });
  await expectUsers({ current: 0, all });
  await button('Remove Kid <b>').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Remove', exact: true }).click();
  await expectUsers({ all: [{ id: 0 }] });
});
