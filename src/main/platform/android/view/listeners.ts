/** The listener interfaces of `View` and `ViewGroup`. */
import { javaInterface } from '@vm';
import type { ContextMenu, ContextMenuInfo } from './ContextMenu';
import type { KeyEvent } from './KeyEvent';
import type { MotionEvent } from './MotionEvent';
import type { View } from './View';
import type { WindowInsets } from './WindowInsets';

export interface OnClickListener {
  onClick(view: View): void;
}
export const OnClickListener = javaInterface<OnClickListener>('android.view.View$OnClickListener', {
  methods: { onClick: '(Landroid/view/View;)V' },
});

export interface OnLongClickListener {
  onLongClick(view: View): boolean;
}
export const OnLongClickListener = javaInterface<OnLongClickListener>(
  'android.view.View$OnLongClickListener',
  { methods: { onLongClick: '(Landroid/view/View;)Z' } },
);

export interface OnContextClickListener {
  onContextClick(view: View): boolean;
}
export const OnContextClickListener = javaInterface<OnContextClickListener>(
  'android.view.View$OnContextClickListener',
  { since: 23, methods: { onContextClick: '(Landroid/view/View;)Z' } },
);

export interface OnTouchListener {
  onTouch(view: View, event: MotionEvent): boolean;
}
export const OnTouchListener = javaInterface<OnTouchListener>('android.view.View$OnTouchListener', {
  methods: { onTouch: '(Landroid/view/View;Landroid/view/MotionEvent;)Z' },
});

export interface OnHoverListener {
  onHover(view: View, event: MotionEvent): boolean;
}
export const OnHoverListener = javaInterface<OnHoverListener>('android.view.View$OnHoverListener', {
  since: 14,
  methods: { onHover: '(Landroid/view/View;Landroid/view/MotionEvent;)Z' },
});

export interface OnGenericMotionListener {
  onGenericMotion(view: View, event: MotionEvent): boolean;
}
export const OnGenericMotionListener = javaInterface<OnGenericMotionListener>(
  'android.view.View$OnGenericMotionListener',
  { since: 12, methods: { onGenericMotion: '(Landroid/view/View;Landroid/view/MotionEvent;)Z' } },
);

export interface OnKeyListener {
  onKey(view: View, keyCode: number, event: KeyEvent): boolean;
}
export const OnKeyListener = javaInterface<OnKeyListener>('android.view.View$OnKeyListener', {
  methods: { onKey: '(Landroid/view/View;ILandroid/view/KeyEvent;)Z' },
});

export interface OnFocusChangeListener {
  onFocusChange(view: View, hasFocus: boolean): void;
}
export const OnFocusChangeListener = javaInterface<OnFocusChangeListener>(
  'android.view.View$OnFocusChangeListener',
  { methods: { onFocusChange: '(Landroid/view/View;Z)V' } },
);

export interface OnCreateContextMenuListener {
  onCreateContextMenu(menu: ContextMenu, view: View, info: ContextMenuInfo | null): void;
}
export const OnCreateContextMenuListener = javaInterface<OnCreateContextMenuListener>(
  'android.view.View$OnCreateContextMenuListener',
  {
    methods: {
      onCreateContextMenu:
        '(Landroid/view/ContextMenu;Landroid/view/View;Landroid/view/ContextMenu$ContextMenuInfo;)V',
    },
  },
);

export interface OnLayoutChangeListener {
  onLayoutChange(
    view: View,
    left: number,
    top: number,
    right: number,
    bottom: number,
    oldLeft: number,
    oldTop: number,
    oldRight: number,
    oldBottom: number,
  ): void;
}
export const OnLayoutChangeListener = javaInterface<OnLayoutChangeListener>(
  'android.view.View$OnLayoutChangeListener',
  { since: 11, methods: { onLayoutChange: '(Landroid/view/View;IIIIIIII)V' } },
);

export interface OnScrollChangeListener {
  onScrollChange(view: View, x: number, y: number, oldX: number, oldY: number): void;
}
export const OnScrollChangeListener = javaInterface<OnScrollChangeListener>(
  'android.view.View$OnScrollChangeListener',
  { since: 23, methods: { onScrollChange: '(Landroid/view/View;IIII)V' } },
);

export interface OnSystemUiVisibilityChangeListener {
  onSystemUiVisibilityChange(visibility: number): void;
}
export const OnSystemUiVisibilityChangeListener = javaInterface<OnSystemUiVisibilityChangeListener>(
  'android.view.View$OnSystemUiVisibilityChangeListener',
  { since: 11, methods: { onSystemUiVisibilityChange: '(I)V' } },
);

export interface OnApplyWindowInsetsListener {
  onApplyWindowInsets(view: View, insets: WindowInsets): WindowInsets;
}
export const OnApplyWindowInsetsListener = javaInterface<OnApplyWindowInsetsListener>(
  'android.view.View$OnApplyWindowInsetsListener',
  {
    since: 20,
    methods: {
      onApplyWindowInsets:
        '(Landroid/view/View;Landroid/view/WindowInsets;)Landroid/view/WindowInsets;',
    },
  },
);

export interface OnAttachStateChangeListener {
  onViewAttachedToWindow(view: View): void;
  onViewDetachedFromWindow(view: View): void;
}
export const OnAttachStateChangeListener = javaInterface<OnAttachStateChangeListener>(
  'android.view.View$OnAttachStateChangeListener',
  {
    since: 12,
    methods: {
      onViewAttachedToWindow: '(Landroid/view/View;)V',
      onViewDetachedFromWindow: '(Landroid/view/View;)V',
    },
  },
);

export interface OnHierarchyChangeListener {
  onChildViewAdded(parent: View, child: View): void;
  onChildViewRemoved(parent: View, child: View): void;
}
export const OnHierarchyChangeListener = javaInterface<OnHierarchyChangeListener>(
  'android.view.ViewGroup$OnHierarchyChangeListener',
  {
    methods: {
      onChildViewAdded: '(Landroid/view/View;Landroid/view/View;)V',
      onChildViewRemoved: '(Landroid/view/View;Landroid/view/View;)V',
    },
  },
);
