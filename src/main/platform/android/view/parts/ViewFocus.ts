/** Taking, holding and giving up the focus. */
import type { Rect } from '@android/graphics/Rect';
import { ArrayList } from '@java/util/ArrayList';
import { clickableTakesFocus } from '@rules/views';
import { api, javaPart } from '@vm';
import type { OnFocusChangeListener } from '../listeners';
import { inTouchMode, setTouchMode } from '../touch-mode';
import type { View } from '../View';
import { VISIBLE } from './ViewCore';
import { ViewScrolling } from './ViewScrolling';
import { EventType } from '@android/view/accessibility/channel';

const { FOCUS_DOWN, FOCUS_UP, FOCUS_LEFT, FOCUS_RIGHT, FOCUS_FORWARD, FOCUSABLES_TOUCH_MODE } =
  ViewScrolling;
const FOCUSABLE_AUTO = 16;
export const FOCUS_BLOCK_DESCENDANTS = 0x60000;

@javaPart('android.view.View')
export abstract class ViewFocus extends ViewScrolling {
  /** By direction, the id of the view that the app wants the focus to go to. */
  nextFocusIds: Map<number, number> | null = null;

  @api('()Z') isFocusable(): boolean {
    return this.viewFlags.focusable ?? (this.viewFlags.clickable && clickableTakesFocus());
  }

  @api('()I', { since: 26 }) getFocusable(): number {
    return this.viewFlags.focusable === null ? FOCUSABLE_AUTO : Number(this.viewFlags.focusable);
  }

  @api('()Z') isFocusableInTouchMode(): boolean {
    return this.viewFlags.focusableInTouchMode;
  }

  @api('()Z') isFocused(): boolean {
    return this.viewFlags.focused;
  }

  @api('()Z') hasFocus(): boolean {
    return this.viewFlags.focused;
  }

  @api('()Landroid/view/View;') findFocus(): View | null {
    return this.viewFlags.focused ? this.self : null;
  }

  @api('()Z') isInTouchMode(): boolean {
    return inTouchMode();
  }

  @api('()Z') @api('hasExplicitFocusable()Z', { since: 26 }) hasFocusable(): boolean {
    return this.viewFlags.visibility === VISIBLE && this.viewFlags.focusable === true;
  }

  @api('(Z)V') setFocusable(focusable: boolean): void {
    const flags = this.viewFlags;
    const changed = focusable !== flags.focusable;
    flags.focusable = focusable;
    if (!focusable) flags.focusableInTouchMode = false;
    if (!focusable && flags.focused) this.clearFocus();
    if (focusable && changed && flags.visibility === VISIBLE)
      this.viewParent?.focusableViewAvailable(this.self);
  }

  @api('setFocusable(I)V', { since: 26 }) setFocusableMode(mode: number): void {
    if (mode === FOCUSABLE_AUTO) this.viewFlags.focusable = null;
    else this.setFocusable(mode !== 0);
  }

  @api('(Z)V') setFocusableInTouchMode(focusable: boolean): void {
    this.viewFlags.focusableInTouchMode = focusable;
    if (focusable) this.setFocusable(true);
  }

  @api('()Z') @api('(I)Z') requestFocus(direction: number = FOCUS_DOWN): boolean {
    return this.requestFocusFrom(direction, null);
  }

  @api('requestFocus(ILandroid/graphics/Rect;)Z') requestFocusFrom(
    direction: number,
    previous: Rect | null,
  ): boolean {
    if (!this.canTakeFocus(inTouchMode())) return false;
    for (let group = this.parentGroup; group; group = group.parentGroup) {
      if (group.getDescendantFocusability() === FOCUS_BLOCK_DESCENDANTS) return false;
    }
    this.takeFocus(direction, previous);
    return true;
  }

  @api('()Z') requestFocusFromTouch(): boolean {
    setTouchMode(false);
    return this.requestFocus();
  }

  @api('()Z', { since: 26 }) restoreDefaultFocus(): boolean {
    return this.requestFocus();
  }

  private canTakeFocus(touchMode: boolean): boolean {
    const flags = this.viewFlags;
    return (
      flags.visibility === VISIBLE &&
      flags.enabled &&
      this.isFocusable() &&
      (!touchMode || flags.focusableInTouchMode)
    );
  }

  protected takeFocus(direction: number, previous: Rect | null): void {
    if (this.viewFlags.focused) return;
    const old = this.viewRoot?.view.findFocus() ?? null;
    this.viewFlags.focused = true;
    this.viewParent?.requestChildFocus(this.self, this.self);
    this.viewRoot?.focusMoved(old, this.self);
    this.onFocusChanged(true, direction, previous);
    this.refreshDrawableState();
  }

  /** Gives up the focus without telling the parent, which is the one that asks. */
  dropFocus(): void {
    if (!this.viewFlags.focused) return;
    this.viewFlags.focused = false;
    this.onFocusChanged(false, 0, null);
    this.refreshDrawableState();
  }

  @api('()V') clearFocus(): void {
    if (!this.viewFlags.focused) return;
    this.viewParent?.clearChildFocus(this.self);
    this.dropFocus();
    this.viewRoot?.focusLost(this.self);
  }

  @api('(ZILandroid/graphics/Rect;)V') onFocusChanged(
    focused: boolean,
    _direction: number,
    _previous: Rect | null,
  ): void {
    if (focused) this.self.sendAccessibilityEvent(EventType.FOCUSED);
    if (!focused && this.isPressed()) this.setPressed(false);
    if (!focused) this.viewRoot?.keyState.reset(this);
    this.invalidateArea();
    this.viewListeners?.focus?.onFocusChange(this.self, focused);
  }

  @api('()Landroid/view/View$OnFocusChangeListener;')
  getOnFocusChangeListener(): OnFocusChangeListener | null {
    return this.viewListeners?.focus ?? null;
  }

  @api('(Landroid/view/View$OnFocusChangeListener;)V') setOnFocusChangeListener(
    listener: OnFocusChangeListener | null,
  ): void {
    this.ownListeners.focus = listener;
  }

  @api('(Landroid/graphics/Rect;)V') getFocusedRect(out: Rect): void {
    this.getDrawingRect(out);
  }

  @api('(I)Landroid/view/View;') focusSearch(direction: number): View | null {
    return this.viewParent?.focusSearchFrom(this.self, direction) ?? null;
  }

  @api('(Landroid/view/View;I)Z') dispatchUnhandledMove(
    _focused: View | null,
    _direction: number,
  ): boolean {
    return false;
  }

  @api('(I)Ljava/util/ArrayList;') getFocusables(direction: number): ArrayList<View> {
    const views = new ArrayList<View>();
    this.addFocusables(views, direction);
    return views;
  }

  @api('(Ljava/util/ArrayList;I)V') addFocusables(views: ArrayList<View>, direction: number): void {
    this.addFocusablesInMode(views, direction, FOCUSABLES_TOUCH_MODE);
  }

  @api('addFocusables(Ljava/util/ArrayList;II)V', { since: 4 }) addFocusablesInMode(
    views: ArrayList<View> | null,
    _direction: number,
    mode: number,
  ): void {
    if (this.canTakeFocus((mode & FOCUSABLES_TOUCH_MODE) !== 0 && inTouchMode()))
      views?.add(this.self);
  }

  @api('()Ljava/util/ArrayList;') getTouchables(): ArrayList<View> {
    const views = new ArrayList<View>();
    this.addTouchables(views);
    return views;
  }

  @api('(Ljava/util/ArrayList;)V') addTouchables(views: ArrayList<View>): void {
    for (const child of this.childViews())
      if (child.viewFlags.visibility === VISIBLE) child.addTouchables(views);
    const flags = this.viewFlags;
    if (flags.enabled && (flags.clickable || flags.longClickable)) views.add(this.self);
  }

  @api('()I') getNextFocusLeftId(): number {
    return this.nextFocusIds?.get(FOCUS_LEFT) ?? -1;
  }

  @api('(I)V') setNextFocusLeftId(id: number): void {
    (this.nextFocusIds ??= new Map()).set(FOCUS_LEFT, id);
  }

  @api('()I') getNextFocusRightId(): number {
    return this.nextFocusIds?.get(FOCUS_RIGHT) ?? -1;
  }

  @api('(I)V') setNextFocusRightId(id: number): void {
    (this.nextFocusIds ??= new Map()).set(FOCUS_RIGHT, id);
  }

  @api('()I') getNextFocusUpId(): number {
    return this.nextFocusIds?.get(FOCUS_UP) ?? -1;
  }

  @api('(I)V') setNextFocusUpId(id: number): void {
    (this.nextFocusIds ??= new Map()).set(FOCUS_UP, id);
  }

  @api('()I') getNextFocusDownId(): number {
    return this.nextFocusIds?.get(FOCUS_DOWN) ?? -1;
  }

  @api('(I)V') setNextFocusDownId(id: number): void {
    (this.nextFocusIds ??= new Map()).set(FOCUS_DOWN, id);
  }

  @api('()I', { since: 11 }) getNextFocusForwardId(): number {
    return this.nextFocusIds?.get(FOCUS_FORWARD) ?? -1;
  }

  @api('(I)V', { since: 11 }) setNextFocusForwardId(id: number): void {
    (this.nextFocusIds ??= new Map()).set(FOCUS_FORWARD, id);
  }
}
