import { LayoutTransition } from '@android/animation/LayoutTransition';
import type { Context } from '@android/content/Context';
import { styledAttributes, type StyledAttributes } from '@android/content/res/StyledAttributes';
import type { Point } from '@android/graphics/Point';
import type { Rect } from '@android/graphics/Rect';
import type { Bundle } from '@android/os/Bundle';
import type { Parcelable } from '@android/os/Parcelable';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { SparseArray } from '@android/util/SparseArray';
import { ClassCastException, IllegalArgumentException } from '@java/lang/exceptions';
import { unboundedSpecsCarrySize } from '@rules/views';
import { api, java } from '@vm';
import type { AccessibilityEvent } from './accessibility/AccessibilityEvent';
import type { ActionMode, ActionModeCallback } from './ActionMode';
import { AnimationUtils } from './animation/AnimationUtils';
import { mapRectToParent } from './coordinates';
import { LayoutParams, MarginLayoutParams } from './LayoutParams';
import { atMost, exactly, isExact, isUnbounded, MeasureSpec } from './MeasureSpec';
import { GroupMotion } from './parts/GroupMotion';
import { View } from './View';
import { ViewParent } from './ViewParent';
import { ViewManager } from './WindowManager';
import { CLIP_BOUNDS, noteLayoutMode } from './optical-bounds';

/** A child's layout parameters, which must be of the type that its parent lays out by. */
export function paramsOf<Params extends LayoutParams>(
  child: View,
  type: abstract new () => Params,
): Params {
  const params = child.viewBox.params;
  if (params instanceof type) return params;
  throw new ClassCastException(
    `${params?.$class.name} cannot be cast to ${type.prototype.$class.name}`,
  );
}

/** The last of the group's layers in `parts/`: construction, measuring and requests to a parent. */
@java('android.view.ViewGroup', { abstract: {}, implements: [ViewParent, ViewManager] })
export class ViewGroup extends GroupMotion implements ViewParent, ViewManager {
  private addsChildStates = false;
  /** Null to inherit it. */
  private boundsMode: number | null = null;
  private movesAsOne: boolean | null = null;
  private blocksFocusOnTouchscreen = false;
  /** Null unless layout is suppressed; then, whether one was asked for. */
  private missedLayout: boolean | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initViewGroup(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.viewFlags.willNotDraw = true;
    this.initView(context, attrs, defStyleAttr, defStyleRes);
    if (this.scrollSettings) this.viewFlags.willNotDraw = false;
    if (attrs || defStyleAttr || defStyleRes)
      this.readGroupAttributes(styledAttributes(context, attrs, defStyleAttr, defStyleRes));
    return this;
  }

  private readGroupAttributes(styled: StyledAttributes): void {
    if (styled.has('transitionGroup')) this.movesAsOne = styled.boolean('transitionGroup', false);
    if (!styled.boolean('splitMotionEvents', true)) this.setMotionEventSplittingEnabled(false);
    if (styled.has('layoutMode')) this.setLayoutMode(styled.int('layoutMode', CLIP_BOUNDS));
    this.groupPicture.clipsChildren = styled.boolean('clipChildren', true);
    this.groupPicture.clipsToPadding = styled.boolean('clipToPadding', true);
    this.addsChildStates = styled.boolean('addStatesFromChildren', false);
    this.setDescendantFocusability(
      (styled.int('descendantFocusability', 0) + 1) * ViewGroup.FOCUS_BEFORE_DESCENDANTS,
    );
    if (styled.boolean('animateLayoutChanges', false))
      this.setLayoutTransition(new LayoutTransition());
    const animation = styled.resourceId('layoutAnimation', 0);
    if (animation)
      this.setLayoutAnimation(AnimationUtils.loadLayoutAnimation(this.viewContext, animation));
  }

  @api('(III)I') static getChildMeasureSpec(spec: number, padding: number, wanted: number): number {
    if (wanted >= 0) return exactly(wanted);
    const room = Math.max(0, MeasureSpec.getSize(spec) - padding);
    if (isUnbounded(spec)) return unboundedSpecsCarrySize() ? room : 0;
    return isExact(spec) && wanted === LayoutParams.MATCH_PARENT ? exactly(room) : atMost(room);
  }

  get paddingAcross(): number {
    return this.getPaddingLeft() + this.getPaddingRight();
  }

  get paddingDown(): number {
    return this.getPaddingTop() + this.getPaddingBottom();
  }

  @api('(II)V') measureChildren(widthSpec: number, heightSpec: number): void {
    for (const child of this.presentChildren()) this.measureChild(child, widthSpec, heightSpec);
  }

  @api('(Landroid/view/View;II)V') measureChild(
    child: View,
    widthSpec: number,
    heightSpec: number,
  ): void {
    const { width, height } = paramsOf(child, LayoutParams);
    child.measure(
      ViewGroup.getChildMeasureSpec(widthSpec, this.paddingAcross, width),
      ViewGroup.getChildMeasureSpec(heightSpec, this.paddingDown, height),
    );
  }

  @api('(Landroid/view/View;IIII)V') measureChildWithMargins(
    child: View,
    widthSpec: number,
    widthUsed: number,
    heightSpec: number,
    heightUsed: number,
  ): void {
    const params = paramsOf(child, MarginLayoutParams);
    child.measure(
      ViewGroup.getChildMeasureSpec(
        widthSpec,
        this.paddingAcross + params.leftMargin + params.rightMargin + widthUsed,
        params.width,
      ),
      ViewGroup.getChildMeasureSpec(
        heightSpec,
        this.paddingDown + params.topMargin + params.bottomMargin + heightUsed,
        params.height,
      ),
    );
  }

  /** Reports the size that content of this size, with its padding, may have under the specs. */
  setContentSize(width: number, height: number, widthSpec: number, heightSpec: number): void {
    let state = 0;
    for (const child of this.presentChildren()) state |= child.getMeasuredState();
    this.setMeasuredDimension(
      View.resolveSizeAndState(Math.max(width, this.getSuggestedMinimumWidth()), widthSpec, state),
      View.resolveSizeAndState(
        Math.max(height, this.getSuggestedMinimumHeight()),
        heightSpec,
        state << View.MEASURED_HEIGHT_STATE_SHIFT,
      ),
    );
  }

  @api('()I', { since: 18 }) getLayoutMode(): number {
    return this.boundsMode ?? this.parentGroup?.getLayoutMode() ?? CLIP_BOUNDS;
  }

  @api('(I)V', { since: 18 }) setLayoutMode(mode: number): void {
    this.boundsMode = mode;
    noteLayoutMode(mode);
    const invalidateLayout = (view: View) => {
      view.forceLayout();
      view.childViews().forEach(invalidateLayout);
    };
    invalidateLayout(this);
    this.requestLayout();
  }

  @api('()Z', { since: 21 }) isTransitionGroup(): boolean {
    return this.movesAsOne ?? (this.getBackground() !== null || this.getTransitionName() !== null);
  }

  @api('(Z)V', { since: 21 }) setTransitionGroup(movesAsOne: boolean): void {
    this.movesAsOne = movesAsOne;
  }

  @api('(Landroid/view/View;Landroid/graphics/Rect;)V') offsetDescendantRectToMyCoords(
    descendant: View,
    rect: Rect,
  ): void {
    this.offsetBetween(descendant, rect, 1);
  }

  @api('(Landroid/view/View;Landroid/graphics/Rect;)V') offsetRectIntoDescendantCoords(
    descendant: View,
    rect: Rect,
  ): void {
    this.offsetBetween(descendant, rect, -1);
  }

  private offsetBetween(descendant: View, rect: Rect, sign: number): void {
    if (!this.encloses(descendant))
      throw new IllegalArgumentException('parameter must be a descendant of this view');
    for (let view: View | null = descendant; view && view !== this; view = view.parentGroup) {
      rect.offset(
        sign * (view.getLeft() - view.scrollOffsetX),
        sign * (view.getTop() - view.scrollOffsetY),
      );
    }
  }

  @api('(Landroid/view/View;Landroid/graphics/Rect;Landroid/graphics/Point;)Z') getChildVisibleRect(
    child: View,
    rect: Rect,
    offset: Point | null,
  ): boolean {
    mapRectToParent(child, rect);
    rect.offset(-this.scrollOffsetX, -this.scrollOffsetY);
    offset?.offset(
      Math.round(child.getX()) - this.scrollOffsetX,
      Math.round(child.getY()) - this.scrollOffsetY,
    );
    const clipped = this.parentGroup?.getClipChildren() ?? true;
    if (clipped && !rect.intersect(0, 0, this.getWidth(), this.getHeight())) return false;
    return this.viewParent?.getChildVisibleRect(this, rect, offset) ?? true;
  }

  @api('(Landroid/view/View;Landroid/graphics/Rect;Z)Z') requestChildRectangleOnScreen(
    _child: View,
    _rect: Rect,
    _immediate: boolean,
  ): boolean {
    return false;
  }

  @api('(Landroid/view/View;)Z') showContextMenuForChild(original: View): boolean {
    return this.viewParent?.showContextMenuForChild(original) ?? false;
  }

  @api('(Landroid/view/View;Landroid/view/ActionMode$Callback;)Landroid/view/ActionMode;', {
    since: 11,
  })
  startActionModeForChild(original: View, callback: ActionModeCallback): ActionMode | null {
    return this.viewParent?.startActionModeForChild(original, callback) ?? null;
  }

  @api('()Z') addStatesFromChildren(): boolean {
    return this.addsChildStates;
  }

  @api('(Landroid/view/View;)V') childDrawableStateChanged(_child: View): void {
    if (this.addsChildStates) this.refreshDrawableState();
  }

  @api('(Z)V') setAddStatesFromChildren(adds: boolean): void {
    this.addsChildStates = adds;
    this.refreshDrawableState();
  }

  override onCreateDrawableState(extraSpace: number): Int32Array {
    if (!this.addsChildStates) return super.onCreateDrawableState(extraSpace);
    const added = Int32Array.from(
      this.childViews().flatMap((child) => [...child.getDrawableState()].filter(Boolean)),
    );
    return View.mergeDrawableStates(super.onCreateDrawableState(extraSpace + added.length), added);
  }

  override dispatchSaveInstanceState(container: SparseArray<Parcelable>): void {
    super.dispatchSaveInstanceState(container);
    for (const child of this.childViews())
      if (child.isSaveFromParentEnabled()) child.dispatchSaveInstanceState(container);
  }

  override dispatchRestoreInstanceState(container: SparseArray<Parcelable>): void {
    super.dispatchRestoreInstanceState(container);
    for (const child of this.childViews())
      if (child.isSaveFromParentEnabled()) child.dispatchRestoreInstanceState(container);
  }

  @api('(Landroid/util/SparseArray;)V') dispatchFreezeSelfOnly(
    container: SparseArray<Parcelable>,
  ): void {
    super.dispatchSaveInstanceState(container);
  }

  @api('(Landroid/util/SparseArray;)V') dispatchThawSelfOnly(
    container: SparseArray<Parcelable>,
  ): void {
    super.dispatchRestoreInstanceState(container);
  }

  @api('(Landroid/view/View;Landroid/view/accessibility/AccessibilityEvent;)Z', { since: 14 })
  requestSendAccessibilityEvent(child: View, event: AccessibilityEvent): boolean {
    const parent = this.viewParent;
    return (
      parent !== null &&
      this.onRequestSendAccessibilityEvent(child, event) &&
      parent.requestSendAccessibilityEvent(this, event)
    );
  }

  @api('(Landroid/view/View;Landroid/view/accessibility/AccessibilityEvent;)Z', { since: 14 })
  onRequestSendAccessibilityEvent(child: View, event: AccessibilityEvent): boolean {
    return this.describer.onRequestSendAccessibilityEvent(this, child, event);
  }

  @api('(Landroid/view/View;Landroid/view/View;I)V', { since: 19 })
  notifySubtreeAccessibilityStateChanged(_child: View, source: View, change: number): void {
    this.viewParent?.notifySubtreeAccessibilityStateChanged?.(this, source, change);
  }

  @api('(Landroid/view/View;ILandroid/os/Bundle;)Z', { since: 22 })
  onNestedPrePerformAccessibilityAction(
    _target: View,
    _action: number,
    _details: Bundle | null,
  ): boolean {
    return false;
  }

  @api('([ILandroid/graphics/Rect;)Landroid/view/ViewParent;') invalidateChildInParent(
    _location: Int32Array,
    _dirty: Rect,
  ): ViewParent | null {
    this.invalidate();
    return this.viewParent;
  }

  @api('(Landroid/view/View;Landroid/view/View;)V', { since: 26 }) onDescendantInvalidated(
    _child: View,
    _target: View,
  ): void {
    this.nodeChanged();
  }

  @api(
    'startActionModeForChild(Landroid/view/View;Landroid/view/ActionMode$Callback;I)Landroid/view/ActionMode;',
    { since: 23 },
  )
  startTypedActionModeForChild(
    original: View,
    callback: ActionModeCallback,
    _type: number,
  ): ActionMode | null {
    return this.startActionModeForChild(original, callback);
  }

  @api('(Z)V', { since: 18, hidden: true }) suppressLayout(suppress: boolean): void {
    const missed = this.missedLayout;
    this.missedLayout = suppress ? (missed ?? false) : null;
    if (!suppress && missed) this.requestLayout();
  }

  @api('()Z', { since: 29 }) isLayoutSuppressed(): boolean {
    return this.missedLayout !== null;
  }

  override layout(left: number, top: number, right: number, bottom: number): void {
    if (this.missedLayout === null) super.layout(left, top, right, bottom);
    else this.missedLayout = true;
  }

  @api('getChildDrawingOrder(I)I', { since: 29 }) getChildDrawnAt(position: number): number {
    return this.getChildDrawingOrder(this.getChildCount(), position);
  }

  @api('()Z', { since: 21 }) getTouchscreenBlocksFocus(): boolean {
    return this.blocksFocusOnTouchscreen;
  }

  @api('(Z)V', { since: 21 }) setTouchscreenBlocksFocus(blocks: boolean): void {
    this.blocksFocusOnTouchscreen = blocks;
  }

  @api('(Landroid/graphics/Region;)Z') gatherTransparentRegion(): boolean {
    return true;
  }
}
