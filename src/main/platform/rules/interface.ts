/** The levels from which a device knows an orientation mode, a rotation animation or a pseudo-locale. */
import { PSEUDO_LOCALES } from '@shared/profiles/pseudo-locales';
import { rule } from './rule';

export const sensorOrientationModes = rule({
  name: 'sensor-orientation-modes',
  description: 'An activity can ask for a reversed orientation, or for either side of one.',
  device: 9,
});

export const userOrientationModes = rule({
  name: 'user-orientation-modes',
  description: 'An activity can ask for userLandscape, userPortrait, fullUser or locked.',
  device: 18,
});

export const rotationIsAnimated = rule({
  name: 'rotation-is-animated',
  description: 'The picture turns into place when the screen rotates.',
  device: 11,
});

export const accentedPseudoLocale = rule({
  name: 'accented-pseudo-locale',
  description: 'In the locale en-XA, text from resources is accented and lengthened.',
  device: PSEUDO_LOCALES['en-XA'],
});

export const mirroredPseudoLocale = rule({
  name: 'mirrored-pseudo-locale',
  description: 'In the locale ar-XB, text from resources runs from right to left.',
  device: PSEUDO_LOCALES['ar-XB'],
});

export const fileCookiesNeedConsent = rule({
  name: 'file-cookies-need-consent',
  description: 'A file: URL has cookies only after setAcceptFileSchemeCookies(true).',
  device: 12,
});
