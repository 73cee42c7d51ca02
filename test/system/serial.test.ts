/** Real serial ports, through serialport, on socat's pseudo-terminals. */
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { SerialPort } from 'serialport';
import { expect, onTestFinished, test } from 'vitest';
import { DeviceHandle } from '../../src/main/lab/DeviceHandle';
import { freshSetup, parseDeviceSpec } from '../../src/main/lab/device-spec';
import { RunPeripherals } from '../../src/main/lab/peripherals/RunPeripherals';
import { dreamlab, run, scratchFile } from '../support/command';
import { eventually } from '../support/lab';
import { startPort } from '../support/serial-port';

const APP = 'test/apps/serial/app.apk';

const until = (text: string) => ['--for', '60s', '--until', text];

test('an app echoes 100 kB', async () => {
  const { path } = await startPort('PIPE');
  const options = ['--activity', '.Echo', '--device', 'phone@19', '--grant', ...until('echoed')];
  const { runs } = await run(APP, ...options, '--attach', `serial:${path}`);
  expect(runs[0].texts).toContain('echoed true;');
});

test('two devices hear one port, and only the first is heard', async () => {
  const { path, socat, heard } = await startPort('STDIO');
  // Repeated, as the slower device may not be listening yet.
  const timer = setInterval(() => heard() && socat.stdin.write('welcome\n'), 200);
  onTestFinished(() => clearInterval(timer));
  const file = scratchFile('board.yaml', `bus: serial\nport: ${path}@9600`);
  const devices = ['--device', 'phone@19', '--device', 'phone@29'];
  const { runs } = await run(
    APP,
    '--activity',
    '.Greet',
    ...devices,
    ...until('welcome'),
    '--grant',
    '--attach',
    file,
  );
  expect(heard()).toBe('level 19\n');
  for (const { texts } of runs)
    expect(texts).toContainEqual(expect.stringMatching(/^(welcome;)+$/));
  expect(runs[0].differences).toEqual([]);
  expect(runs[1].differences).toEqual([expect.stringMatching(/At byte 6 it wrote 32 39 0a/)]);
});

test('line coding is passed on, and an app survives unplug and replug during a read', async () => {
  const first = await startPort('PIPE');
  const warnings: string[] = [];
  const peripherals = new RunPeripherals([`serial:${first.path}`], true, (text) =>
    warnings.push(text),
  );
  onTestFinished(() => peripherals.close());
  await peripherals.open();
  const said: string[] = [];
  const device = new DeviceHandle(freshSetup(await parseDeviceSpec('phone@23')), 'real', {
    notice(notice) {
      if (notice.type !== 'log') return;
      said.push(...notice.lines.filter(({ tag }) => tag === 'serial').map((line) => line.message));
    },
  });
  onTestFinished(() => device.close());
  peripherals.connect(device);
  await device.send({ type: 'install', apk: readFileSync(APP) });
  await device.send({ type: 'launch', package: 'test.serial', activity: 'test.serial.Greet' });
  await eventually(() => expect(said).toEqual(['level 23']));
  const settings = execFileSync('stty', ['-a', '-F', first.path], { encoding: 'utf8' });
  expect(settings).toMatch(/speed 57600 baud[^]* cstopb/);

  first.socat.kill();
  await once(first.socat, 'exit');
  await eventually(() => expect(said).toEqual(['level 23', 'gone']));
  expect(warnings).toEqual([expect.stringContaining('was unplugged')]);
  await startPort('PIPE', first.path);
  await eventually(() => expect(said).toEqual(['level 23', 'gone', 'level 23']));
});

test('a busy port gets a message with the fix', async () => {
  const { path } = await startPort('PIPE');
  const holder = await SerialPort.binding.open({ path, baudRate: 9600 });
  onTestFinished(() => holder.close());
  const { status, stderr } = await dreamlab(
    'run',
    APP,
    '--activity',
    '.Echo',
    '--attach',
    `serial:${path}`,
  );
  expect(status).toBe(2);
  expect(stderr).toMatch(/^dreamlab: The serial port .* is busy\. Close the program/);
});

test('doctor checks each thing, and gives each lack a fix', async () => {
  const { status, stdout } = await dreamlab('doctor', '--json');
  const { checks } = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(checks.map(({ name }) => name).join()).toBe(
    'Node,Window,Electron,Display,OpenGL ES,USB,Serial,Bluetooth,udev',
  );
  for (const name of ['Node', 'Electron', 'Serial'])
    expect(checks).toContainEqual(expect.objectContaining({ name, fix: null }));
  for (const { fix } of checks.filter((each) => each.fix !== null)) expect(fix).toMatch(/\w+ \w+/);
});
