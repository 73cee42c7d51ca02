import { asking } from '@android/view/accessibility/NodeAccess';
import type { InputEvent } from '@android/view/InputEvent';
import { KeyEvent } from '@android/view/KeyEvent';
import { MotionEvent } from '@android/view/MotionEvent';
import type { WindowClient } from '@android/view/WindowService';
import { SecurityException } from '@java/lang/exceptions';
import { currentProcess, gap, type Steps } from '@vm';
import type { System } from '../System';

/** By `MotionEvent.getActionMasked`. The last two are a further finger's. */
const TOUCHES = ['down', 'up', 'move', 'cancel', null, 'down', 'up'] as const;

function touch({ input }: System, event: MotionEvent): void {
  const action = TOUCHES[event.getActionMasked()] ?? gap(`Injecting ${event}`);
  const all = Array.from({ length: event.getPointerCount() }, (_, index) => index);
  for (const index of action === 'move' ? all : [event.getActionIndex()]) {
    const [x, y] = [event.getX(index), event.getY(index)];
    input.touch({ type: 'touch', action, x, y, finger: event.getPointerId(index) });
  }
}

/** Sends an event the way that the user's go, and waits until its window has had it. */
export function* injecting(system: System, event: InputEvent, anywhere: boolean): Steps<void> {
  const { input, processes, windows } = system;
  const isMotion = event instanceof MotionEvent;
  const window: WindowClient | null = isMotion
    ? input.windowFor({ x: event.getX(), y: event.getY() })
    : windows.focused;
  const isSystemKey =
    event instanceof KeyEvent &&
    [KeyEvent.KEYCODE_HOME, KeyEvent.KEYCODE_APP_SWITCH].includes(event.getKeyCode());
  const isOwn =
    !window || processes.of(window.process)?.owner === processes.of(currentProcess())?.owner;
  if (!anywhere && !isOwn)
    throw new SecurityException(
      'Injecting to another application requires INJECT_EVENTS permission',
    );
  if (isMotion) {
    touch(system, event);
  } else if (event instanceof KeyEvent && (anywhere || !isSystemKey)) {
    input.injectKey({
      type: 'key',
      action: event.getAction() === KeyEvent.ACTION_UP ? 'up' : 'down',
      keyCode: event.getKeyCode(),
      metaState: event.getMetaState(),
      repeat: event.getRepeatCount(),
    });
  }
  const handler = window?.view.viewRoot?.handler;
  if (handler) yield* asking(handler, undefined, () => {});
}
