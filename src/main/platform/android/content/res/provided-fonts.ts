/**
 * A font family that names a provider, such as Google Play's, is downloaded on a real device. Here it
 * resolves to a bundled font file, so the support libraries, which read such families themselves, get one too.
 */
import { bundledFontFile } from '@android/graphics/engine/skia';
import { type ResourceValue, ValueType } from '@apk/resources/values';
import { faceName } from '@shared/display/fonts';
import { currentProcess } from '@vm';
import { isFontFile } from './fonts';
import type { Resources } from './Resources';

const MONOSPACED = /mono|code|consol|courier/i;
const SERIFED = /serif|slab|garamond|baskerville|playfair|merriweather|lora/i;

export interface StandIn {
  /** What the resource's file is said to be. */
  path: string;
  bytes(): Uint8Array;
}

/** Null for any value but such a family. */
export function standInFor(resources: Resources, value: ResourceValue): StandIn | null {
  if (!isFontFile(value) || !value.strings.get(value.data).endsWith('.xml')) return null;
  if (resources.getResourceTypeName(value.resourceId) !== 'font') return null;
  return resources.loadFile(value, 'font', (apk, file) => {
    const { attributes } = resources.xmlSource(apk, file, null).element;
    const query = attributes.find(({ name }) => name === 'fontProviderQuery');
    if (!query) return null;
    const wanted =
      query.raw ??
      (query.value.type === ValueType.string ? query.value.strings.get(query.value.data) : '');
    currentProcess().noteInert(`Downloading the font "${wanted}" (a bundled font is used)`);
    const family = MONOSPACED.test(wanted) ? 'mono' : SERIFED.test(wanted) ? 'serif' : 'sans';
    const weight = Number(/weight=(\d+)/.exec(wanted)?.[1]) >= 600 ? 700 : 400;
    return {
      path: file.replace(/xml$/, 'ttf'),
      bytes: () => bundledFontFile(faceName(family, weight, /italic=1/.test(wanted))),
    };
  });
}
