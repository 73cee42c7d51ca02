import { isMediaKey, moveMediaKey } from '@android/media/media-buttons';
import { KeyEvent } from '@android/view/KeyEvent';
import { WindowLayoutParams as Params } from '@android/view/WindowLayoutParams';
import type { WindowClient, WindowInput } from '@android/view/WindowService';
import { hasGenericMotion } from '@rules/input';
import type { System } from '../System';
import { hasFlag } from './window-policy';

type Input<Type> = Extract<WindowInput, { type: Type }>;

const EDGE_DP = 12;

/** Sends each touch and key to the window that should have it. */
export class InputRouter {
  /** The window that has the rest of the gesture. */
  private touched: WindowClient | null = null;
  private readonly fingers = new Set<number>();
  /** The window that the mouse is over. */
  private hovered: WindowClient | null = null;

  constructor(private readonly system: System) {}

  touch(input: Input<'touch'>): void {
    if (this.system.power.takes(input)) return;
    const { screen, windows } = this.system;
    const { fingers } = this;
    const { action, finger = 0 } = input;
    if (action !== 'down' && !fingers.has(finger)) return;
    // A further finger goes to the window that has the first.
    if (action === 'down' && (fingers.size === 0 || fingers.has(finger))) {
      fingers.clear();
      this.hover({ ...input, type: 'hover', action: 'exit' });
      this.point(this.touched, { ...input, action: 'cancel' });
      const toEdge = Math.min(
        input.y,
        screen.keysAtSide ? screen.width - input.x : screen.height - input.y,
      );
      const spent = windows.revealBars(toEdge < screen.pixels(EDGE_DP));
      this.touched = spent
        ? null
        : this.windowAt(input, (missed) => this.point(missed, { ...input, action: 'outside' }));
    }
    this.point(this.touched, input);
    if (action === 'down') fingers.add(finger);
    else if (action === 'up') fingers.delete(finger);
    else if (action === 'cancel') fingers.clear();
    if (fingers.size === 0) this.touched = null;
  }

  /** A dream gets no hover, or a mouse on its way across the bench would wake every device. */
  hover(input: Input<'hover'>): void {
    if (!hasGenericMotion()) return;
    const over =
      input.action === 'exit' || this.system.dreams.dreaming ? null : this.windowAt(input);
    if (over !== this.hovered) {
      this.point(this.hovered, { ...input, action: 'exit' });
      this.point(over, { ...input, action: 'enter' });
    }
    this.hovered = over;
    if (over) this.system.power.userActivity();
    this.point(over, input);
  }

  wheel(input: Input<'wheel'>): void {
    if (this.system.power.takes(input)) return;
    this.point(this.windowAt(input), input);
  }

  key(input: Input<'key'>): void {
    const { power } = this.system;
    if ((!power.screenOn || power.keyguard.showing) && isMediaKey(input.keyCode))
      return moveMediaKey(input.keyCode, input.action);
    if (this.system.power.takes(input)) return;
    this.system.listeners.accessibility.filterKey(input, () => this.routeKey(input));
  }

  /** A key from a test or a service, which accessibility services do not filter. */
  injectKey(input: Input<'key'>): void {
    if (!this.system.power.takes(input)) this.routeKey(input);
  }

  /** The window that a touch at this place would go to. */
  windowFor(at: { x: number; y: number }): WindowClient | null {
    return this.touched ?? this.windowAt(at);
  }

  private routeKey(input: Input<'key'>): void {
    const { ui, windows } = this.system;
    if (input.keyCode === KeyEvent.KEYCODE_HOME) {
      if (input.action === 'up') this.system.goHome();
    } else if (input.keyCode === KeyEvent.KEYCODE_APP_SWITCH) {
      if (input.action === 'up' && !this.system.power.keyguard.locked) ui.toggleRecents();
    } else if (input.keyCode === KeyEvent.KEYCODE_NOTIFICATION) {
      if (input.action === 'up') ui.toggleShade();
    } else {
      windows.focused?.deliver(input);
    }
  }

  text(input: Input<'text'>): void {
    if (this.system.power.takes(input)) return;
    this.system.windows.focused?.deliver(input);
  }

  private point(window: WindowClient | null, input: Input<'touch' | 'wheel' | 'hover'>): void {
    const fitted = window && this.system.windows.fittingOf(window);
    window?.deliver(fitted ? { ...input, ...fitted.pointToApp(input) } : input);
  }

  /** A modal window takes the touches outside it too, and a window that watches them is told. */
  private windowAt(
    { x, y }: { x: number; y: number },
    tell?: (missed: WindowClient) => void,
  ): WindowClient | null {
    for (const window of this.system.windows.reachable.toReversed()) {
      const { left, top, right, bottom } =
        this.system.windows.fittingOf(window)?.frameToScreen(window.frame) ?? window.frame;
      const inside = x >= left && x < right && y >= top && y < bottom;
      const modal = !hasFlag(window, Params.FLAG_NOT_FOCUSABLE | Params.FLAG_NOT_TOUCH_MODAL);
      if ((inside || modal) && !hasFlag(window, Params.FLAG_NOT_TOUCHABLE)) return window;
      if (hasFlag(window, Params.FLAG_WATCH_OUTSIDE_TOUCH)) tell?.(window);
    }
    return null;
  }
}
