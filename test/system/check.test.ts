import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/served-lab.mjs';
import { API_DEMOS, dreamlab, scratchFile } from '../support/command';
import { appWithLevels, STORE_APP } from '../support/levels';
import { dropFile, openWindow, slotOf } from '../support/window';

const EXAMPLES = '/usr/share/doc/androguard/examples/tests';
const REAL_APPS = [
  API_DEMOS,
  'node_modules/apidemos-3/apks/ApiDemos-debug.apk',
  'node_modules/apidemos-5/apks/ApiDemos-debug.apk',
  ...readdirSync(EXAMPLES)
    .filter((name) => name.endsWith('.apk') && !name.includes('framework-res'))
    .map((name) => `${EXAMPLES}/${name}`),
];

test.for(REAL_APPS)('check agrees with aapt on %s', async (path) => {
  const badging = execFileSync('aapt', ['dump', 'badging', path], { encoding: 'utf8' });
  const all = (start) =>
    [
      ...new Set(
        [...badging.matchAll(new RegExp(`^ *${start}'(.*?)'`, 'gm'))].map(([, value]) => value),
      ),
    ].sort();
  const [app] = JSON.parse((await dreamlab('check', path, '--json')).stdout).apps;
  const features = (matches) =>
    app.features
      .filter(matches)
      .map(({ name }) => name)
      .sort();
  const minSdk = Number(all('sdkVersion:')[0] ?? 1);
  expect(app).toMatchObject({
    package: all('package: name=')[0],
    label: all('application-label:')[0] ?? (all('application: label=')[0] || app.package),
    minSdk,
    targetSdk: Number(all('targetSdkVersion:')[0] ?? minSdk),
    maxSdk: Number(all('maxSdkVersion:')[0]) || null,
    codeError: null,
  });
  expect(app.permissions.sort()).toEqual(all('uses-permission(?:-sdk-23)?: name='));
  expect(features(({ required }) => required)).toEqual(all('uses-feature(?:-sdk-23)?: name='));
  expect(features(({ required }) => !required)).toEqual(all('uses-feature-not-required: name='));
  expect(features(({ impliedBy }) => impliedBy)).toEqual(
    all('uses-implied-feature(?:-sdk-23)?: name='),
  );
});

test('the window checks apps against its devices, and updates a device', async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const { page, client } = await openWindow(browser);
  await dropFile(page, appWithLevels({ min: 8, target: 19, max: 18 }));
  await client.view('phone@10', 'start 1 on 10');

  await page.getByRole('button', { name: 'Check', exact: true }).click();
  const dialog = page.getByRole('dialog');
  const cellsOf = (label) => dialog.getByRole('row').filter({ hasText: label }).getByRole('button');
  await cellsOf('Levels').first().waitFor();
  await dialog
    .locator('input[type=file]')
    .setInputFiles([STORE_APP, scratchFile('notes.apk', 'notes')]);
  expect(await dialog.getByRole('alert').textContent()).toMatch(/^notes.apk: /);
  const verdicts = async (label) =>
    (await cellsOf(label).allTextContents()).map((text) => text.trim());
  expect(await verdicts('<b>Store</b>')).toEqual([
    'Not on Play',
    'Not on Play',
    'Installs',
    'Refused',
  ]);
  expect(await verdicts('Levels')).toEqual(['Installs', 'Installs', 'Not on Play', 'Refused']);
  await cellsOf('Levels').last().click();
  expect(await dialog.getByLabel('Reasons').textContent()).toMatch(
    /DEPRECATED_SDK_VERSION.*targets API level 19/,
  );
  await dialog.getByText(/^Calls newer than API 8/).click();
  await dialog.getByRole('searchbox').first().fill('TooLow');
  expect(await dialog.getByText('Not guarded', { exact: true }).count()).toBe(2);
  await dialog.getByRole('button', { name: 'Close' }).click();

  await slotOf(page, 'phone@10').getByRole('heading').click();
  await page.getByRole('button', { name: 'Device', exact: true }).click();
  await page.getByLabel('Update to').selectOption('35');
  await page.getByRole('button', { name: 'Update', exact: true }).click();
  await client.view('phone@35', 'start 2 on 35');
});

test('check refuses a file with no manifest, as aapt does', async () => {
  const path = `${EXAMPLES}/multidex/multidex.apk`;
  expect(() => execFileSync('aapt', ['dump', 'badging', path], { stdio: 'pipe' })).toThrow();
  expect(await dreamlab('check', path)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no AndroidManifest.xml/),
  });
});
