import { RuntimeException } from '@java/lang/exceptions';
import { java, javaInterface } from '@vm';
import type { Display } from './Display';
import type { LayoutParams } from './LayoutParams';
import type { View } from './View';
import type { WindowMetrics } from './WindowMetrics';

export interface ViewManager {
  addViewWithParams(view: View, params: LayoutParams): void;
  updateViewLayout(view: View, params: LayoutParams): void;
  removeView(view: View): void;
}
export const ViewManager = javaInterface<ViewManager>('android.view.ViewManager', {
  methods: {
    addViewWithParams: 'addView(Landroid/view/View;Landroid/view/ViewGroup$LayoutParams;)V',
    updateViewLayout: '(Landroid/view/View;Landroid/view/ViewGroup$LayoutParams;)V',
    removeView: '(Landroid/view/View;)V',
  },
});

export interface WindowManager extends ViewManager {
  /** For the platform's own calls. Java's `addView` is `addViewWithParams`, as in `ViewGroup`. */
  addView(view: View, params: LayoutParams): void;
  getDefaultDisplay(): Display;
  removeViewImmediate(view: View): void;
  getCurrentWindowMetrics(): WindowMetrics;
  getMaximumWindowMetrics(): WindowMetrics;
  isCrossWindowBlurEnabled(): boolean;
}
export const WindowManager = javaInterface<WindowManager>('android.view.WindowManager', {
  extends: [ViewManager],
  methods: {
    getDefaultDisplay: '()Landroid/view/Display;',
    removeViewImmediate: '(Landroid/view/View;)V',
    getCurrentWindowMetrics: ['()Landroid/view/WindowMetrics;', { since: 30 }],
    getMaximumWindowMetrics: ['()Landroid/view/WindowMetrics;', { since: 30 }],
    isCrossWindowBlurEnabled: ['()Z', { since: 31 }],
  },
});

@java('android.view.WindowManager$BadTokenException')
export class BadTokenException extends RuntimeException {}

@java('android.view.WindowManager$InvalidDisplayException', { since: 17 })
export class InvalidDisplayException extends RuntimeException {}
