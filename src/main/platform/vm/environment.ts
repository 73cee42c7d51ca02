import { HIGHEST_LEVEL } from '@shared/device-protocol';

/** What the device was booted with. A worker holds one device, so these are plain globals. */
export const environment = { level: HIGHEST_LEVEL, locale: 'en-US', timeZone: 'UTC', bootTime: 0 };

/** The device's API level. */
export function apiLevel(): number {
  return environment.level;
}

let counter = 0;

/** The device's only source of chance: a counter from the journal's seed, through a bit mixer. */
export const entropy = {
  seed(seed: number): void {
    counter = seed | 0;
  },

  /** 32 random bits, signed. */
  nextInt(): number {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return bits ^ (bits >>> 15);
  },
};
