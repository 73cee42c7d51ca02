import { api, clock, java, JavaObject } from '@vm';
import { characterOf, firstMatch, keyFor, labelOf, numberOf } from './keyboard-layout';
import { KeyEvent } from './KeyEvent';

const FULL = 4;

@java('android.view.KeyCharacterMap')
export class KeyCharacterMap extends JavaObject {
  @api('(I)Landroid/view/KeyCharacterMap;') static load(_deviceId: number): KeyCharacterMap {
    return new KeyCharacterMap();
  }

  @api('(I)Z', { since: 3 }) static deviceHasKey(keyCode: number): boolean {
    return keyCode > 0 && keyCode <= KeyEvent.getMaxKeyCode();
  }

  @api('([I)[Z', { since: 3 }) static deviceHasKeys(keyCodes: Int32Array): Uint8Array {
    return Uint8Array.from(keyCodes, (code) => Number(KeyCharacterMap.deviceHasKey(code)));
  }

  @api('(II)I') static getDeadChar(accent: number, character: number): number {
    const marks: Record<string, string> = {
      '`': '\u0300',
      '´': '\u0301',
      '^': '\u0302',
      '~': '\u0303',
      '¨': '\u0308',
    };
    const mark = marks[String.fromCharCode(accent)] ?? String.fromCharCode(accent);
    const composed = (String.fromCharCode(character) + mark).normalize('NFC');
    return composed.length === 1 ? composed.charCodeAt(0) : 0;
  }

  @api('(II)I') get(keyCode: number, metaState: number): number {
    return characterOf(keyCode, metaState);
  }

  @api('(I)C') getNumber(keyCode: number): number {
    return numberOf(keyCode);
  }

  @api('(I)C') getDisplayLabel(keyCode: number): number {
    return labelOf(keyCode);
  }

  @api('(I)Z') isPrintingKey(keyCode: number): boolean {
    return labelOf(keyCode) > 0x20;
  }

  @api('()I') getKeyboardType(): number {
    return FULL;
  }

  @api('()I', { since: 11 }) getModifierBehavior(): number {
    return 0;
  }

  @api('(I[C)C') @api('(I[CI)C') getMatch(
    keyCode: number,
    candidates: Uint16Array,
    metaState = 0,
  ): number {
    return firstMatch(keyCode, candidates, metaState);
  }

  @api('([C)[Landroid/view/KeyEvent;') getEvents(characters: Uint16Array): KeyEvent[] | null {
    const events: KeyEvent[] = [];
    for (const character of characters) {
      const typed = keyStrokes(String.fromCharCode(character));
      if (typed === null) return null;
      events.push(...typed);
    }
    return events;
  }
}

/** The press and release that type a character, or null where no key has it. */
export function keyStrokes(character: string): KeyEvent[] | null {
  const key = keyFor(character);
  if (key === null) return null;
  const now = BigInt(clock.uptimeMillis());
  return [KeyEvent.ACTION_DOWN, KeyEvent.ACTION_UP].map((action) =>
    new KeyEvent().initKeyEventAt(now, now, action, key.keyCode, 0, key.metaState),
  );
}
