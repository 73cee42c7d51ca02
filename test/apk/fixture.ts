import { readFileSync } from 'node:fs';
import { Apk } from '@apk/Apk';
import { NO_QUALIFIERS } from '@apk/resources/qualifiers';

export const fixtureBytes = readFileSync('test/apps/resources/app.apk');
export const fixture = new Apk(fixtureBytes);

/** A 360 by 640 dp phone in US English, with the given differences. */
export const phone = (differences = {}) => ({
  ...NO_QUALIFIERS,
  language: 'en',
  region: 'US',
  layoutDirection: 1,
  smallestWidthDp: 360,
  widthDp: 360,
  heightDp: 640,
  screenSize: 2,
  orientation: 1,
  night: 1,
  density: 160,
  version: 29,
  regionFallback: true,
  ...differences,
});
