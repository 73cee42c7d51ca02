/** A view's input events, as orders for its page. */
import type { PageOrder } from '@shared/network/pages';
import type { KeyEvent } from '../../view/KeyEvent';
import type { MotionEvent } from '../../view/MotionEvent';

const ACTIONS = ['down', 'up', 'move', 'cancel'] as const;
const ACTION_SCROLL = 8;
const Axis = { VERTICAL: 9, HORIZONTAL: 10 };
const NOTCH = 64;

/** By Android's key code: the key's name, its code on the web and what it types. */
const KEYS: Record<number, [string, number, string?] | undefined> = {
  19: ['ArrowUp', 38],
  20: ['ArrowDown', 40],
  21: ['ArrowLeft', 37],
  22: ['ArrowRight', 39],
  23: ['Enter', 13, '\r'],
  61: ['Tab', 9],
  66: ['Enter', 13, '\r'],
  67: ['Backspace', 8],
  92: ['PageUp', 33],
  93: ['PageDown', 34],
  112: ['Delete', 46],
  122: ['Home', 36],
  123: ['End', 35],
};

export function motionOrder(event: MotionEvent, scale: number): PageOrder | null {
  const [x, y] = [event.getX() / scale, event.getY() / scale];
  const action = ACTIONS.at(event.getActionMasked());
  if (action) return { type: 'touch', action, x, y };
  if (event.getActionMasked() !== ACTION_SCROLL) return null;
  return {
    type: 'scroll',
    x,
    y,
    right: event.getAxisValue(Axis.HORIZONTAL) * NOTCH,
    down: -event.getAxisValue(Axis.VERTICAL) * NOTCH,
  };
}

export function keyOrder(event: KeyEvent): PageOrder | null {
  const named = KEYS[event.getKeyCode()];
  if (named) return { type: 'key', key: named[0], code: named[1], text: named[2] ?? '' };
  const character = event.getUnicodeChar();
  if (character <= 0) return null;
  const text = String.fromCodePoint(character);
  return {
    type: 'key',
    key: text,
    code: /[a-z\d ]/i.test(text) ? text.toUpperCase().charCodeAt(0) : 0,
    text,
  };
}
