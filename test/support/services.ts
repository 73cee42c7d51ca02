/** Drives the `services` app, whose Script.java has the commands that can be typed into it. */
import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { scratchFile } from './command';
import { startDevice } from './device';
import { repacked } from './lab';

const TEMPLATE = 'test/apps/services/app.apk';
const TARGET_PLACEHOLDER = 7002;
const SHORT_PLACEHOLDER = 0x2d;
const HEX_VALUE = 0x11000008;
const TYPE_SHORT_SERVICE = 0x800;

/** The app with this target, and with names in its manifest changed to others of the same length. */
export function servicesApp(target: number, names: Record<string, string> = {}) {
  const manifest = unzipSync(readFileSync(TEMPLATE))['AndroidManifest.xml'].slice();
  const words = new Int32Array(manifest.buffer);
  words[words.indexOf(TARGET_PLACEHOLDER)] = target;
  const short = words.findIndex(
    (word, at) => word === SHORT_PLACEHOLDER && words[at - 1] === HEX_VALUE,
  );
  words[short] = TYPE_SHORT_SERVICE;
  const bytes = Buffer.from(manifest.buffer);
  for (const [from, to] of Object.entries(names)) {
    for (let at; (at = bytes.indexOf(from, 0, 'utf16le')) >= 0;) bytes.write(to, at, 'utf16le');
  }
  return scratchFile('services.apk', repacked(TEMPLATE, { 'AndroidManifest.xml': manifest }));
}

export async function startProbe(level: number, target = level, names = {}) {
  const device = await startDevice(`phone@${level}`);
  await device.install(servicesApp(target, names));
  await device.launch();
  let read = 0;

  /** What the app has logged since the last look, after some time has passed. */
  async function wait(millis = 100) {
    await device.advance(millis);
    const lines = device.log('Probe').slice(read);
    read += lines.length;
    return lines;
  }

  async function run(...lines: string[]) {
    for (const line of lines) await device.handle.send({ type: 'text', text: `${line};` });
    return wait();
  }

  const list = () => device.handle.send({ type: 'processes' });
  const find = async (suffix: string) =>
    (await list()).processes.find(({ name }) => name === `lab.services${suffix}`);

  return {
    device,
    run,
    wait,
    list,
    importance: async (suffix = '') => (await find(suffix))?.importance,
    async kill(suffix = '') {
      await device.handle.send({ type: 'killProcess', pid: (await find(suffix)).pid });
      return wait();
    },
    /** Installs the same app as `lab.stranger`, and brings it to the front. */
    async addStranger() {
      await device.install(servicesApp(target, { 'lab.services': 'lab.stranger' }));
      await device.launch();
    },
    async open(name: string) {
      device.package = name;
      await device.launch();
    },
  };
}
