/** Runs inside usb-rig. It drives the USB fixture against QEMU's devices, and prints what happens. */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { DeviceHandle } from '../../src/main/lab/DeviceHandle';
import { freshSetup, parseDeviceSpec } from '../../src/main/lab/device-spec';
import { sourceOf } from '../../src/main/lab/peripherals/sources';
import { wireRealTime } from '../../src/main/lab/peripherals/wiring';
import { hostClock } from '../../src/main/peripherals/clock';
import { Drivers } from '../../src/main/peripherals/drivers/Drivers';
import { Hub } from '../../src/main/peripherals/Hub';

const FTDI = 'usb:0403:6001';
const MTP = 'usb:46f4:0004';

const drivers = new Drivers({ longestSilence: 120_000 });
const changes = new EventEmitter();
const heard: string[] = [];

const hostDriver = () =>
  existsSync('/sys/bus/usb/drivers/ftdi_sio/1-1:1.0') ? 'bound' : 'unbound';
const monitor = (...words: string[]) => execFileSync('usb-rig-monitor', words);

async function until(condition: () => boolean) {
  while (!condition()) await once(changes, 'change');
}

async function bootDevice() {
  const setup = freshSetup(await parseDeviceSpec('phone@29'));
  const device = new DeviceHandle(setup, 'real', {
    notice(notice) {
      if (notice.type === 'problem') throw new Error(notice.problem.stack);
      for (const { tag, message, priority } of notice.type === 'log' ? notice.lines : []) {
        if (tag === 'usb') console.log(`app: ${heard[heard.push(message) - 1]}`);
        else if (priority === 'W' || priority === 'E') console.error(`${tag}: ${message}`);
      }
      for (const { path, bytes } of notice.type === 'storage' ? notice.changed : []) {
        if (bytes && path.includes('/files/'))
          console.log(`stored: ${createHash('sha256').update(bytes).digest('hex')}`);
      }
      changes.emit('change');
    },
  });
  await device.send({ type: 'install', apk: readFileSync('test/apps/usb/app.apk') });
  return device;
}

async function play() {
  const hub = new Hub(hostClock);
  drivers.on('changed', () => changes.emit('change'));
  hub.on('traffic', () => setImmediate(() => changes.emit('change')));
  const [device] = await Promise.all([bootDevice(), drivers.watch('usb')]);
  console.log(`listed: ${drivers.found.get(FTDI)?.name}`);
  const socket = wireRealTime(hub, 1, device);
  for (const spec of [FTDI, MTP])
    await hub.add(sourceOf(spec, hostClock, drivers)).attach(socket, { grant: true });
  console.log(`host driver before use: ${hostDriver()}`);

  await device.send({ type: 'launch', package: 'test.usb', activity: '.Desk' });
  await until(
    () =>
      heard.includes('reading') &&
      hub.traffic.entries().at(-1)?.summary.startsWith('Read up to') === true,
  );
  console.log(`host driver in use: ${hostDriver()}`);
  monitor('device_del', 'ftdi');
  await until(() => heard.includes('USB_DEVICE_DETACHED') && !drivers.found.has(FTDI));
  monitor('device_add', 'usb-serial,id=ftdi,chardev=ftdi,port=1');
  await until(() => heard.some((line) => line.startsWith('same name')) && drivers.found.has(FTDI));

  await hub.close();
  console.log(`host driver afterwards: ${hostDriver()}`);
  await device.close();
}

async function openWithoutPermission() {
  await drivers.open(FTDI).catch(({ message, fix }) => console.log(`refused: ${message}. ${fix}`));
}

void (process.argv[2] === 'unprivileged' ? openWithoutPermission() : play()).then(() =>
  drivers.close(),
);
