/** The measures of a device's body, upright, in bench units: about a dp of a phone. */
import type { DeviceProfile } from '@shared/device-protocol';

export interface Size {
  width: number;
  height: number;
}

/** The screen is at the centre of the body. A stand is below it. */
export interface Shape extends Size {
  form: DeviceProfile['form'];
  screen: Size;
  radius: number;
  standHeight: number;
  /** The colour of its rim. */
  finish: string;
}

/** `scale` keeps big screens from dwarfing the phones beside them. */
const FORMS = {
  phone: { scale: 1, side: 15, end: 50, radius: 48, standHeight: 0 },
  tablet: { scale: 0.76, side: 40, end: 40, radius: 40, standHeight: 0 },
  tv: { scale: 1.15, side: 13, end: 14, radius: 12, standHeight: 56 },
};

/** Each of Android's looks has a finish, so that devices can be told apart at a glance. */
const FINISHES: [since: number, color: string][] = [
  [31, '#a9c4b4'],
  [21, '#d2bb9a'],
  [11, '#7f9cc4'],
  [1, '#8a8d96'],
];

export function shapeOf({ form, width, height, dpi }: DeviceProfile, level: number): Shape {
  const { scale, side, end, radius, standHeight } = FORMS[form];
  const unit = (scale * 160) / dpi;
  const screen = { width: width * unit, height: height * unit };
  return {
    form,
    screen,
    width: screen.width + 2 * side,
    height: screen.height + 2 * end,
    radius,
    standHeight,
    finish: FINISHES.find(([since]) => level >= since)?.[1] ?? 'gray',
  };
}

export function turned({ width, height }: Size, quarterTurns: number): Size {
  return quarterTurns % 2 ? { width: height, height: width } : { width, height };
}
