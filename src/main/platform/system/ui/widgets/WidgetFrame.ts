import type { AppWidgetHostView } from '@android/appwidget/AppWidgetHostView';
import type { Canvas } from '@android/graphics/Canvas';
import { Gravity } from '@android/view/Gravity';
import { KeyEvent } from '@android/view/KeyEvent';
import { MotionEvent } from '@android/view/MotionEvent';
import { View } from '@android/view/View';
import { ViewGroup } from '@android/view/ViewGroup';
import { AdapterView } from '@android/widget/AdapterView';
import { FrameLayout, FrameLayoutParams } from '@android/widget/FrameLayout';
import { java } from '@vm';
import type { Place } from '../../widgets/stored-widgets';
import { MATCH_PARENT, padded, painted, pixels, pressable, words, WRAP_CONTENT } from '../layout';
import { densityOf, stroke, WHITE } from '../look';
import { cellsFor, COLUMNS, TALLEST } from './grid';

const HOLD_MILLIS = 500;
const SLOP_DP = 8;
const GRIP_DP = 32;
const ACCENT = 0xff33b5e5;
const Resize = { HORIZONTAL: 1, VERTICAL: 2 };

const ARROWS: Record<number, [number, number]> = {
  [KeyEvent.KEYCODE_DPAD_LEFT]: [-1, 0],
  [KeyEvent.KEYCODE_DPAD_RIGHT]: [1, 0],
  [KeyEvent.KEYCODE_DPAD_UP]: [0, -1],
  [KeyEvent.KEYCODE_DPAD_DOWN]: [0, 1],
};

/** What a frame needs of the grid that holds it. */
export interface FrameOwner {
  cell: { width: number; height: number };
  isEditable: boolean;
  place(frame: WidgetFrame, place: Place, isFinal: boolean): void;
  remove(frame: WidgetFrame): void;
}

type Grip = 'body' | 'width' | 'height';

const within = (value: number, least: number, most: number) =>
  Math.min(most, Math.max(least, value));

function holdsCollection(view: View | null): boolean {
  if (view instanceof AdapterView) return true;
  if (!(view instanceof ViewGroup)) return false;
  return Array.from({ length: view.getChildCount() }, (_, at) => view.getChildAt(at)).some(
    holdsCollection,
  );
}

/** Surrounds one widget. A long press lets the user move, resize or remove it. */
@java('com.android.launcher.WidgetFrame', { hidden: true })
export class WidgetFrame extends FrameLayout {
  private controls: View[] = [];
  private removeButton: View | null = null;
  private touch: { x: number; y: number; from: Place; grip: Grip; hasMoved: boolean } | null = null;
  /** The touch that is under way began the editing. */
  private wasHeld = false;

  constructor(
    private readonly owner: FrameOwner,
    readonly widget: AppWidgetHostView,
    public place: Place,
    private readonly resizeMode: number,
  ) {
    super();
  }

  build(): this {
    this.addViewWithParams(this.widget, new FrameLayoutParams(MATCH_PARENT, MATCH_PARENT));
    this.setFocusable(true);
    return this;
  }

  override dispatchTouchEvent(event: MotionEvent): boolean {
    const [x, y, action] = [event.getRawX(), event.getRawY(), event.getActionMasked()];
    if (action === MotionEvent.ACTION_DOWN) this.begin(event);
    const { touch } = this;
    if (touch) touch.hasMoved ||= Math.hypot(x - touch.x, y - touch.y) > pixels(this, SLOP_DP);
    super.dispatchTouchEvent(event);
    if (action === MotionEvent.ACTION_UP || action === MotionEvent.ACTION_CANCEL) this.touch = null;
    return true;
  }

  override onInterceptTouchEvent(event: MotionEvent): boolean {
    const button = this.removeButton;
    if (!button) return false;
    return this.wasHeld || event.getX() > button.getRight() || event.getY() > button.getBottom();
  }

  override onTouchEvent(event: MotionEvent): boolean {
    const { touch } = this;
    if (!touch || !this.removeButton) return true;
    const isFinal = event.getActionMasked() === MotionEvent.ACTION_UP;
    const { width, height } = this.owner.cell;
    const across = Math.round((event.getRawX() - touch.x) / width);
    const down = Math.round((event.getRawY() - touch.y) / height);
    if (touch.hasMoved)
      this.owner.place(this, this.dragged(touch.from, touch.grip, across, down), isFinal);
    else if (isFinal && !this.wasHeld) this.stopEditing();
    return true;
  }

  /** Menu starts and ends the editing. The arrows then move the widget, or with Shift resize it. */
  override dispatchKeyEvent(event: KeyEvent): boolean {
    const code = event.getKeyCode();
    const isEditing = this.removeButton !== null;
    const toggles = code === KeyEvent.KEYCODE_MENU || (isEditing && code === KeyEvent.KEYCODE_BACK);
    const edits = isEditing && (code in ARROWS || code === KeyEvent.KEYCODE_DEL);
    if (!toggles && !edits) return super.dispatchKeyEvent(event);
    if (event.getAction() !== KeyEvent.ACTION_DOWN) return true;
    if (code in ARROWS) {
      const [across, down] = ARROWS[code];
      const grip = !event.isShiftPressed() ? 'body' : across ? 'width' : 'height';
      this.owner.place(this, this.dragged(this.place, grip, across, down), true);
    } else if (edits) this.owner.remove(this);
    else if (isEditing) this.stopEditing();
    else this.startEditing();
    return true;
  }

  override dispatchDraw(canvas: Canvas): void {
    super.dispatchDraw(canvas);
    if (!this.removeButton && !this.isFocused()) return;
    const inset = pixels(this, 1);
    const paint = stroke(this.removeButton ? ACCENT : WHITE, 2 * inset);
    canvas.drawRect(inset, inset, this.getWidth() - inset, this.getHeight() - inset, paint);
  }

  private begin(event: MotionEvent): void {
    const reach = pixels(this, GRIP_DP);
    const grip = !this.removeButton
      ? 'body'
      : this.resizeMode & Resize.HORIZONTAL && event.getX() > this.getWidth() - reach
        ? 'width'
        : this.resizeMode & Resize.VERTICAL && event.getY() > this.getHeight() - reach
          ? 'height'
          : 'body';
    this.touch = {
      x: event.getRawX(),
      y: event.getRawY(),
      from: this.place,
      grip,
      hasMoved: false,
    };
    this.wasHeld = false;
    // The page must not scroll in place of a widget that moves, or of its list.
    if (this.removeButton || holdsCollection(this.widget))
      this.getParent()?.requestDisallowInterceptTouchEvent(true);
    if (this.removeButton) return;
    const { touch } = this;
    this.getHandler()?.schedule(() => {
      if (this.touch !== touch || touch.hasMoved) return;
      this.wasHeld = true;
      this.getParent()?.requestDisallowInterceptTouchEvent(true);
      this.startEditing();
    }, HOLD_MILLIS);
  }

  private dragged(from: Place, grip: Grip, across: number, down: number): Place {
    if (grip === 'body') {
      const column = within(from.column + across, 0, COLUMNS - from.width);
      return { ...from, column, row: Math.max(0, from.row + down) };
    }
    const info = this.widget.getAppWidgetInfo();
    const least = (side: number, now: number) => cellsFor(side, densityOf(this), now);
    if (info && grip === 'width' && this.resizeMode & Resize.HORIZONTAL) {
      const narrowest = least(Math.min(info.minResizeWidth, info.minWidth), from.width);
      return { ...from, width: within(from.width + across, narrowest, COLUMNS - from.column) };
    }
    if (info && grip === 'height' && this.resizeMode & Resize.VERTICAL) {
      const shortest = least(Math.min(info.minResizeHeight, info.minHeight), from.height);
      return { ...from, height: within(from.height + down, shortest, TALLEST) };
    }
    return from;
  }

  private startEditing(): void {
    if (!this.owner.isEditable) return;
    const button = pressable(words(this.getContext(), 'Remove', 12, WHITE), () =>
      this.owner.remove(this),
    );
    this.removeButton = padded(painted(button, 0xffb3261e), 8, 6);
    this.addControl(button, WRAP_CONTENT, Gravity.TOP | Gravity.LEFT);
    if (this.resizeMode & Resize.HORIZONTAL)
      this.addGrip('Resize width', Gravity.RIGHT | Gravity.CENTER_VERTICAL);
    if (this.resizeMode & Resize.VERTICAL)
      this.addGrip('Resize height', Gravity.BOTTOM | Gravity.CENTER_HORIZONTAL);
  }

  private stopEditing(): void {
    for (const control of this.controls) this.removeView(control);
    this.controls = [];
    this.removeButton = null;
  }

  private addGrip(description: string, gravity: number): void {
    const grip = painted(new View().initView(this.getContext()), ACCENT, 9);
    grip.setContentDescription(description);
    this.addControl(grip, pixels(this, 18), gravity);
  }

  private addControl(view: View, side: number, gravity: number): void {
    this.controls.push(view);
    this.addViewWithParams(view, new FrameLayoutParams(side, side, gravity));
  }
}
