/** The path from a group to the focused view within it, and the keys that travel along it. */
import type { Rect } from '@android/graphics/Rect';
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { ArrayList } from '@java/util/ArrayList';
import { api, javaPart } from '@vm';
import { FocusFinder } from '../FocusFinder';
import type { KeyEvent } from '../KeyEvent';
import { View } from '../View';
import { GroupTransitions } from './GroupTransitions';
import { VISIBLE } from './ViewCore';

const BEFORE = 0x20000;
const AFTER = 0x40000;
const BLOCK = 0x60000;

@javaPart('android.view.ViewGroup')
export abstract class GroupFocus extends GroupTransitions {
  static readonly FOCUS_BEFORE_DESCENDANTS = BEFORE;
  static readonly FOCUS_AFTER_DESCENDANTS = AFTER;
  static readonly FOCUS_BLOCK_DESCENDANTS = BLOCK;

  private childWithFocus: View | null = null;
  private focusOrder = BEFORE;

  @api('()Landroid/view/View;') getFocusedChild(): View | null {
    return this.childWithFocus;
  }

  @api('()I') getDescendantFocusability(): number {
    return this.focusOrder;
  }

  @api('(I)V') setDescendantFocusability(order: number): void {
    if (order !== BEFORE && order !== AFTER && order !== BLOCK)
      throw new IllegalArgumentException(
        'must be one of FOCUS_BEFORE_DESCENDANTS, FOCUS_AFTER_DESCENDANTS, FOCUS_BLOCK_DESCENDANTS',
      );
    this.focusOrder = order;
  }

  override hasFocus(): boolean {
    return this.viewFlags.focused || this.childWithFocus !== null;
  }

  override findFocus(): View | null {
    return this.viewFlags.focused ? this : (this.childWithFocus?.findFocus() ?? null);
  }

  override hasFocusable(): boolean {
    if (this.viewFlags.visibility !== VISIBLE) return false;
    return (
      super.hasFocusable() ||
      (this.focusOrder !== BLOCK && this.childViews().some((child) => child.hasFocusable()))
    );
  }

  override requestFocusFrom(direction: number, previous: Rect | null): boolean {
    const order = this.getDescendantFocusability();
    if (order === AFTER && this.onRequestFocusInDescendants(direction, previous)) return true;
    return (
      super.requestFocusFrom(direction, previous) ||
      (order === BEFORE && this.onRequestFocusInDescendants(direction, previous))
    );
  }

  @api('(ILandroid/graphics/Rect;)Z') onRequestFocusInDescendants(
    direction: number,
    previous: Rect | null,
  ): boolean {
    const children = this.visibleChildren();
    if (!(direction & View.FOCUS_FORWARD)) children.reverse();
    return children.some((child) => child.requestFocusFrom(direction, previous));
  }

  protected override takeFocus(direction: number, previous: Rect | null): void {
    this.dropChildFocus();
    super.takeFocus(direction, previous);
  }

  private dropChildFocus(): void {
    const child = this.childWithFocus;
    this.childWithFocus = null;
    child?.dropFocus();
  }

  override dropFocus(): void {
    this.dropChildFocus();
    super.dropFocus();
  }

  override clearFocus(): void {
    if (this.childWithFocus) this.childWithFocus.clearFocus();
    else super.clearFocus();
  }

  @api('(Landroid/view/View;Landroid/view/View;)V') requestChildFocus(
    child: View,
    focused: View,
  ): void {
    if (this.focusOrder === BLOCK) return;
    super.dropFocus();
    if (this.childWithFocus !== child) this.dropChildFocus();
    this.childWithFocus = child;
    this.viewParent?.requestChildFocus(this, focused);
  }

  @api('(Landroid/view/View;)V') clearChildFocus(_child: View): void {
    this.childWithFocus = null;
    this.viewParent?.clearChildFocus(this);
  }

  @api('(Landroid/view/View;)V') focusableViewAvailable(view: View): void {
    if (this.focusOrder === BLOCK || this.viewFlags.visibility !== VISIBLE) return;
    if (!this.isFocused() || this.focusOrder === AFTER)
      this.viewParent?.focusableViewAvailable(view);
  }

  @api('focusSearch(Landroid/view/View;I)Landroid/view/View;') focusSearchFrom(
    focused: View | null,
    direction: number,
  ): View | null {
    if (this.parentGroup && !this.viewFlags.rootNamespace)
      return this.parentGroup.focusSearchFrom(focused, direction);
    return FocusFinder.getInstance().findNextFocus(this.selfGroup, focused, direction);
  }

  override addFocusablesInMode(
    views: ArrayList<View> | null,
    direction: number,
    mode: number,
  ): void {
    const before = views?.size();
    if (this.focusOrder !== BLOCK)
      for (const child of this.visibleChildren()) child.addFocusablesInMode(views, direction, mode);
    if (this.focusOrder !== AFTER || views?.size() === before)
      super.addFocusablesInMode(views, direction, mode);
  }

  override dispatchUnhandledMove(focused: View | null, direction: number): boolean {
    return this.childWithFocus?.dispatchUnhandledMove(focused, direction) ?? false;
  }

  override dispatchKeyEvent(event: KeyEvent): boolean {
    return this.viewFlags.focused
      ? super.dispatchKeyEvent(event)
      : (this.childWithFocus?.dispatchKeyEvent(event) ?? false);
  }

  override dispatchKeyEventPreIme(event: KeyEvent): boolean {
    return this.viewFlags.focused
      ? super.dispatchKeyEventPreIme(event)
      : (this.childWithFocus?.dispatchKeyEventPreIme(event) ?? false);
  }

  override dispatchKeyShortcutEvent(event: KeyEvent): boolean {
    return this.viewFlags.focused
      ? super.dispatchKeyShortcutEvent(event)
      : (this.childWithFocus?.dispatchKeyShortcutEvent(event) ?? false);
  }
}
