import { api, java, JavaObject, javaInterface } from '@vm';
import { removeFirst } from './listener-lists';
import type { View } from './View';

export interface OnGlobalLayoutListener {
  onGlobalLayout(): void;
}
export const OnGlobalLayoutListener = javaInterface<OnGlobalLayoutListener>(
  'android.view.ViewTreeObserver$OnGlobalLayoutListener',
  { methods: { onGlobalLayout: '()V' } },
);

export interface OnPreDrawListener {
  onPreDraw(): boolean;
}
export const OnPreDrawListener = javaInterface<OnPreDrawListener>(
  'android.view.ViewTreeObserver$OnPreDrawListener',
  { methods: { onPreDraw: '()Z' } },
);

export interface OnDrawListener {
  onDraw(): void;
}
export const OnDrawListener = javaInterface<OnDrawListener>(
  'android.view.ViewTreeObserver$OnDrawListener',
  { since: 16, methods: { onDraw: '()V' } },
);

export interface OnScrollChangedListener {
  onScrollChanged(): void;
}
export const OnScrollChangedListener = javaInterface<OnScrollChangedListener>(
  'android.view.ViewTreeObserver$OnScrollChangedListener',
  { since: 3, methods: { onScrollChanged: '()V' } },
);

export interface OnGlobalFocusChangeListener {
  onGlobalFocusChanged(oldFocus: View | null, newFocus: View | null): void;
}
export const OnGlobalFocusChangeListener = javaInterface<OnGlobalFocusChangeListener>(
  'android.view.ViewTreeObserver$OnGlobalFocusChangeListener',
  { methods: { onGlobalFocusChanged: '(Landroid/view/View;Landroid/view/View;)V' } },
);

export interface OnTouchModeChangeListener {
  onTouchModeChanged(inTouchMode: boolean): void;
}
export const OnTouchModeChangeListener = javaInterface<OnTouchModeChangeListener>(
  'android.view.ViewTreeObserver$OnTouchModeChangeListener',
  { methods: { onTouchModeChanged: '(Z)V' } },
);

export interface OnWindowFocusChangeListener {
  onWindowFocusChanged(hasFocus: boolean): void;
}
export const OnWindowFocusChangeListener = javaInterface<OnWindowFocusChangeListener>(
  'android.view.ViewTreeObserver$OnWindowFocusChangeListener',
  { since: 18, methods: { onWindowFocusChanged: '(Z)V' } },
);

export interface OnWindowAttachListener {
  onWindowAttached(): void;
  onWindowDetached(): void;
}
export const OnWindowAttachListener = javaInterface<OnWindowAttachListener>(
  'android.view.ViewTreeObserver$OnWindowAttachListener',
  { since: 18, methods: { onWindowAttached: '()V', onWindowDetached: '()V' } },
);

/** A list is replaced and never changed, so a listener may remove itself while it is told. */
class Listeners {
  layout: readonly OnGlobalLayoutListener[] = [];
  preDraw: readonly OnPreDrawListener[] = [];
  draw: readonly OnDrawListener[] = [];
  scroll: readonly OnScrollChangedListener[] = [];
  focus: readonly OnGlobalFocusChangeListener[] = [];
  touchMode: readonly OnTouchModeChangeListener[] = [];
  windowFocus: readonly OnWindowFocusChangeListener[] = [];
  attach: readonly OnWindowAttachListener[] = [];
}

@java('android.view.ViewTreeObserver')
export class ViewTreeObserver extends JavaObject {
  listeners = new Listeners();
  private alive = true;

  /** Takes over the listeners that a view gathered before it had a window. */
  absorb(floating: ViewTreeObserver): void {
    for (const kind of Object.keys(this.listeners) as (keyof Listeners)[]) {
      Object.assign(this.listeners, {
        [kind]: [...this.listeners[kind], ...floating.listeners[kind]],
      });
    }
    floating.listeners = this.listeners;
    floating.alive = false;
  }

  @api('()Z') isAlive(): boolean {
    return this.alive;
  }

  @api('(Landroid/view/ViewTreeObserver$OnGlobalLayoutListener;)V') addOnGlobalLayoutListener(
    listener: OnGlobalLayoutListener,
  ): void {
    this.listeners.layout = [...this.listeners.layout, listener];
  }

  @api('(Landroid/view/ViewTreeObserver$OnGlobalLayoutListener;)V', { since: 16 })
  @api('removeGlobalOnLayoutListener(Landroid/view/ViewTreeObserver$OnGlobalLayoutListener;)V')
  removeOnGlobalLayoutListener(listener: OnGlobalLayoutListener): void {
    this.listeners.layout = removeFirst(this.listeners.layout, listener);
  }

  @api('(Landroid/view/ViewTreeObserver$OnPreDrawListener;)V') addOnPreDrawListener(
    listener: OnPreDrawListener,
  ): void {
    this.listeners.preDraw = [...this.listeners.preDraw, listener];
  }

  @api('(Landroid/view/ViewTreeObserver$OnPreDrawListener;)V') removeOnPreDrawListener(
    listener: OnPreDrawListener,
  ): void {
    this.listeners.preDraw = removeFirst(this.listeners.preDraw, listener);
  }

  @api('(Landroid/view/ViewTreeObserver$OnDrawListener;)V', { since: 16 }) addOnDrawListener(
    listener: OnDrawListener,
  ): void {
    this.listeners.draw = [...this.listeners.draw, listener];
  }

  @api('(Landroid/view/ViewTreeObserver$OnDrawListener;)V', { since: 16 }) removeOnDrawListener(
    listener: OnDrawListener,
  ): void {
    this.listeners.draw = removeFirst(this.listeners.draw, listener);
  }

  @api('(Landroid/view/ViewTreeObserver$OnScrollChangedListener;)V', { since: 3 })
  addOnScrollChangedListener(listener: OnScrollChangedListener): void {
    this.listeners.scroll = [...this.listeners.scroll, listener];
  }

  @api('(Landroid/view/ViewTreeObserver$OnScrollChangedListener;)V', { since: 3 })
  removeOnScrollChangedListener(listener: OnScrollChangedListener): void {
    this.listeners.scroll = removeFirst(this.listeners.scroll, listener);
  }

  @api('(Landroid/view/ViewTreeObserver$OnGlobalFocusChangeListener;)V')
  addOnGlobalFocusChangeListener(listener: OnGlobalFocusChangeListener): void {
    this.listeners.focus = [...this.listeners.focus, listener];
  }

  @api('(Landroid/view/ViewTreeObserver$OnGlobalFocusChangeListener;)V')
  removeOnGlobalFocusChangeListener(listener: OnGlobalFocusChangeListener): void {
    this.listeners.focus = removeFirst(this.listeners.focus, listener);
  }

  @api('(Landroid/view/ViewTreeObserver$OnTouchModeChangeListener;)V') addOnTouchModeChangeListener(
    listener: OnTouchModeChangeListener,
  ): void {
    this.listeners.touchMode = [...this.listeners.touchMode, listener];
  }

  @api('(Landroid/view/ViewTreeObserver$OnTouchModeChangeListener;)V')
  removeOnTouchModeChangeListener(listener: OnTouchModeChangeListener): void {
    this.listeners.touchMode = removeFirst(this.listeners.touchMode, listener);
  }

  @api('(Landroid/view/ViewTreeObserver$OnWindowFocusChangeListener;)V', { since: 18 })
  addOnWindowFocusChangeListener(listener: OnWindowFocusChangeListener): void {
    this.listeners.windowFocus = [...this.listeners.windowFocus, listener];
  }

  @api('(Landroid/view/ViewTreeObserver$OnWindowFocusChangeListener;)V', { since: 18 })
  removeOnWindowFocusChangeListener(listener: OnWindowFocusChangeListener): void {
    this.listeners.windowFocus = removeFirst(this.listeners.windowFocus, listener);
  }

  @api('(Landroid/view/ViewTreeObserver$OnWindowAttachListener;)V', { since: 18 })
  addOnWindowAttachListener(listener: OnWindowAttachListener): void {
    this.listeners.attach = [...this.listeners.attach, listener];
  }

  @api('(Landroid/view/ViewTreeObserver$OnWindowAttachListener;)V', { since: 18 })
  removeOnWindowAttachListener(listener: OnWindowAttachListener): void {
    this.listeners.attach = removeFirst(this.listeners.attach, listener);
  }

  @api('()V') dispatchOnGlobalLayout(): void {
    for (const listener of this.listeners.layout) listener.onGlobalLayout();
  }

  /** True if a listener cancelled the frame. */
  @api('()Z') dispatchOnPreDraw(): boolean {
    let cancelled = false;
    for (const listener of this.listeners.preDraw) if (!listener.onPreDraw()) cancelled = true;
    return cancelled;
  }

  @api('()V', { since: 16 }) dispatchOnDraw(): void {
    for (const listener of this.listeners.draw) listener.onDraw();
  }
}
