import { Rect } from '@android/graphics/Rect';
import { tracksHover } from '@rules/input';
import { clock } from '@vm';
import type { Position } from './coordinates';
import type { Drag } from './drag/Drag';
import type { WaitingInput } from './input-batches';
import { Source } from './InputEvent';
import { keyStrokes } from './KeyCharacterMap';
import { KeyEvent } from './KeyEvent';
import { MotionEvent } from './MotionEvent';
import { inTouchMode, setTouchMode } from './touch-mode';
import { View } from './View';
import { ViewGroup } from './ViewGroup';
import type { ViewRoot } from './ViewRoot';
import type { WindowInput } from './WindowService';

type Input<Type> = Extract<WindowInput, { type: Type }>;

const TOUCH_ACTIONS = { down: 0, up: 1, move: 2, cancel: 3, outside: 4 };
const HOVER_ACTIONS = { move: 7, enter: 9, exit: 10 };

const DIRECTIONS = new Map([
  [KeyEvent.KEYCODE_DPAD_LEFT, View.FOCUS_LEFT],
  [KeyEvent.KEYCODE_DPAD_RIGHT, View.FOCUS_RIGHT],
  [KeyEvent.KEYCODE_DPAD_UP, View.FOCUS_UP],
  [KeyEvent.KEYCODE_DPAD_DOWN, View.FOCUS_DOWN],
  [KeyEvent.KEYCODE_TAB, View.FOCUS_FORWARD],
]);

/** Turns the system's input into events for one window's views. Each method says if one took it. */
export class WindowInputDispatcher {
  /** While there is one, it has the touches. */
  drag: Drag | null = null;
  /** The fingers that are down, in screen pixels. */
  private readonly fingers = new Map<number, Position>();
  /** The rest of the gesture is not for the views. */
  private taken = false;
  private touchDownTime = 0;
  private keyDownTime = 0n;

  constructor(private readonly root: ViewRoot) {}

  /** @param batch One input, or several moves of one device. */
  dispatch(batch: WaitingInput[]): boolean {
    const [{ input, time }] = batch;
    switch (input.type) {
      case 'hover':
        return this.hover(input, batch as WaitingInput<Input<'hover'>>[]);
      case 'joystick':
        return this.joystick(input, batch as WaitingInput<Input<'joystick'>>[]);
      case 'touch':
        return this.touch(input, time);
      case 'wheel':
        return this.root.view.dispatchGenericMotionEvent(
          this.inWindow(
            MotionEvent.wheel(time, input.x, input.y, input.horizontal, input.vertical),
          ),
        );
      case 'key':
        return this.key(input, BigInt(time));
      case 'text':
        return this.type(input.text);
    }
  }

  private inWindow(event: MotionEvent): MotionEvent {
    event.offsetLocation(-this.root.frame.left, -this.root.frame.top);
    return event;
  }

  private hover({ action }: Input<'hover'>, batch: WaitingInput<Input<'hover'>>[]): boolean {
    if (action !== 'move' && !tracksHover()) return false;
    const path = batch.map(({ time, input: { x, y } }) => ({ time, x, y }));
    return this.root.view.dispatchGenericMotionEvent(
      this.inWindow(MotionEvent.hover(HOVER_ACTIONS[action], path)),
    );
  }

  private joystick(
    { deviceId }: Input<'joystick'>,
    batch: WaitingInput<Input<'joystick'>>[],
  ): boolean {
    const moves = batch.map(({ time, input: { axes } }) => ({ time, axes }));
    return this.root.view.dispatchGenericMotionEvent(MotionEvent.joystick(deviceId, moves));
  }

  /** In the window's coordinates. */
  get firstFinger(): Position | null {
    const [at] = this.fingers.values();
    return at ? [at[0] - this.root.frame.left, at[1] - this.root.frame.top] : null;
  }

  beginDrag(drag: Drag): void {
    this.drag = drag;
    this.taken = true;
    this.root.handler.schedule(() => {
      const cancel = MotionEvent.touch(
        this.touchDownTime,
        clock.uptimeMillis(),
        TOUCH_ACTIONS.cancel,
        0,
        0,
      );
      this.root.view.dispatchTouchEvent(cancel);
      drag.moveTo();
    });
  }

  private touch({ action, x, y, finger = 0 }: Input<'touch'>, now: number): boolean {
    const { fingers } = this;
    if (action === 'outside') {
      const event = MotionEvent.touch(this.touchDownTime, now, TOUCH_ACTIONS.outside, x, y);
      return this.root.view.dispatchTouchEvent(this.inWindow(event));
    }
    if (action === 'down' && fingers.size === 0) {
      this.touchDownTime = now;
      this.taken = false;
      setTouchMode(true);
    }
    fingers.set(finger, [x, y]);
    const event = MotionEvent.fingers(
      this.touchDownTime,
      now,
      TOUCH_ACTIONS[action],
      finger,
      fingers,
    );
    const at = this.firstFinger ?? [x, y];
    if (action === 'cancel') fingers.clear();
    else if (action === 'up') fingers.delete(finger);
    if (!this.taken) return this.root.view.dispatchTouchEvent(this.inWindow(event));
    if (action === 'cancel') this.drag?.end();
    else if (fingers.size === 0) this.drag?.drop(at);
    else this.drag?.moveTo(at);
    return true;
  }

  private key(input: Input<'key'>, now: bigint): boolean {
    const {
      action,
      keyCode,
      metaState = 0,
      repeat = 0,
      deviceId = -1,
      source = Source.KEYBOARD,
    } = input;
    const isDown = action === 'down';
    if (isDown && repeat === 0) this.keyDownTime = now;
    const flags =
      (input.flags ?? 0) |
      KeyEvent.FLAG_FROM_SYSTEM |
      (isDown && repeat === 1 ? KeyEvent.FLAG_LONG_PRESS : 0);
    const event = new KeyEvent().initKeyEventAt(
      this.keyDownTime,
      now,
      isDown ? KeyEvent.ACTION_DOWN : KeyEvent.ACTION_UP,
      keyCode,
      repeat,
      KeyEvent.normalizeMetaState(metaState),
      deviceId,
      0,
      flags,
      source,
    );
    if (isDown && inTouchMode() && (DIRECTIONS.has(keyCode) || KeyEvent.isConfirmKey(keyCode))) {
      // The key that first brings the focus into sight does nothing else.
      const before = this.root.view.findFocus();
      setTouchMode(false);
      if (this.root.view.findFocus() !== before) return true;
    }
    return this.dispatchKey(event);
  }

  dispatchKey(event: KeyEvent): boolean {
    const { view } = this.root;
    if (view.dispatchKeyEventPreIme(event) || view.dispatchKeyEvent(event)) return true;
    if (event.getAction() !== KeyEvent.ACTION_DOWN) return false;
    if (event.isCtrlPressed() && !KeyEvent.isModifierKey(event.getKeyCode()))
      return view.dispatchKeyShortcutEvent(event);
    const direction = DIRECTIONS.get(event.getKeyCode());
    if (direction === View.FOCUS_FORWARD && event.isShiftPressed())
      return this.moveFocus(View.FOCUS_BACKWARD);
    return direction !== undefined && this.moveFocus(direction);
  }

  private moveFocus(direction: number): boolean {
    const { view } = this.root;
    const focused = view.findFocus();
    if (focused === null) return view.requestFocus(direction);
    const next = focused.focusSearch(direction);
    if (next && next !== focused) {
      const from = new Rect();
      focused.getFocusedRect(from);
      if (view instanceof ViewGroup) {
        view.offsetDescendantRectToMyCoords(focused, from);
        view.offsetRectIntoDescendantCoords(next, from);
      }
      if (next.requestFocusFrom(direction, from)) return true;
    }
    return view.dispatchUnhandledMove(focused, direction);
  }

  private type(text: string): boolean {
    if (this.root.view.findFocus()?.commitTypedText(text)) return true;
    let handled = false;
    for (const character of text) {
      const events = keyStrokes(character) ?? [
        new KeyEvent().initKeyEventWithCharacters(BigInt(clock.uptimeMillis()), character, -1, 0),
      ];
      for (const event of events) handled = this.dispatchKey(event) || handled;
    }
    return handled;
  }
}
