/** Where a media key goes when no window wants it. */
import { mediaButtonsNeedRegistration } from '@rules/containers';
import { clock } from '@vm';
import { PendingIntent } from '../app/PendingIntent';
import { sendSystemBroadcast } from '../content/broadcast-service';
import type { ComponentName } from '../content/ComponentName';
import { Intent } from '../content/Intent';
import { KeyEvent } from '../view/KeyEvent';

export type ButtonReceiver = ComponentName | PendingIntent;

export const MediaKey = {
  HEADSET_HOOK: 79,
  PLAY_PAUSE: 85,
  STOP: 86,
  NEXT: 87,
  PREVIOUS: 88,
  REWIND: 89,
  FAST_FORWARD: 90,
  PLAY: 126,
  PAUSE: 127,
  RECORD: 130,
};

const MEDIA_KEYS = new Set(Object.values(MediaKey));

/** The last gets the keys, even after its process has ended. */
let receivers: ButtonReceiver[] = [];

export const isMediaKey = (keyCode: number): boolean => MEDIA_KEYS.has(keyCode);

export function removeButtonReceiver(receiver: ButtonReceiver | null): void {
  receivers = receivers.filter((other) => !other.equals(receiver));
}

export function addButtonReceiver(receiver: ButtonReceiver | null): void {
  removeButtonReceiver(receiver);
  if (receiver) receivers.push(receiver);
}

export function sendMediaKey(event: KeyEvent, receiver = receivers.at(-1)): void {
  const intent = new Intent('android.intent.action.MEDIA_BUTTON');
  intent.putExtra('android.intent.extra.KEY_EVENT', event);
  if (receiver instanceof PendingIntent) receiver.token.send({ code: 0, fillIn: intent });
  else if (receiver) sendSystemBroadcast(intent.setComponent(receiver));
  else if (!mediaButtonsNeedRegistration())
    sendSystemBroadcast(intent, { ordered: { code: -1, data: null, extras: null } });
}

export function moveMediaKey(
  keyCode: number,
  move: 'down' | 'up',
  receiver?: ButtonReceiver,
): void {
  const now = BigInt(clock.uptimeMillis());
  const action = move === 'down' ? KeyEvent.ACTION_DOWN : KeyEvent.ACTION_UP;
  sendMediaKey(new KeyEvent().initKeyEventAt(now, now, action, keyCode, 0), receiver);
}
