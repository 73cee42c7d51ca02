import type { Point } from '@android/graphics/Point';
import type { Rect } from '@android/graphics/Rect';
import { javaInterface } from '@vm';
import type { AccessibilityEvent } from './accessibility/AccessibilityEvent';
import type { ActionMode, ActionModeCallback } from './ActionMode';
import type { ContextMenu } from './ContextMenu';
import type { View } from './View';

/** A view's parent: a group, or the window for the view at the top. */
export interface ViewParent {
  getParent(): ViewParent | null;
  requestLayout(): void;
  isLayoutRequested(): boolean;
  getLayoutDirection(): number;
  invalidateChild(child: View, area: Rect | null): void;
  bringChildToFront(child: View): void;
  getChildVisibleRect(child: View, rect: Rect, offset: Point | null): boolean;
  childDrawableStateChanged(child: View): void;
  requestChildFocus(child: View, focused: View): void;
  clearChildFocus(child: View): void;
  focusSearchFrom(focused: View | null, direction: number): View | null;
  focusableViewAvailable(view: View): void;
  requestChildRectangleOnScreen(child: View, rect: Rect, immediate: boolean): boolean;
  requestDisallowInterceptTouchEvent(disallow: boolean): void;
  showContextMenuForChild(original: View): boolean;
  createContextMenu(menu: ContextMenu): void;
  startActionModeForChild(original: View, callback: ActionModeCallback): ActionMode | null;
  requestSendAccessibilityEvent(child: View, event: AccessibilityEvent): boolean;
  notifySubtreeAccessibilityStateChanged?(child: View, source: View, change: number): void;
  onDescendantInvalidated?(child: View, target: View): void;
  onStartNestedScroll(child: View, target: View, axes: number): boolean;
  onNestedScrollAccepted?(child: View, target: View, axes: number): void;
  onStopNestedScroll?(target: View): void;
  onNestedScroll?(
    target: View,
    usedX: number,
    usedY: number,
    unusedX: number,
    unusedY: number,
  ): void;
  onNestedPreScroll?(target: View, x: number, y: number, consumed: Int32Array): void;
  onNestedFling?(target: View, x: number, y: number, consumed: boolean): boolean;
  onNestedPreFling?(target: View, x: number, y: number): boolean;
}

export const ViewParent = javaInterface<ViewParent>('android.view.ViewParent', {
  methods: {
    getParent: '()Landroid/view/ViewParent;',
    requestLayout: '()V',
    isLayoutRequested: '()Z',
    getLayoutDirection: ['()I', { since: 19 }],
    invalidateChild: '(Landroid/view/View;Landroid/graphics/Rect;)V',
    bringChildToFront: '(Landroid/view/View;)V',
    getChildVisibleRect: '(Landroid/view/View;Landroid/graphics/Rect;Landroid/graphics/Point;)Z',
    childDrawableStateChanged: '(Landroid/view/View;)V',
    requestChildFocus: '(Landroid/view/View;Landroid/view/View;)V',
    clearChildFocus: '(Landroid/view/View;)V',
    focusSearchFrom: 'focusSearch(Landroid/view/View;I)Landroid/view/View;',
    focusableViewAvailable: '(Landroid/view/View;)V',
    requestChildRectangleOnScreen: ['(Landroid/view/View;Landroid/graphics/Rect;Z)Z', { since: 3 }],
    requestDisallowInterceptTouchEvent: '(Z)V',
    showContextMenuForChild: '(Landroid/view/View;)Z',
    createContextMenu: '(Landroid/view/ContextMenu;)V',
    startActionModeForChild: [
      '(Landroid/view/View;Landroid/view/ActionMode$Callback;)Landroid/view/ActionMode;',
      { since: 11 },
    ],
    requestSendAccessibilityEvent: [
      '(Landroid/view/View;Landroid/view/accessibility/AccessibilityEvent;)Z',
      { since: 14 },
    ],
    notifySubtreeAccessibilityStateChanged: [
      '(Landroid/view/View;Landroid/view/View;I)V',
      { since: 19 },
    ],
    onDescendantInvalidated: ['(Landroid/view/View;Landroid/view/View;)V', { since: 26 }],
    onStartNestedScroll: ['(Landroid/view/View;Landroid/view/View;I)Z', { since: 21 }],
    onNestedScrollAccepted: ['(Landroid/view/View;Landroid/view/View;I)V', { since: 21 }],
    onStopNestedScroll: ['(Landroid/view/View;)V', { since: 21 }],
    onNestedScroll: ['(Landroid/view/View;IIII)V', { since: 21 }],
    onNestedPreScroll: ['(Landroid/view/View;II[I)V', { since: 21 }],
    onNestedFling: ['(Landroid/view/View;FFZ)Z', { since: 21 }],
    onNestedPreFling: ['(Landroid/view/View;FF)Z', { since: 21 }],
  },
});
