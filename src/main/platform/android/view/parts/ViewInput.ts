/** Touches, keys, clicks and context menus. */
import { api, gap, javaPart } from '@vm';
import type { ActionMode, ActionModeCallback } from '../ActionMode';
import type { ContextMenu, ContextMenuInfo } from '../ContextMenu';
import type { EditorInfo } from '../inputmethod/EditorInfo';
import type { InputConnection } from '../inputmethod/InputConnection';
import { KeyEvent, type KeyDispatcherState } from '../KeyEvent';
import type * as Listener from '../listeners';
import { MotionEvent } from '../MotionEvent';
import { PressTracker } from '../PressTracker';
import type { TouchDelegate } from '../TouchDelegate';
import { ViewFocus } from './ViewFocus';
import { EventType } from '@android/view/accessibility/channel';

@javaPart('android.view.View')
export abstract class ViewInput extends ViewFocus {
  protected pressTracker: PressTracker | null = null;
  private touchForwarder: TouchDelegate | null = null;

  private get ownPressTracker(): PressTracker {
    return (this.pressTracker ??= new PressTracker(this.self));
  }

  @api('()Z') isClickable(): boolean {
    return this.viewFlags.clickable;
  }

  @api('(Z)V') setClickable(clickable: boolean): void {
    this.viewFlags.clickable = clickable;
  }

  @api('()Z') isLongClickable(): boolean {
    return this.viewFlags.longClickable;
  }

  @api('(Z)V') setLongClickable(clickable: boolean): void {
    this.viewFlags.longClickable = clickable;
  }

  @api('()Z', { since: 23 }) isContextClickable(): boolean {
    return this.viewFlags.contextClickable;
  }

  @api('(Z)V', { since: 23 }) setContextClickable(clickable: boolean): void {
    this.viewFlags.contextClickable = clickable;
  }

  @api('()Z', { since: 15 }) hasOnClickListeners(): boolean {
    return Boolean(this.viewListeners?.click);
  }

  @api('(Landroid/view/View$OnClickListener;)V') setOnClickListener(
    listener: Listener.OnClickListener | null,
  ): void {
    if (!this.isClickable()) this.setClickable(true);
    this.ownListeners.click = listener;
  }

  @api('(Landroid/view/View$OnLongClickListener;)V') setOnLongClickListener(
    listener: Listener.OnLongClickListener | null,
  ): void {
    if (!this.isLongClickable()) this.setLongClickable(true);
    this.ownListeners.longClick = listener;
  }

  @api('(Landroid/view/View$OnContextClickListener;)V', { since: 23 }) setOnContextClickListener(
    listener: Listener.OnContextClickListener | null,
  ): void {
    this.setContextClickable(true);
    this.ownListeners.contextClick = listener;
  }

  @api('(Landroid/view/View$OnCreateContextMenuListener;)V') setOnCreateContextMenuListener(
    listener: Listener.OnCreateContextMenuListener | null,
  ): void {
    if (!this.isLongClickable()) this.setLongClickable(true);
    this.ownListeners.contextMenu = listener;
  }

  @api('(Landroid/view/View$OnTouchListener;)V') setOnTouchListener(
    listener: Listener.OnTouchListener | null,
  ): void {
    this.ownListeners.touch = listener;
  }

  @api('(Landroid/view/View$OnHoverListener;)V', { since: 14 }) setOnHoverListener(
    listener: Listener.OnHoverListener | null,
  ): void {
    this.ownListeners.hover = listener;
  }

  @api('(Landroid/view/View$OnGenericMotionListener;)V', { since: 12 }) setOnGenericMotionListener(
    listener: Listener.OnGenericMotionListener | null,
  ): void {
    this.ownListeners.genericMotion = listener;
  }

  @api('(Landroid/view/View$OnKeyListener;)V') setOnKeyListener(
    listener: Listener.OnKeyListener | null,
  ): void {
    this.ownListeners.key = listener;
  }

  @api('()Landroid/view/TouchDelegate;') getTouchDelegate(): TouchDelegate | null {
    return this.touchForwarder;
  }

  @api('(Landroid/view/TouchDelegate;)V') setTouchDelegate(delegate: TouchDelegate | null): void {
    this.touchForwarder = delegate;
  }

  @api('()Z') performClick(): boolean {
    const handled = this.callOnClick();
    this.self.sendAccessibilityEvent(EventType.CLICKED);
    return handled;
  }

  @api('()Z', { since: 15 }) callOnClick(): boolean {
    const listener = this.viewListeners?.click;
    listener?.onClick(this.self);
    return Boolean(listener);
  }

  @api('()Z') performLongClick(): boolean {
    this.self.sendAccessibilityEvent(EventType.LONG_CLICKED);
    if (this.viewListeners?.longClick?.onLongClick(this.self) || this.showContextMenu())
      return true;
    if (this.self.getTooltipText() !== null) gap("Showing a view's tooltip");
    return false;
  }

  @api('()Z', { since: 23 }) performContextClick(): boolean {
    return this.viewListeners?.contextClick?.onContextClick(this.self) ?? false;
  }

  @api('()Z') @api('(FF)Z', { since: 24 }) showContextMenu(): boolean {
    return this.viewParent?.showContextMenuForChild(this.self) ?? false;
  }

  @api('()Landroid/view/ContextMenu$ContextMenuInfo;')
  getContextMenuInfo(): ContextMenuInfo | null {
    return null;
  }

  @api('(Landroid/view/ContextMenu;)V') onCreateContextMenu(_menu: ContextMenu): void {}

  @api('(Landroid/view/ContextMenu;)V') createContextMenu(menu: ContextMenu): void {
    const info = this.getContextMenuInfo();
    menu.itemInfo = info;
    this.onCreateContextMenu(menu);
    this.viewListeners?.contextMenu?.onCreateContextMenu(menu, this.self, info);
    menu.itemInfo = null;
    this.viewParent?.createContextMenu(menu);
  }

  @api('(Landroid/view/ActionMode$Callback;)Landroid/view/ActionMode;', { since: 11 })
  @api('(Landroid/view/ActionMode$Callback;I)Landroid/view/ActionMode;', { since: 23 })
  startActionMode(callback: ActionModeCallback): ActionMode | null {
    return this.viewParent?.startActionModeForChild(this.self, callback) ?? null;
  }

  @api('()V') cancelLongPress(): void {
    this.pressTracker?.cancelTimers();
  }

  @api('()V', { since: 19 }) cancelPendingInputEvents(): void {
    this.onCancelPendingInputEvents();
    for (const child of this.childViews()) child.cancelPendingInputEvents();
  }

  @api('()V', { since: 19 }) onCancelPendingInputEvents(): void {
    this.pressTracker?.cancelClick();
    this.cancelLongPress();
  }

  @api('(Landroid/view/MotionEvent;)Z') dispatchTouchEvent(event: MotionEvent): boolean {
    if (!this.onFilterTouchEventForSecurity(event)) return false;
    const action = event.getActionMasked();
    if (action === MotionEvent.ACTION_DOWN) this.stopNestedScroll();
    const handled =
      (this.viewFlags.enabled && this.viewListeners?.touch?.onTouch(this.self, event)) ||
      this.onTouchEvent(event);
    if (action === MotionEvent.ACTION_UP || action === MotionEvent.ACTION_CANCEL)
      this.stopNestedScroll();
    return handled;
  }

  @api('(Landroid/view/MotionEvent;)Z') onTouchEvent(event: MotionEvent): boolean {
    const { clickable, longClickable, contextClickable, enabled } = this.viewFlags;
    const takesTouches = clickable || longClickable || contextClickable;
    if (!enabled) {
      if (event.getActionMasked() === MotionEvent.ACTION_UP) this.pressTracker?.abandon();
      return takesTouches;
    }
    if (this.touchForwarder?.onTouchEvent(event)) return true;
    if (takesTouches) this.ownPressTracker.onTouch(event);
    return takesTouches;
  }

  /** A finger's moves are never batched. */
  @api('(Landroid/view/MotionEvent;)V', { since: 21 }) requestUnbufferedDispatch(
    _event: MotionEvent,
  ): void {}

  /** No touch is ever marked as obscured. */
  @api('(Landroid/view/MotionEvent;)Z', { since: 9 }) onFilterTouchEventForSecurity(
    _event: MotionEvent,
  ): boolean {
    return true;
  }

  @api('()Z', { since: 9 }) getFilterTouchesWhenObscured(): boolean {
    return this.viewFlags.filtersObscuredTouches;
  }

  @api('(Z)V', { since: 9 }) setFilterTouchesWhenObscured(filters: boolean): void {
    this.viewFlags.filtersObscuredTouches = filters;
  }

  @api('(Landroid/view/MotionEvent;)Z') dispatchTrackballEvent(event: MotionEvent): boolean {
    return this.onTrackballEvent(event);
  }

  @api('(Landroid/view/MotionEvent;)Z') onTrackballEvent(_event: MotionEvent): boolean {
    return false;
  }

  @api('()Landroid/view/KeyEvent$DispatcherState;', { since: 5 })
  getKeyDispatcherState(): KeyDispatcherState | null {
    return this.viewRoot?.keyState ?? null;
  }

  @api('(Landroid/view/KeyEvent;)Z', { since: 3 }) dispatchKeyEventPreIme(
    event: KeyEvent,
  ): boolean {
    return this.onKeyPreIme(event.getKeyCode(), event);
  }

  @api('(Landroid/view/KeyEvent;)Z') dispatchKeyShortcutEvent(event: KeyEvent): boolean {
    return this.onKeyShortcut(event.getKeyCode(), event);
  }

  @api('(Landroid/view/KeyEvent;)Z') dispatchKeyEvent(event: KeyEvent): boolean {
    if (
      this.viewFlags.enabled &&
      this.viewListeners?.key?.onKey(this.self, event.getKeyCode(), event)
    )
      return true;
    return event.dispatch(this, this.getKeyDispatcherState(), this);
  }

  @api('(ILandroid/view/KeyEvent;)Z') onKeyDown(keyCode: number, event: KeyEvent): boolean {
    if (!KeyEvent.isConfirmKey(keyCode)) return false;
    const { enabled, clickable, longClickable } = this.viewFlags;
    if (!enabled) return true;
    if (!(clickable || longClickable) || event.getRepeatCount() > 0) return false;
    this.ownPressTracker.press(false);
    return true;
  }

  @api('(ILandroid/view/KeyEvent;)Z') onKeyUp(keyCode: number, event: KeyEvent): boolean {
    if (!KeyEvent.isConfirmKey(keyCode)) return false;
    if (!this.viewFlags.enabled) return true;
    return (
      this.viewFlags.clickable &&
      this.isPressed() &&
      this.ownPressTracker.releaseKey(event.isCanceled())
    );
  }

  @api('(ILandroid/view/KeyEvent;)Z', { since: 5 }) onKeyLongPress(
    _keyCode: number,
    _event: KeyEvent,
  ): boolean {
    return false;
  }

  @api('(IILandroid/view/KeyEvent;)Z') onKeyMultiple(
    _keyCode: number,
    _count: number,
    _event: KeyEvent,
  ): boolean {
    return false;
  }

  @api('(ILandroid/view/KeyEvent;)Z', { since: 3 }) onKeyPreIme(
    _keyCode: number,
    _event: KeyEvent,
  ): boolean {
    return false;
  }

  @api('(ILandroid/view/KeyEvent;)Z') onKeyShortcut(_keyCode: number, _event: KeyEvent): boolean {
    return false;
  }

  @api('()Z', { since: 3 }) onCheckIsTextEditor(): boolean {
    return false;
  }

  @api('(Landroid/view/inputmethod/EditorInfo;)Landroid/view/inputmethod/InputConnection;', {
    since: 3,
  })
  onCreateInputConnection(_info: EditorInfo): InputConnection | null {
    return null;
  }

  /** Takes typed text whole. Where it returns false, the text arrives as key events. */
  commitTypedText(_text: string): boolean {
    return false;
  }

  @api('()Z') isSoundEffectsEnabled(): boolean {
    return this.viewFlags.soundEffects;
  }

  @api('(Z)V') setSoundEffectsEnabled(enabled: boolean): void {
    this.viewFlags.soundEffects = enabled;
  }

  @api('()Z', { since: 3 }) isHapticFeedbackEnabled(): boolean {
    return this.viewFlags.haptics;
  }

  @api('(Z)V', { since: 3 }) setHapticFeedbackEnabled(enabled: boolean): void {
    this.viewFlags.haptics = enabled;
  }

  @api('(I)V', { inert: true }) playSoundEffect(_sound: number): void {}

  @api('(I)Z', { since: 3, inert: true })
  @api('(II)Z', { since: 3, inert: true })
  performHapticFeedback(_kind?: number): boolean {
    return false;
  }
}
