import type { DeviceState } from '@shared/lab-protocol';

/** By API level, from 1. */
const VERSIONS = `1.0, 1.1, 1.5 Cupcake, 1.6 Donut, 2.0 Eclair, 2.0.1 Eclair, 2.1 Eclair, 2.2 Froyo,
  2.3 Gingerbread, 2.3.3 Gingerbread, 3.0 Honeycomb, 3.1 Honeycomb, 3.2 Honeycomb,
  4.0 Ice Cream Sandwich, 4.0.3 Ice Cream Sandwich, 4.1 Jelly Bean, 4.2 Jelly Bean, 4.3 Jelly Bean,
  4.4 KitKat, 4.4W KitKat, 5.0 Lollipop, 5.1 Lollipop, 6.0 Marshmallow, 7.0 Nougat, 7.1 Nougat,
  8.0 Oreo, 8.1 Oreo, 9 Pie, 10, 11, 12, 12L, 13, 14, 15, 16, 17`.split(/,\s+/);

export function androidVersion(level: number): string {
  return `Android ${VERSIONS[level - 1]}`;
}

/** As the command line names it. */
export function deviceName({ profile, level }: DeviceState): string {
  return `${profile.name}@${level}`;
}
