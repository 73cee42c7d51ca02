/** The first layer of `ViewGroup`: its children, and their layout parameters. */
import type { LayoutTransition } from '@android/animation/LayoutTransition';
import type { AttributeSet } from '@android/util/AttributeSet';
import {
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
} from '@java/lang/exceptions';
import { api, javaPart } from '@vm';
import { LayoutParams } from '../LayoutParams';
import type { OnHierarchyChangeListener } from '../listeners';
import { View } from '../View';
import type { ViewGroup } from '../ViewGroup';
import { VISIBLE } from './ViewCore';

function checkChild(child: View | null): void {
  if (child === null)
    throw new IllegalArgumentException('Cannot add a null child view to a ViewGroup');
}

@javaPart('android.view.ViewGroup')
export abstract class GroupChildren extends View {
  private childList: readonly View[] = [];
  protected childTransition: LayoutTransition | null = null;
  private hierarchyListener: OnHierarchyChangeListener | null = null;

  protected get selfGroup(): ViewGroup {
    return this as unknown as ViewGroup;
  }

  override childViews(): readonly View[] {
    return this.childList;
  }

  @api('()I') getChildCount(): number {
    return this.childList.length;
  }

  @api('(I)Landroid/view/View;') getChildAt(index: number): View | null {
    return this.childList[index] ?? null;
  }

  @api('(Landroid/view/View;)I') indexOfChild(child: View | null): number {
    return child ? this.childList.indexOf(child) : -1;
  }

  @api('(Landroid/view/ViewGroup$OnHierarchyChangeListener;)V') setOnHierarchyChangeListener(
    listener: OnHierarchyChangeListener | null,
  ): void {
    this.hierarchyListener = listener;
  }

  @api('(Landroid/view/View;)V', { since: 23 }) onViewAdded(_child: View): void {}

  @api('(Landroid/view/View;)V', { since: 23 }) onViewRemoved(_child: View): void {}

  @api('(Landroid/view/ViewGroup$LayoutParams;)Z') checkLayoutParams(
    params: LayoutParams | null,
  ): boolean {
    return params !== null;
  }

  @api('()Landroid/view/ViewGroup$LayoutParams;') generateDefaultLayoutParams(): LayoutParams {
    return new LayoutParams(LayoutParams.WRAP_CONTENT, LayoutParams.WRAP_CONTENT);
  }

  @api('(Landroid/util/AttributeSet;)Landroid/view/ViewGroup$LayoutParams;') generateLayoutParams(
    attrs: AttributeSet,
  ): LayoutParams {
    return new LayoutParams().initLayoutParamsFromXml(this.viewContext, attrs);
  }

  @api(
    'generateLayoutParams(Landroid/view/ViewGroup$LayoutParams;)Landroid/view/ViewGroup$LayoutParams;',
  )
  convertLayoutParams(params: LayoutParams): LayoutParams {
    return params;
  }

  @api('(Landroid/view/View;)V') addView(child: View): void {
    this.addViewAt(child, -1);
  }

  @api('addView(Landroid/view/View;I)V') addViewAt(child: View, index: number): void {
    checkChild(child);
    const params = child.getLayoutParams() ?? this.generateDefaultLayoutParams();
    if (params === null)
      throw new IllegalArgumentException('generateDefaultLayoutParams() cannot return null');
    this.addViewAtWithParams(child, index, params);
  }

  @api('addView(Landroid/view/View;II)V') addViewSized(
    child: View,
    width: number,
    height: number,
  ): void {
    this.addViewAtWithParams(
      child,
      -1,
      this.generateDefaultLayoutParams().initLayoutParams(width, height),
    );
  }

  @api('addView(Landroid/view/View;Landroid/view/ViewGroup$LayoutParams;)V') addViewWithParams(
    child: View,
    params: LayoutParams | null,
  ): void {
    this.addViewAtWithParams(child, -1, params);
  }

  @api('addView(Landroid/view/View;ILandroid/view/ViewGroup$LayoutParams;)V') addViewAtWithParams(
    child: View,
    index: number,
    params: LayoutParams | null,
  ): void {
    checkChild(child);
    this.requestLayout();
    this.adoptChild(child, index, params, false);
  }

  @api('(Landroid/view/View;ILandroid/view/ViewGroup$LayoutParams;)Z')
  @api('(Landroid/view/View;ILandroid/view/ViewGroup$LayoutParams;Z)Z')
  addViewInLayout(
    child: View,
    index: number,
    params: LayoutParams | null,
    quietly = false,
  ): boolean {
    checkChild(child);
    child.viewParent = child.parentGroup = null;
    this.adoptChild(child, index, params, quietly);
    return true;
  }

  @api('(Landroid/view/View;Landroid/view/ViewGroup$LayoutParams;)V') updateViewLayout(
    child: View,
    params: LayoutParams,
  ): void {
    if (!this.checkLayoutParams(params))
      throw new IllegalArgumentException(`Invalid LayoutParams supplied to ${this}`);
    if (child.viewParent !== this.selfGroup)
      throw new IllegalArgumentException(`Given view not a child of ${this}`);
    child.setLayoutParams(params);
  }

  private adoptChild(
    child: View,
    index: number,
    given: LayoutParams | null,
    quietly: boolean,
  ): void {
    if (child.viewParent)
      throw new IllegalStateException(
        "The specified child already has a parent. You must call removeView() on the child's parent first.",
      );
    this.childTransition?.addChild(this.selfGroup, child);
    const params = this.checkLayoutParams(given)
      ? given
      : this.convertLayoutParams(given ?? this.generateDefaultLayoutParams());
    if (quietly) child.viewBox.params = params;
    else child.setLayoutParams(params);
    this.insertChild(child, index);
    if (child.hasFocus()) this.selfGroup.requestChildFocus(child, child.findFocus() ?? child);
    if (quietly) params?.resolveLayoutDirection(child.viewBox.direction);
    child.resolveDirection();
    if (this.viewRoot && child.viewRoot === null) child.attachToWindow(this.viewRoot);
    this.onViewAdded(child);
    this.hierarchyListener?.onChildViewAdded(this, child);
    if (child.viewFlags.duplicatesParentState) child.refreshDrawableState();
  }

  private insertChild(child: View, index: number): void {
    const list = [...this.childList];
    if (index > list.length)
      throw new IndexOutOfBoundsException(`index=${index} count=${list.length}`);
    list.splice(index < 0 ? list.length : index, 0, child);
    this.childList = list;
    child.viewParent = child.parentGroup = this.selfGroup;
    this.invalidateArea();
  }

  private extractChildren(leaving: readonly View[]): void {
    this.childList = this.childList.filter((child) => !leaving.includes(child));
    for (const child of leaving) child.viewParent = child.parentGroup = null;
    this.invalidateArea();
  }

  private childRange(start: number, count: number): View[] {
    if (start < 0 || count < 0 || start + count > this.childList.length)
      throw new IndexOutOfBoundsException(
        `start=${start} count=${count} size=${this.childList.length}`,
      );
    return this.childList.slice(start, start + count);
  }

  @api('(Landroid/view/View;)V') removeView(child: View | null): void {
    if (this.indexOfChild(child) < 0) return;
    this.removeViewInLayout(child as View);
    this.requestLayout();
  }

  @api('(I)V') removeViewAt(index: number): void {
    this.dismissChildren(this.childRange(index, 1), true);
  }

  @api('(II)V') removeViews(start: number, count: number): void {
    this.dismissChildren(this.childRange(start, count), true);
  }

  @api('(Landroid/view/View;)V') removeViewInLayout(child: View): void {
    if (this.childList.includes(child)) this.dismissChildren([child], false);
  }

  @api('(II)V') removeViewsInLayout(start: number, count: number): void {
    this.dismissChildren(this.childRange(start, count), false);
  }

  @api('()V') removeAllViewsInLayout(): void {
    this.dismissChildren([...this.childList].reverse(), false);
  }

  @api('()V') removeAllViews(): void {
    this.removeAllViewsInLayout();
    this.requestLayout();
  }

  private dismissChildren(leaving: readonly View[], relayout: boolean): void {
    const focused = leaving
      .find((child) => child === this.selfGroup.getFocusedChild())
      ?.findFocus();
    for (const child of leaving) this.releaseChild(child, true);
    this.extractChildren(leaving);
    for (const child of leaving) this.announceRemoval(child);
    if (focused) this.viewRoot?.focusLost(focused);
    if (relayout) this.requestLayout();
  }

  private releaseChild(child: View, mayAnimate: boolean): void {
    const group = this.selfGroup;
    this.childTransition?.removeChild(group, child);
    if (child === group.getFocusedChild()) {
      child.dropFocus();
      group.clearChildFocus(child);
    }
    group.cancelTouchOf(child);
    if (((mayAnimate && child.getAnimation()) || child.viewPicture.lingers) && this.viewRoot)
      group.keepWhileAnimating(child);
    else child.detachFromWindow();
  }

  private announceRemoval(child: View): void {
    this.onViewRemoved(child);
    this.hierarchyListener?.onChildViewRemoved(this, child);
  }

  @api('(Landroid/view/View;)V') bringChildToFront(child: View): void {
    if (!this.childList.includes(child)) return;
    this.childList = [...this.childList.filter((other) => other !== child), child];
    this.requestLayout();
    this.invalidateArea();
  }

  @api('(Landroid/view/View;ILandroid/view/ViewGroup$LayoutParams;)V') attachViewToParent(
    child: View,
    index: number,
    params: LayoutParams | null,
  ): void {
    child.viewBox.params = params;
    this.insertChild(child, index);
    if (child.hasFocus()) this.selfGroup.requestChildFocus(child, child.findFocus() ?? child);
  }

  @api('(Landroid/view/View;)V') detachViewFromParent(child: View): void {
    this.extractChildren([child]);
  }

  @api('detachViewFromParent(I)V') detachViewFromParentAt(index: number): void {
    this.extractChildren(this.childRange(index, 1));
  }

  @api('(II)V') detachViewsFromParent(start: number, count: number): void {
    this.extractChildren(this.childList.slice(Math.max(0, start), start + count));
  }

  @api('()V') detachAllViewsFromParent(): void {
    this.extractChildren(this.childList);
  }

  @api('(Landroid/view/View;Z)V') removeDetachedView(child: View, animate: boolean): void {
    this.releaseChild(child, animate);
    this.announceRemoval(child);
  }

  /** Marks a child as needing no layout, for a group that places it by hand. */
  @api('(Landroid/view/View;)V') cleanupLayoutState(child: View): void {
    child.viewBox.layoutRequested = false;
  }

  protected visibleChildren(): View[] {
    return this.childList.filter((child) => child.viewFlags.visibility === VISIBLE);
  }

  /** The children that take up room, which are all but the gone ones. */
  presentChildren(): View[] {
    return this.childList.filter((child) => child.viewFlags.visibility !== View.GONE);
  }
}
