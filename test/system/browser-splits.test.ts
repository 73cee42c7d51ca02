import { expect, test } from 'vitest';
import { launchChromium } from '../../scripts/served-lab.mjs';
import { eventually, openLab, temporaryFolder } from '../support/lab';
import { splitSet } from '../support/splits';
import { dropFile, openWindow } from '../support/window';

test('a dropped set of splits runs where it can, and is there after a restart', async ({
  onTestFinished,
}) => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const home = temporaryFolder();
  const { page, client, server } = await openWindow(browser, home);
  await dropFile(page, 'parts.apks', splitSet());
  await client.view('phone@23', 'Hello');
  await client.view('phone@34', 'Hello');
  await eventually(() =>
    expect(client.device('phone@18').reports).toMatchObject([
      { kind: 'refused', summary: expect.stringContaining('split APKs, which need API level 21') },
    ]),
  );
  await page.close();
  await server.stop();

  const again = await openLab(home);
  await again.client.view('phone@34', 'Hello');
  expect(again.warnings).toEqual([]);
});
