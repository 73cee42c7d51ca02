import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { scratchFile } from './command';
import { repacked } from './lab';

export const STORE_APP = 'test/apps/levels-store/app.apk';
export const PREVIEW_APP = 'test/apps/levels-preview/app.apk';
const TEMPLATE = 'test/apps/levels/app.apk';

const ATTRIBUTES = {
  min: { id: 0x0101020c, placeholder: 7001 },
  target: { id: 0x01010270, placeholder: 7002 },
  max: { id: 0x01010271, placeholder: 7003 },
};
const UNUSED_ID = 0x01010020;

/** The path of the `levels` app with this `<uses-sdk>`. What is left out here is left out there. */
export function appWithLevels(levels: { min?: number; target?: number; max?: number }) {
  const manifest = unzipSync(readFileSync(TEMPLATE))['AndroidManifest.xml'].slice();
  const words = new Int32Array(manifest.buffer);
  for (const [name, { id, placeholder }] of Object.entries(ATTRIBUTES)) {
    if (name in levels) words[words.indexOf(placeholder)] = levels[name];
    else words[words.indexOf(id)] = UNUSED_ID;
  }
  return scratchFile('levels.apk', repacked(TEMPLATE, { 'AndroidManifest.xml': manifest }));
}
