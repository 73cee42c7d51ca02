/** From the browser's keys to Android's. A device's keyboard has the US layout. */

export const KeyCode = { HOME: 3, BACK: 4, MENU: 82, APP_SWITCH: 187 } as const;

const META = { SHIFT: 0x41, ALT: 0x12, CTRL: 0x3000 };

const NAMED: Record<string, number> = {
  Escape: KeyCode.BACK,
  F1: KeyCode.HOME,
  F2: KeyCode.MENU,
  ContextMenu: KeyCode.MENU,
  F3: KeyCode.APP_SWITCH,
  ArrowUp: 19,
  ArrowDown: 20,
  ArrowLeft: 21,
  ArrowRight: 22,
  Tab: 61,
  ' ': 62,
  Enter: 66,
  Backspace: 67,
  MediaPlayPause: 85,
  MediaStop: 86,
  MediaTrackNext: 87,
  MediaTrackPrevious: 88,
  PageUp: 92,
  PageDown: 93,
  Delete: 112,
  Home: 122,
  End: 123,
};

/** Runs of keys with consecutive codes: the first code, and what they type without and with Shift. */
const RUNS: [first: number, plain: string, shifted: string][] = [
  [7, '0123456789', ')!@#$%^&*('],
  [29, 'abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'],
  [55, ',.', '<>'],
  [68, "`-=[]\\;'/", '~_+{}|:"?'],
];

export interface DeviceKey {
  keyCode: number;
  metaState: number;
}

/** Gives null for a key that the device's keyboard lacks. What such a key types is sent as text. */
export function deviceKey(event: KeyboardEvent): DeviceKey | null {
  const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
  const control = ctrlKey || metaKey ? META.CTRL : 0;
  if (Object.hasOwn(NAMED, key)) {
    const metaState = control | (shiftKey ? META.SHIFT : 0) | (altKey ? META.ALT : 0);
    return { keyCode: NAMED[key], metaState };
  }
  // With AltGr or Option, the host's layout decides what is typed.
  if (key.length !== 1 || altKey || event.getModifierState('AltGraph')) return null;
  for (const [first, plain, shifted] of RUNS) {
    if (plain.includes(key)) return { keyCode: first + plain.indexOf(key), metaState: control };
    if (shifted.includes(key))
      return { keyCode: first + shifted.indexOf(key), metaState: control | META.SHIFT };
  }
  return null;
}
