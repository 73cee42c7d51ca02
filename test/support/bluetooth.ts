import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { Key, startDevice } from './device';
import { repacked } from './lab';

const TEMPLATE = 'test/apps/bluetooth/app.apk';
const TARGET_PLACEHOLDER = 7002;
const MAX_SDK_VERSION = 0x01010271;
const USES_PERMISSION_FLAGS = 0x01010644;

interface Options {
  /** The device's level, if left out. */
  target?: number;
  /** The permissions that the user has granted. All of them, if left out. */
  granted?: string[];
  /** A permission to take out of the manifest. */
  without?: string;
  neverForLocation?: boolean;
}

function fixture(target: number, { without, neverForLocation }: Options) {
  const manifest = unzipSync(readFileSync(TEMPLATE))['AndroidManifest.xml'].slice();
  const words = new Int32Array(manifest.buffer);
  words[words.indexOf(TARGET_PLACEHOLDER)] = target;
  if (neverForLocation) words[words.indexOf(MAX_SDK_VERSION)] = USES_PERMISSION_FLAGS;
  if (without) manifest[Buffer.from(manifest).indexOf(`${without}\0`, 0, 'utf16le')]++;
  return repacked(TEMPLATE, { 'AndroidManifest.xml': manifest });
}

/** Starts the Bluetooth fixture on a phone. */
export async function startRadio(level: number, options: Options = {}) {
  const device = await startDevice(`phone@${level}`);
  const apk = fixture(options.target ?? level, options);
  const { error } = await device.handle.send({ type: 'install', apk, grant: !options.granted });
  if (error) throw new Error(error);
  device.package = 'test.bluetooth';
  const grant = (permission: string) =>
    device.handle.send({
      type: 'setPermission',
      package: device.package,
      permission,
      granted: true,
    });
  for (const permission of options.granted ?? []) await grant(permission);
  await device.launch();

  let seen = 0;
  /** What the app has logged since this was last asked, after some more time. */
  const news = async (millis = 0) => {
    await device.advance(millis);
    const lines = device.log('radio').slice(seen);
    seen += lines.length;
    return lines;
  };
  /** Has the app run commands, separated by semicolons. */
  const run = async (commands: string, millis = 500) => {
    await device.handle.send({ type: 'text', text: commands });
    for (const action of ['down', 'up'] as const)
      await device.handle.send({ type: 'key', action, keyCode: Key.ENTER, metaState: 0 });
    return news(millis);
  };
  /** The names of the rules that the lab has logged. */
  const rules = () =>
    device.log('Dreamlab').flatMap((line) => /^Rule (\S+):/.exec(line)?.[1] ?? []);
  return Object.assign(device, { run, news, grant, rules });
}
