/** The characters on a device's keyboard, which has the US layout. */
import { KeyCodes as Key } from './KeyCodes';

/** By key code: the plain character, then the shifted one. */
const faces = new Map<number, string>([
  [Key.KEYCODE_SPACE, '  '],
  [Key.KEYCODE_ENTER, '\n\n'],
  [Key.KEYCODE_TAB, '\t\t'],
  [Key.KEYCODE_COMMA, ',<'],
  [Key.KEYCODE_PERIOD, '.>'],
  [Key.KEYCODE_GRAVE, '`~'],
  [Key.KEYCODE_MINUS, '-_'],
  [Key.KEYCODE_EQUALS, '=+'],
  [Key.KEYCODE_LEFT_BRACKET, '[{'],
  [Key.KEYCODE_RIGHT_BRACKET, ']}'],
  [Key.KEYCODE_BACKSLASH, '\\|'],
  [Key.KEYCODE_SEMICOLON, ';:'],
  [Key.KEYCODE_APOSTROPHE, '\'"'],
  [Key.KEYCODE_SLASH, '/?'],
  [Key.KEYCODE_AT, '@@'],
  [Key.KEYCODE_STAR, '**'],
  [Key.KEYCODE_POUND, '##'],
  [Key.KEYCODE_PLUS, '++'],
]);
[...')!@#$%^&*('].forEach((symbol, digit) => faces.set(Key.KEYCODE_0 + digit, digit + symbol));
[...'abcdefghijklmnopqrstuvwxyz'].forEach((letter, index) =>
  faces.set(Key.KEYCODE_A + index, letter + letter.toUpperCase()),
);
[...'0123456789/*-+.,\n=()'].forEach((symbol, index) =>
  faces.set(Key.KEYCODE_NUMPAD_0 + index, symbol + symbol),
);

/** The character that a key gives, or 0. */
export function characterOf(keyCode: number, metaState: number): number {
  if (metaState & (Key.META_CTRL_MASK | Key.META_META_MASK)) return 0;
  const isLetter = keyCode >= Key.KEYCODE_A && keyCode <= Key.KEYCODE_Z;
  const shifted = metaState & (Key.META_SHIFT_MASK | (isLetter ? Key.META_CAPS_LOCK_ON : 0));
  return faces.get(keyCode)?.charCodeAt(shifted ? 1 : 0) ?? 0;
}

export function labelOf(keyCode: number): number {
  return characterOf(keyCode, Key.META_CAPS_LOCK_ON);
}

export function numberOf(keyCode: number): number {
  const character = characterOf(keyCode, 0);
  return /[\d#*+,.\-/;'=()]/.test(String.fromCharCode(character)) ? character : 0;
}

export function firstMatch(keyCode: number, candidates: Uint16Array, metaState: number): number {
  const given = [characterOf(keyCode, metaState), characterOf(keyCode, 0), labelOf(keyCode)];
  return given.find((character) => candidates.includes(character)) ?? 0;
}

/** The key that types a character, or null where the keyboard has none. */
export function keyFor(character: string): { keyCode: number; metaState: number } | null {
  for (const [keyCode, face] of faces) {
    const index = face.indexOf(character);
    if (index >= 0)
      return { keyCode, metaState: index ? Key.META_SHIFT_ON | Key.META_SHIFT_LEFT_ON : 0 };
  }

  return null;
}
