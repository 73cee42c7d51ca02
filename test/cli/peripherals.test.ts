import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dreamlab, run, scratchFile, scratchFolder } from '../support/command';

const APP = 'test/apps/serial/app.apk';
const THERMOMETER = 'docs/examples/thermometer.yaml';
const greet = [APP, '--activity', '.Greet', '--device', 'phone@19'];

test('a run with a peripheral file is on virtual time, and repeats byte for byte', async () => {
  const logs = [];
  for (const out of [scratchFolder(), scratchFolder()]) {
    const { runs } = await run(
      ...greet,
      '--attach',
      THERMOMETER,
      '--grant',
      '--for',
      '1.2s',
      '--out',
      out,
    );
    expect(runs[0].texts).toContain('ready;celsius: 21.5;celsius: 21.5;');
    logs.push(readFileSync(join(out, 'phone@19-Greet.log'), 'utf8'));
  }
  expect(logs[0]).toBe(logs[1]);
  const times = [...logs[0].matchAll(/time\s*: (\d+)/g)].map(([, time]) => Number(time));
  expect(times[2] - times[1]).toBe(500);
});

test('a peripheral file may be UTF-16, with any line ends', async () => {
  const file = scratchFile('p.yaml', Buffer.from('\ufeffbus: BLE\rname: Ku\u0308che\r', 'utf16le'));
  const { stdout } = await dreamlab('peripherals', '--clone', file);
  expect(stdout).toMatch(/^bus: ble\nname: Küche\n/);
});

test('each device has its own virtual peripheral', async () => {
  const { runs } = await run(
    ...greet,
    '--device',
    'phone@29',
    '--attach',
    'virtual:usb-serial',
    '--grant',
  );
  expect(runs[0].texts).toContain('level 19;');
  expect(runs[1].texts).toContain('level 29;');
});

test('an app has no USB access without --grant', async () => {
  const { runs } = await run(...greet, '--attach', 'virtual:usb-serial');
  expect(runs[0].texts).toContain('no permission;');
});

test.each([
  ['virtual:toaster', /no peripheral virtual:toaster\. There are .*virtual:usb-serial/],
  ['toaster', /names no peripheral: give usb:VENDOR:PRODUCT/],
  ['none.yaml', /Cannot read none\.yaml: there is no such file/],
  ['virtual:usb-serial,as=wifi', /as= takes one of usb, accessory, rfcomm/],
  ['serial:package.json', /does not open: it is not a device\. Check/],
])('--attach %s is refused in one line', async (spec, message) => {
  const { status, stdout, stderr } = await dreamlab('run', ...greet, '--attach', spec, '--json');
  expect([status, stdout, stderr.trim().split('\n').length]).toEqual([2, '', 1]);
  expect(stderr).toMatch(message);
});

test.each([
  ['', /must hold keys and values/],
  ['bus: serial\nport: /dev/null\necho: true', /echo does not go with port/],
  ['bus: [', /line 1/],
  ['bus: can', /bus must be one of .*serial.*, not "can"/],
  ['bus: serial\nreplies: [{ to: a, send: { hex: "0g" } }]', /replies\[0\]\.send.*hex/],
])('the peripheral file %j is refused with the cause', async (text, message) => {
  const { status, stderr } = await dreamlab(
    'run',
    ...greet,
    '--attach',
    scratchFile('p.yaml', text),
  );
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
});

test('peripherals lists the virtual ones, and gives each problem a fix', async () => {
  const { status, stdout } = await dreamlab('peripherals', '--json', '--scan', '0s');
  const { peripherals, problems } = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(peripherals.map(({ spec }) => spec)).toEqual(
    expect.arrayContaining(['virtual:heart-rate', 'virtual:usb-serial', 'virtual:ntag213']),
  );
  for (const { fix } of problems) expect(fix).toMatch(/\w/);
});
