import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/served-lab.mjs';
import { eventually } from '../support/lab';
import { servicesApp } from '../support/services';
import { dropFile, openWindow } from '../support/window';

test('the panel of processes shows, dumps and kills them', async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const { page, client } = await openWindow(browser);
  const { id } = await eventually(async () => client.device('phone@34'));
  await dropFile(page, servicesApp(25));
  await page.getByRole('button', { name: 'Processes' }).click();
  const section = (name: string) => page.getByRole('region', { name, exact: true });
  const shows = (name: string, text: RegExp) =>
    eventually(async () => expect(await section(name).innerText()).toMatch(text));
  await shows('lab.services', /foreground.*Console\s+resumed/s);

  await eventually(async () =>
    expect(JSON.stringify(await client.ask({ type: 'inspect', device: id }))).toContain('EditText'),
  );
  for (const line of ['start Remote mode=1', 'bind Local', 'start Plain', 'stop Plain'])
    await client.ask({ type: 'input', device: id, input: { type: 'text', text: `${line};` } });
  await shows('lab.services:remote', /service.*Probe\$Remote\s+started, id 1 · sticky/s);
  await shows('lab.services', /Probe\$Local\s+1 client/);
  await shows('lab.services:plain', /cached/);
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/processes.png` });

  await page.getByLabel('Dump Probe$Remote').click();
  expect(await page.getByRole('dialog').locator('pre').textContent()).toBe('<b>Remote</b> []\n');
  await page.keyboard.press('Escape');

  await section('lab.services:remote').getByRole('button', { name: 'Kill process' }).click();
  await shows('lab.services:remote', /started, id 2 · sticky/);
  await page.getByRole('button', { name: 'Low memory' }).click();
  await shows('Memory', /Killed .*lab.services:plain/);
  await section('lab.services:plain').waitFor({ state: 'detached' });
  await expect(client.ask({ type: 'killProcess', device: id, pid: 7 })).rejects.toThrow(
    'No app has a process 7',
  );
});
