// What the lab adds to a serial round trip, and how it bears 1,000 notifications a second.
//   npm run build && node bench/peripherals.mjs
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { decode, encode } from '@msgpack/msgpack';
import { WebSocket } from 'ws';
import { launchChromium, serveLab } from '../scripts/served-lab.mjs';
import { countFrames } from './frame-rate.mjs';
import { median } from './statistics.mjs';

const COMMAND = fileURLToPath(new URL('../bin/dreamlab.js', import.meta.url));
const APP = fileURLToPath(new URL('programs/peripherals/app.apk', import.meta.url));
// These three are the app's too.
const WARM_UP_TRIPS = 1000;
const ROUND_TRIPS = 5000;
const CYCLE = 4096;
const LEVELS = [18, 19, 21, 22];

async function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'dreamlab-bench-'));
  return work(folder).finally(() => rmSync(folder, { recursive: true, force: true }));
}

async function withEchoPort(path, work) {
  const socat = spawn('socat', [`PTY,link=${path},rawer`, 'EXEC:cat']);
  await once(socat, 'spawn');
  while (!existsSync(path) && socat.exitCode === null) await sleep(20);
  return work(path).finally(() => socat.kill());
}

async function bareRoundTrips(path) {
  const { SerialPort } = await import('serialport');
  const port = new SerialPort({ path, baudRate: 115_200 });
  const message = Buffer.alloc(16);
  const millis = [];
  await once(port, 'open');
  for (let trip = -WARM_UP_TRIPS; trip < ROUND_TRIPS; trip++) {
    const start = performance.now();
    port.write(message);
    for (let count = 0; count < message.length;) count += (await once(port, 'data'))[0].length;
    if (trip >= 0) millis.push(performance.now() - start);
  }
  await promisify(port.close.bind(port))();
  millis.sort((first, second) => first - second);
  return { median: median(millis), p99: millis[ROUND_TRIPS * 0.99] };
}

async function appRoundTrips(path, seconds) {
  const options = ['--activity', '.Serial', '--device', 'phone@22', '--for', `${seconds}s`];
  const command = [
    COMMAND,
    'run',
    APP,
    ...options,
    '--attach',
    `serial:${path}`,
    '--grant',
    '--json',
  ];
  const [{ texts }] = JSON.parse(
    (await promisify(execFile)(process.execPath, command)).stdout,
  ).runs;
  const result = texts.find((text) => text.startsWith('{'));
  if (!result) throw new Error(`The app had not finished after ${seconds} s`);
  return JSON.parse(result);
}

/** Times are milliseconds, for 16 bytes through a pseudo-terminal that echoes. */
export function measureSerial({ seconds = 30 } = {}) {
  return inScratchFolder(async (folder) => {
    const bare = await withEchoPort(join(folder, 'bare'), bareRoundTrips);
    const app = await withEchoPort(join(folder, 'app'), (path) => appRoundTrips(path, seconds));
    return { bare, app, added: app.p99 - bare.p99 };
  });
}

async function connectToLab(address) {
  const { host, search } = new URL(address);
  const socket = new WebSocket(`ws://${host}/lab${search}`);
  const open = new Map();
  socket.on('message', (bytes) => {
    const { type, id, value, message } = decode(bytes);
    if (type === 'reply') open.get(id).resolve(value);
    if (type === 'failure') open.get(id)?.reject(new Error(message));
  });
  await once(socket, 'open');
  return (request) =>
    new Promise((resolve, reject) => {
      open.set(open.size, { resolve, reject });
      socket.send(encode({ id: open.size - 1, request }));
    });
}

function counterFile() {
  const values = Array.from({ length: CYCLE }, (_, number) => ({
    hex: Buffer.from(Uint16Array.of(number).buffer).toString('hex'),
  }));
  const counter = { uuid: 'fff0', properties: ['notify'], sends: { every: 1, values } };
  const services = [{ uuid: 'fff0', characteristics: [counter] }];
  return Buffer.from(JSON.stringify({ bus: 'ble', address: 'C0:11:22:33:44:55', services }));
}

async function countsOn(ask, device) {
  const textsOf = ({ text, children }) => [text ?? '', ...children.flatMap(textsOf)];
  const texts = (await ask({ type: 'inspect', device })).flatMap(({ root }) => textsOf(root));
  const counts = JSON.parse(texts.find((text) => text.startsWith('{')));
  return { ...counts, time: performance.now() };
}

async function plotCounter(page) {
  const steps = ['Peripherals', 'counter', 'GATT', 'Connect', 'Plot Characteristic fff0', 'Plot'];
  for (const name of steps) await page.getByRole('button', { name, exact: true }).last().click();
  await page.waitForSelector('.plot canvas');
}

/** One virtual peripheral on four devices, while the window shows its value, traffic and plot. */
export function measureNotifications({ seconds = 10 } = {}) {
  return inScratchFolder(async (home) => {
    const emptyBench = { version: 1, featured: null, apps: [], devices: [] };
    writeFileSync(join(home, 'bench.json'), JSON.stringify(emptyBench));
    const browser = await launchChromium();
    let lab;
    try {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      await page.waitForTimeout(1000);
      const blank = await page.evaluate(countFrames, 3000);
      lab = await serveLab(home);
      const ask = await connectToLab(lab.address);
      const spec = await ask({
        type: 'addPeripheralFile',
        name: 'counter.json',
        bytes: counterFile(),
      });
      const devices = [];
      for (const level of LEVELS) {
        devices.push(await ask({ type: 'addDevice', profile: 'phone', level }));
        await ask({ type: 'attach', spec, device: devices.at(-1) });
      }
      await ask({ type: 'install', name: 'app.apk', apk: readFileSync(APP) });

      const name = 'bench.peripherals';
      await ask({ type: 'launch', package: name, activity: `${name}.Notifications` });
      await page.goto(lab.address);
      await plotCounter(page);
      await page.waitForTimeout(6000);

      const counts = () => Promise.all(devices.map((device) => countsOn(ask, device)));
      const before = await counts();
      const window = await page.evaluate(countFrames, seconds * 1000);
      const after = await counts();
      return {
        blankRate: blank.frames / blank.seconds,
        pageRate: window.frames / window.seconds,
        lost: after.reduce((sum, { lost }) => sum + lost, 0),
        rates: after.map(
          ({ received, time }, index) =>
            (1000 * (received - before[index].received)) / (time - before[index].time),
        ),
      };
    } finally {
      await browser.close();
      await lab?.stop();
    }
  });
}

if (process.argv[1] && import.meta.url === pathToFileURL(process.argv[1]).href)
  console.log(await measureSerial(), await measureNotifications());
