/** What a key means as a step. */
import type { Focus } from '@shared/steps/protocol';
import { printOfRole, type InputStep } from '@shared/steps/step';

const BACK = 4;
const MENU = 82;
/** Home, volume, power, search and recent apps mean the same wherever the focus is. */
const SYSTEM_KEYS = [3, BACK, 24, 25, 26, MENU, 84, 187];

type KeyStep = InputStep & { type: 'key' };

/** Back that closes a dialog here must not close the activity where there is no dialog. */
export function keyStep(keyCode: number, isFloating: boolean): KeyStep {
  const closes = isFloating && (keyCode === BACK || keyCode === MENU);
  return { type: 'key', ...(closes && { target: printOfRole('dialog') }), keyCode };
}

export function keyStepAt(focus: Focus, keyCode: number, metaState?: number): KeyStep {
  const field = SYSTEM_KEYS.includes(keyCode) ? null : focus.field;
  return {
    ...keyStep(keyCode, focus.isFloating),
    ...(field && { target: field }),
    ...(metaState ? { metaState } : {}),
  };
}
