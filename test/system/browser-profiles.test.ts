import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/served-lab.mjs';
import { BenchFolder } from '../../src/main/lab/bench/BenchFolder';
import { run, scratchFolder } from '../support/command';
import { eventually } from '../support/lab';
import { dropFile, openWindow } from '../support/window';

const NEWER = 'test/apps/configuration/app.apk';
const OLDER = 'test/apps/configuration-older/app.apk';

test('a profile is made and exported, and two builds on it are inspected and compared', async () => {
  const home = scratchFolder();
  await new BenchFolder(join(home, 'bench')).write({ featured: null, apps: [], devices: [] });
  const browser = await launchChromium(['--disable-3d-apis']);
  onTestFinished(() => browser.close());
  const { page, client } = await openWindow(browser, home);
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  const item = (text: string) => page.getByRole('treeitem').filter({ hasText: text });
  const look = async (name: string, colorScheme: 'light' | 'dark') => {
    if (!process.env.SCREENSHOTS) return;
    await page.emulateMedia({ colorScheme });
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
  };

  await button('Add device').first().click();
  await button('Edit profiles').click();
  await button('Copy').click();
  await page.getByLabel('Name', { exact: true }).fill('Café <i>');
  await page.getByLabel('API level').fill('23');
  await page.getByLabel('Language').fill('German');
  await page.getByLabel('Every feature').uncheck();
  await eventually(async () =>
    expect(await page.getByLabel('NFC', { exact: true }).isChecked()).toBe(true),
  );
  await page.getByLabel('NFC', { exact: true }).uncheck();
  await button('Save').click();
  await page.getByText('Not saved: locale: must be a language tag').waitFor();
  await look('editor', 'light');
  await page.keyboard.press('Escape');
  await button('Cancel').click();
  await page.getByLabel('Language').fill('de_DE');
  await button('Save').click();
  const [download] = await Promise.all([page.waitForEvent('download'), button('Export').click()]);
  const exported = join(home, 'exported.json');
  await download.saveAs(exported);
  const { features } = JSON.parse(readFileSync(exported, 'utf8'));
  expect(features).toContain('android.hardware.usb.host');
  expect(features).not.toContain('android.hardware.nfc');
  const { runs } = await run(NEWER, '--device', exported, '--out', join(home, 'out'));
  expect(runs[0].texts).toContain('Hallo');
  await button('Close').click();
  await look('add', 'dark');
  await button('Add Café <i>@23').click();

  const name = 'Café <i>@23';
  await dropFile(page, OLDER);
  await client.view(name, 'Hi');
  await dropFile(page, NEWER);
  await client.view(name, 'Hallo');
  await page.getByRole('list', { name: 'Builds of Greeter' }).getByRole('button').click();
  const labels = page.locator('.device-traits strong');
  await eventually(async () =>
    expect(await labels.allTextContents()).toEqual([
      expect.stringMatching(/^2.0 \(\w{4}\) · de-DE$/),
      expect.stringMatching(/^1.0 \(\w{4}\) · de-DE$/),
    ]),
  );
  await eventually(async () => expect(client.bench.devices[1].status.foreground).not.toBeNull());
  await client.view(name, 'Hallo');
  await look('builds', 'light');
  await button('Device').click();
  await page.getByLabel('Language').selectOption('en-US');
  const { bounds } = await client.view(name, 'Hello');
  await look('settings', 'dark');

  await button('Views').click();
  await item('Hello').hover();
  const screen = await page.locator('.screen').first().boundingBox();
  const scale = screen.width / 720;
  await eventually(async () => {
    const outline = await page.locator('.hovered-view').boundingBox();
    expect(outline.y).toBeCloseTo(screen.y + bounds.top * scale, -0.5);
    expect(outline.width).toBeCloseTo((bounds.right - bounds.left) * scale, -0.5);
  });
  await button('Pick a view').click();
  const box = (await client.view(name, 'remember')).bounds;
  await page.mouse.click(screen.x + (box.left + 30) * scale, screen.y + (box.top + 30) * scale);
  const properties = page.getByRole('table', { name: 'Properties of the view' });
  expect(await properties.innerText()).toMatch(/text\s+Remember <b>me/);
  await client.view(name, 'remember', { checked: false });
  await look('inspector', 'light');

  await button(/^Compare( ?\d+)?$/)
    .first()
    .click();
  await page.getByRole('tab', { name: 'Views' }).click();
  await page.getByText('3 views differ.').waitFor();
  await button('Next difference').click();
  expect(await properties.innerText()).toMatch(/text\s+Hello\s+Hi/);
  await item('Send').first().hover();
  await eventually(async () =>
    expect(await page.locator('.tree-side .hovered-view').count()).toBe(2),
  );
  expect(await page.getByRole('complementary').innerText()).not.toMatch(/LOCALE_CHANGED|onPause/);
  await look('trees', 'dark');

  await page.getByRole('tab', { name: 'Screens' }).click();
  await button('Difference').click();
  await page.getByText(/^\d+\.\d% of the pixels differ\.$/).waitFor();
  await look('difference', 'light');
  await client.ask({
    type: 'configure',
    device: client.bench.devices[1].id,
    settings: { density: 240 },
  });
  await page.getByText('differ in the part that both screens have').waitFor();
  await button('Slider').click();
  await page.getByRole('slider', { name: 'Boundary between the screens' }).fill('20');
  expect(await page.locator('.wipe-side').last().getAttribute('style')).toContain('20%');
  await look('slider', 'dark');
  await button('Side by side').click();
  const pictures = await page.locator('.side-by-side canvas').all();
  const [small, large] = await Promise.all(pictures.map((each) => each.boundingBox()));
  expect(large.width / small.width).toBeCloseTo(320 / 240, 1);
  await look('side', 'light');
});
