/** What a resource's variant is for, as its folder's name says. Zero or empty means "any". */
import type { ByteView } from '../ByteView';

export const DENSITY_ANY = 0xfffe;
export const DENSITY_NONE = 0xffff;

/** The numbers are those of `Configuration`'s constants, shifted down to start at 1. */
export const NO_QUALIFIERS = {
  mcc: 0,
  mnc: 0,
  language: '',
  script: '',
  region: '',
  variant: '',
  gender: 0,
  layoutDirection: 0,
  smallestWidthDp: 0,
  widthDp: 0,
  heightDp: 0,
  screenSize: 0,
  screenLong: 0,
  screenRound: 0,
  wideColor: 0,
  highDynamicRange: 0,
  orientation: 0,
  uiType: 0,
  night: 0,
  density: 0,
  touchscreen: 0,
  keysHidden: 0,
  keyboard: 0,
  navigationHidden: 0,
  navigation: 0,
  widthPixels: 0,
  heightPixels: 0,
  version: 0,
};

export type Qualifiers = Readonly<typeof NO_QUALIFIERS>;

/** The record has grown with Android, and the fields that an older one lacks are zero. */
export function readQualifiers(view: ByteView, start: number): Qualifiers {
  const size = view.uint32(start);
  const byte = (offset: number) => (offset < size ? view.uint8(start + offset) : 0);
  const short = (offset: number) => byte(offset) | (byte(offset + 1) << 8);
  const text = (offset: number, length: number) =>
    byte(offset) === 0 ? '' : view.text(start + offset, length, 'latin1').replace(/\0.*/s, '');
  // A code of three characters is packed into five bits each, above the given base.
  const code = (offset: number, base: string) => {
    if (byte(offset) < 0x80) return text(offset, 2);
    const packed = (byte(offset) << 8) | byte(offset + 1);
    const units = [0, 5, 10].map((shift) => base.charCodeAt(0) + ((packed >> shift) & 0x1f));
    return String.fromCharCode(...units);
  };
  const scriptWasInferred = byte(52) !== 0;
  return {
    mcc: short(4),
    mnc: short(6),
    language: code(8, 'a'),
    script: scriptWasInferred ? '' : text(36, 4),
    region: code(10, '0'),
    variant: text(40, 8),
    gender: byte(19) & 3,
    layoutDirection: byte(28) >> 6,
    smallestWidthDp: short(30),
    widthDp: short(32),
    heightDp: short(34),
    screenSize: byte(28) & 0xf,
    screenLong: (byte(28) >> 4) & 3,
    screenRound: byte(48) & 3,
    wideColor: byte(49) & 3,
    highDynamicRange: (byte(49) >> 2) & 3,
    orientation: byte(12),
    uiType: byte(29) & 0xf,
    night: (byte(29) >> 4) & 3,
    density: short(14),
    touchscreen: byte(13),
    keysHidden: byte(18) & 3,
    keyboard: byte(16),
    navigationHidden: (byte(18) >> 2) & 3,
    navigation: byte(17),
    widthPixels: short(20),
    heightPixels: short(22),
    version: short(24),
  };
}
