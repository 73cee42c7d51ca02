import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/served-lab.mjs';
import { eventually } from '../support/lab';
import { dropFile, openWindow, slotOf } from '../support/window';

test('peripherals are attached, inspected and watched in the window', async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const { page, client } = await openWindow(browser);
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const region = (name: string) => page.getByRole('region', { name, exact: true });
  const row = (name: string) => page.getByRole('listitem', { name, exact: true });
  const shows = (locator, text: RegExp) =>
    eventually(async () => expect(await locator.innerText()).toMatch(text));
  const photograph = async (name: string) => {
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: `${process.env.SCREENSHOTS}/peripherals-${name}.png` });
  };
  const open = async (name: string, tool?: string) => {
    await button('All peripherals').click();
    await row(name).getByRole('button', { name, exact: true }).click();
    if (tool) await button(tool).click();
  };

  const sample = 'dev.dreamlab.heartrate';
  await client.dreaming();
  for (const app of client.bench.apps)
    await client.ask({ type: 'forceStop', package: app.package });
  await button('Peripherals').click();
  const phone = slotOf(page, 'phone@18');
  await row('Heart-rate monitor').dragTo(phone);
  await shows(phone.getByRole('list', { name: 'Attached' }), /Heart-rate monitor/);
  await client.ask({ type: 'launch', package: sample, device: client.device('phone@18').id });
  await client.view('phone@18', 'pulse', { text: expect.stringMatching(/^\d+$/) });
  await photograph('list');

  await row('Heart-rate monitor')
    .getByRole('button', { name: 'Heart-rate monitor', exact: true })
    .click();
  await page.getByLabel('Pulse').fill('143');
  await client.view('phone@18', 'pulse', { text: '143' });
  await region('Devices').getByLabel('phone@34').press('Space');
  await shows(phone, /drives/);
  await shows(slotOf(page, 'phone@34'), /follows/);
  await photograph('overview');
  await slotOf(page, 'phone@34').getByLabel('Detach Heart-rate monitor').click();
  await phone.getByLabel('Detach Heart-rate monitor').click();
  await phone.getByRole('list', { name: 'Attached' }).waitFor({ state: 'detached' });

  // With no app left, only the window's own subscription can bring a value.
  await button('Clear the traffic').click();
  await page.getByLabel('Pulse').fill('97');
  await button('GATT').click();
  await button('Connect').click();
  await button('Read Battery Level').click();
  await shows(row('Battery Level'), /87 %\s+57/);
  await button('Write Heart Rate Control Point').click();
  const bytes = page.getByLabel('Bytes for Heart Rate Control Point');
  for (const [written, refusal] of [
    ['0g', /pairs of digits/],
    ['02', /status 128/],
  ] as const) {
    await bytes.fill(written);
    await bytes.press('Enter');
    await shows(row('Heart Rate Control Point'), refusal);
  }
  await button('Subscribe to Heart Rate Measurement').click();
  await shows(row('Heart Rate Measurement'), /97 bpm/);
  await shows(region('Traffic'), /Heart Rate Measurement: 97 bpm.*\s+1[6E] 61/);
  await shows(region('Plot').getByRole('status'), /^97$/);
  await photograph('gatt');
  await page.getByLabel('Filter the traffic').fill('battery level:');
  await shows(region('Traffic').getByRole('log'), /^[\d.]+\s+you\s+Battery Level: 87 %\s+57$/);
  await page.getByLabel('Filter the traffic').clear();
  await button('Overview').click();
  await button('Out of range').click();
  await button('GATT').click();
  await shows(page.getByRole('complementary'), /It went out of range/);

  // The app's device follows one that asks for nothing.
  await button('Overview').click();
  await button('Out of range').click();
  for (const name of ['phone@23', 'phone@18']) await region('Devices').getByLabel(name).click();
  await phone.getByLabel(/differed from the driver/).click();
  await shows(
    region('Traffic').getByRole('log'),
    /phone@18\s+It sent Connect, and the driver did not/,
  );
  await photograph('differences');
  for (const name of ['phone@18', 'phone@23']) await region('Devices').getByLabel(name).click();

  await open('Nordic UART');
  await button('Clone into a peripheral file').click();
  await shows(page.getByRole('dialog'), /6e400002-b5a3/);
  await button('Show the copy').click();
  await shows(page.getByRole('complementary'), /file:Nordic-UART\.yaml/);

  await page.emulateMedia({ colorScheme: 'dark' });
  await open('Serial echo', 'Terminal');
  await button('Open').click();
  const terminal = page.getByRole('group', { name: 'Terminal' });
  await shows(region('Traffic'), /Set DTR on, RTS on/);
  await terminal.locator('.xterm-screen').click();
  await page.keyboard.type('<b>hello</b>\nvolts: 3.3\n');
  await shows(terminal, /<b>hello<\/b>\s+volts:\s3\.3/);
  await shows(region('Plot').getByRole('status'), /^3\.3$/);
  await photograph('terminal');

  await open('MTP camera', 'Descriptors');
  await button('Write Control endpoint').click();
  await page.getByLabel('Bytes for Control endpoint').fill('80 06 00 01 00 00 12 00');
  await button('Transfer').click();
  await shows(row('Control endpoint'), /12 01 .* 09 12 01 00/);
  await photograph('usb');

  await dropFile(page, 'door.yaml', Buffer.from('bus: nfc\nname: Door\ntag: ntag213\n'));
  await shows(region('Controls'), /Memory, \d+ bytes/);
  await photograph('tag');
  await button('All peripherals').click();
  await button('Link by NFC').click();
  await eventually(async () =>
    expect(await page.getByRole('list', { name: 'Attached' }).count()).toBe(2),
  );
});
