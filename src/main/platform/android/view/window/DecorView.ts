import type { Canvas } from '@android/graphics/Canvas';
import { Rect } from '@android/graphics/Rect';
import { FrameLayout } from '@android/widget/FrameLayout';
import type { BackDispatcher } from '@android/window/BackDispatcher';
import { java } from '@vm';
import type { ActionMode, ActionModeCallback } from '../ActionMode';
import { InsetsController } from '../insets/InsetsController';
import type { KeyEvent } from '../KeyEvent';
import { MeasureSpec } from '../MeasureSpec';
import type { MotionEvent } from '../MotionEvent';
import type { View } from '../View';
import { WindowLayoutParams } from '../WindowLayoutParams';
import type { DecoratedWindow } from './DecoratedWindow';
import { leastDialogWidth } from './window-theme';
import type { AccessibilityEvent } from '../accessibility/AccessibilityEvent';

const { FLAG_TRANSLUCENT_STATUS, FLAG_TRANSLUCENT_NAVIGATION } = WindowLayoutParams;
const LAYOUT_STABLE = 0x100;
const LAYOUT_HIDE_NAVIGATION = 0x200;
const LAYOUT_FULLSCREEN = 0x400;

/** The root view of a window. It offers input to the window's callback before its children. */
@java('com.android.internal.policy.DecorView', { hidden: true })
export class DecorView extends FrameLayout {
  private window!: DecoratedWindow;
  private readonly barInsets = new Rect();

  initDecorView(window: DecoratedWindow): this {
    this.window = window;
    return this.initFrameLayout(window.getContext());
  }

  override getWindowInsetsController(): InsetsController {
    return (this.insetsController ??= new InsetsController(this));
  }

  override findOnBackInvokedDispatcher(): BackDispatcher | null {
    return this.viewRoot && this.window.getOnBackInvokedDispatcher();
  }

  override dispatchPopulateAccessibilityEvent(event: AccessibilityEvent): boolean {
    return (
      this.window.callback?.dispatchPopulateAccessibilityEvent?.(event) ||
      super.dispatchPopulateAccessibilityEvent(event)
    );
  }

  override dispatchKeyEvent(event: KeyEvent): boolean {
    if (this.window.takeBack(event)) return true;
    const { callback } = this.window;
    const handled = callback ? callback.dispatchKeyEvent(event) : this.keyToViews(event);
    return handled || this.window.onUnhandledKey(event);
  }

  override dispatchKeyShortcutEvent(event: KeyEvent): boolean {
    const { callback } = this.window;
    const handled = callback
      ? callback.dispatchKeyShortcutEvent(event)
      : this.shortcutToViews(event);
    return handled || this.window.performPanelShortcut(0, event.getKeyCode(), event, 0);
  }

  override dispatchTouchEvent(event: MotionEvent): boolean {
    return this.window.callback?.dispatchTouchEvent(event) ?? this.touchToViews(event);
  }

  override dispatchGenericMotionEvent(event: MotionEvent): boolean {
    return this.window.callback?.dispatchGenericMotionEvent(event) ?? this.motionToViews(event);
  }

  keyToViews(event: KeyEvent): boolean {
    return super.dispatchKeyEvent(event) || this.offerUnhandledKey(event);
  }

  shortcutToViews(event: KeyEvent): boolean {
    return super.dispatchKeyShortcutEvent(event);
  }

  touchToViews(event: MotionEvent): boolean {
    return super.dispatchTouchEvent(event);
  }

  motionToViews(event: MotionEvent): boolean {
    return super.dispatchGenericMotionEvent(event);
  }

  override showContextMenuForChild(source: View): boolean {
    return this.window.contextMenu.show(source);
  }

  override startActionModeForChild(_source: View, callback: ActionModeCallback): ActionMode | null {
    return this.window.actionModes.start(callback);
  }

  override startActionMode(callback: ActionModeCallback): ActionMode | null {
    return this.window.actionModes.start(callback);
  }

  override onWindowFocusChanged(hasFocus: boolean): void {
    super.onWindowFocusChanged(hasFocus);
    this.window.callback?.onWindowFocusChanged(hasFocus);
  }

  override onAttachedToWindow(): void {
    super.onAttachedToWindow();
    this.window.callback?.onAttachedToWindow();
  }

  override onDetachedFromWindow(): void {
    super.onDetachedFromWindow();
    this.window.callback?.onDetachedFromWindow();
    this.window.closeAllPanels();
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    super.onMeasure(widthSpec, heightSpec);
    if (MeasureSpec.getMode(widthSpec) !== MeasureSpec.AT_MOST) return;
    const least = leastDialogWidth(this.getContext());
    if (this.getMeasuredWidth() >= least) return;
    super.onMeasure(MeasureSpec.makeMeasureSpec(least, MeasureSpec.EXACTLY), heightSpec);
  }

  /** Keeps the frame clear of the system's bars, but for those that the app asks to lie under. */
  override fitSystemWindows(insets: Rect): boolean {
    this.barInsets.set(insets);
    this.invalidate();
    const { flags, systemUiVisibility } = this.window.getAttributes();
    const asked = systemUiVisibility | this.getWindowSystemUiVisibility();
    const underNavigation =
      (asked & LAYOUT_HIDE_NAVIGATION) | (flags & FLAG_TRANSLUCENT_NAVIGATION);
    const underStatus =
      underNavigation | (asked & LAYOUT_FULLSCREEN) | (flags & FLAG_TRANSLUCENT_STATUS);
    const { left, top, right, bottom } = insets;
    const kept = underNavigation ? new Rect() : new Rect(left, 0, right, bottom);
    if (!underStatus || this.window.hasTitleArea()) kept.top = top;
    this.window.keepClear(kept);
    const { overlaidBar } = this.window;
    if (!underStatus && !overlaidBar) return true;
    insets.set(left - kept.left, top - kept.top, right - kept.right, bottom - kept.bottom);
    overlaidBar?.fit(insets, (asked & LAYOUT_STABLE) !== 0);
    return super.fitSystemWindows(insets);
  }

  override dispatchDraw(canvas: Canvas): void {
    super.dispatchDraw(canvas);
    this.window.bars.draw(canvas, this, this.barInsets);
  }
}
