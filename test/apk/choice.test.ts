import { expect, test } from 'vitest';
import { ResourceResolver } from '@apk/resources/ResourceResolver';
import { fixture, phone } from './fixture';

// Each of the fixture's variants holds the name of its own folder.
test.each([
  ['locale', {}, 'default'],
  ['locale', { language: 'fr', region: 'FR' }, 'fr'],
  ['locale', { language: 'fr', region: 'CA' }, 'fr-rCA'],
  ['locale', { language: 'de', region: 'DE' }, 'de-rAT'],
  ['locale', { language: 'de', region: 'DE', regionFallback: false }, 'default'],
  ['locale', { region: 'AU' }, 'en-rGB'],
  ['locale', { language: 'zh', region: 'HK' }, 'zh-rTW'],
  ['locale', { language: 'zh', region: 'SG' }, 'zh-rCN'],
  ['screen', {}, 'default'],
  ['screen', { screenSize: 1 }, 'small'],
  ['screen', { screenSize: 4 }, 'large'],
  ['screen', { night: 2 }, 'night-v8'],
  ['screen', { night: 2, orientation: 2 }, 'land'],
  ['screen', { orientation: 2, widthDp: 640 }, 'w480dp'],
  ['screen', { orientation: 2, widthDp: 640, version: 10 }, 'land'],
  ['screen', { smallestWidthDp: 719, widthDp: 719 }, 'sw600dp'],
  ['screen', { smallestWidthDp: 800, widthDp: 800 }, 'sw720dp'],
  ['screen', { smallestWidthDp: 800, layoutDirection: 2 }, 'ldrtl'],
  ['screen', { layoutDirection: 2, mcc: 310 }, 'mcc310'],
  ['density', { density: 120 }, 'ldpi'],
  ['density', { density: 160 }, 'default'],
  ['density', { density: 213 }, 'hdpi'],
  ['density', { density: 320 }, 'xxhdpi'],
  ['density', { density: 640 }, 'xxhdpi'],
  ['level', { version: 10 }, 'default'],
  ['level', { version: 20 }, 'v11'],
  ['level', { version: 34 }, 'v21'],
])('%s on a phone with %o comes from %s', (name, differences, folder) => {
  const resolver = new ResourceResolver(fixture.resources, phone(differences));
  const value = resolver.entry(fixture.resources.idOf('string', name))?.value;
  expect(value?.strings.get(value.data)).toBe(folder);
});
