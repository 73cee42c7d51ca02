import { R } from '@android/R';
import { currentLook } from '../look';

const PALETTES = {
  classic: {
    theme: R.style.Theme_Light,
    panel: 0xf2303030,
    header: 0xff5a5a5a,
    heading: 0xffdfdfdf,
    card: 0xfff2f2f2,
    line: 0xffb4b4b4,
    title: 0xff000000,
    text: 0xff505050,
    accent: 0xff505050,
  },
  holo: {
    theme: R.style.Theme_Holo,
    panel: 0xf0000000,
    header: 0xff000000,
    heading: 0xffffffff,
    card: 0xff151515,
    line: 0xff000000,
    title: 0xffffffff,
    text: 0xff999999,
    accent: 0xff33b5e5,
  },
  material: {
    theme: R.style.Theme_Material_Light,
    panel: 0,
    header: 0xff263238,
    heading: 0xffffffff,
    card: 0xffffffff,
    line: 0xffe0e0e0,
    title: 0xde000000,
    text: 0x8a000000,
    accent: 0xff616161,
  },
};

/** The shade's colours in the device's look. */
export const palette = () => PALETTES[currentLook()];
