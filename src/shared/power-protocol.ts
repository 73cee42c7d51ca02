/** A device's battery, charger, dock, screen and lock, as the lab sets and sees them. */

export const CHARGERS = ['none', 'usb', 'wireless', 'ac'] as const;
export const DOCKS = ['none', 'desk', 'car'] as const;
export const LOCKS = ['none', 'swipe', 'pin'] as const;
export const DREAM_TIMES = ['never', 'docked', 'charging', 'either'] as const;
/** `idle` acts as if the time-out had passed, and `button` presses the power button. */
export const POWER_ACTIONS = ['idle', 'wake', 'button'] as const;

export type Charger = (typeof CHARGERS)[number];
export type Dock = (typeof DOCKS)[number];
export type Lock = (typeof LOCKS)[number];
export type DreamTime = (typeof DREAM_TIMES)[number];

/** The longest time-out that Android can store, which stands for none. */
export const NO_TIMEOUT = 0x7fffffff;

export const TIMEOUTS: readonly (readonly [millis: number, label: string])[] = [
  [15_000, '15 seconds'],
  [30_000, '30 seconds'],
  [60_000, '1 minute'],
  [300_000, '5 minutes'],
  [1_800_000, '30 minutes'],
  [NO_TIMEOUT, 'Never'],
];

export const DREAM_TIME_LABELS: Record<DreamTime, string> = {
  never: 'Never',
  docked: 'While docked',
  charging: 'While charging',
  either: 'Either',
};

export const LOCK_LABELS: Record<Lock, string> = { none: 'None', swipe: 'Swipe', pin: 'PIN' };

export interface PowerChoices {
  charger: Charger;
  dock: Dock;
  /** The battery's charge, from 0 to 100. */
  level: number;
  timeoutMillis: number;
  lock: Lock;
  dreamWhen: DreamTime;
}

export interface PowerChange extends Partial<PowerChoices> {
  action?: (typeof POWER_ACTIONS)[number];
}

export interface PowerStatus extends PowerChoices {
  screenOn: boolean;
  locked: boolean;
  /** In milliamperes: what the device has drawn of late, and what its charger can give. */
  draw: number;
  supply: number;
  wakeLocks: { package: string; tag: string }[];
}
