import type { Point } from '@android/graphics/Point';
import type { Rect } from '@android/graphics/Rect';
import { RenderNode } from '@android/graphics/RenderNode';
import { Binder } from '@android/os/Binder';
import { Handler } from '@android/os/Handler';
import { AndroidRuntimeException } from '@android/util/AndroidException';
import type { Runnable } from '@java/lang/Runnable';
import { dispatchesWindowInsets, focusStartsUnassigned } from '@rules/views';
import type { ViewNode } from '@shared/device-protocol';
import { clock, currentProcess, currentThread, java } from '@vm';
import { Choreographer } from './Choreographer';
import { isBatched, takeBatch, type WaitingInput } from './input-batches';
import { inspectView } from './inspection';
import { KeyDispatcherState } from './KeyEvent';
import { localeDirection } from './layout-direction';
import { exactly } from './MeasureSpec';
import { inTouchMode } from './touch-mode';
import type { Display } from './Display';
import { View } from './View';
import { ViewGroup } from './ViewGroup';
import { ViewParent } from './ViewParent';
import { ViewTreeObserver } from './ViewTreeObserver';
import { type WindowMotions, windowMotions } from './window-motion';
import { measureWindow, placeWindow } from './window-placement';
import { WindowInputDispatcher } from './WindowInputDispatcher';
import { WindowInsets } from './WindowInsets';
import type { WindowLayoutParams } from './WindowLayoutParams';
import { windowsOf } from './windows';
import { type Frame, type WindowClient, type WindowInput } from './WindowService';
import type { AccessibilityEvent } from './accessibility/AccessibilityEvent';
import { accessibility, EventType } from './accessibility/channel';
import { sendSoon } from './accessibility/view-events';

export { windowsOf };

@java('android.view.ViewRootImpl$CalledFromWrongThreadException', { hidden: true })
export class CalledFromWrongThreadException extends AndroidRuntimeException {}

function requestedSystemUi(view: View): number {
  if (view.viewFlags.visibility !== View.VISIBLE) return 0;
  return view
    .childViews()
    .reduce((all, child) => all | requestedSystemUi(child), view.getSystemUiVisibility());
}

/** Joins a tree of views to a window: its traversals, focus and input. It is also the window's token. */
@java('android.view.ViewRootImpl', { hidden: true, implements: [ViewParent] })
export class ViewRoot extends Binder implements ViewParent, WindowClient {
  readonly process = currentProcess();
  readonly handler = new Handler().initHandler();
  readonly choreographer = Choreographer.getInstance();
  readonly observer = new ViewTreeObserver();
  readonly keyState = new KeyDispatcherState();
  readonly node = new RenderNode();
  readonly input = new WindowInputDispatcher(this);
  frame: Frame = { left: 0, top: 0, right: 0, bottom: 0 };
  insets = new WindowInsets();
  visibility: number = View.GONE;
  systemUiVisibility = 0;
  showing = false;
  hasFocus = false;
  inLayout = false;
  /** Some view has scrolled since the last frame. */
  scrolled = false;
  drawingTime = 0n;
  motions: WindowMotions | null = null;

  private readonly thread = currentThread();
  private readonly traversal: Runnable = { run: () => this.traverse() };
  private readonly lateLayoutRequests = new Set<View>();
  /** What reached the window before its first traversal. */
  private early: (() => void)[] | null = [];
  private readonly waitingInput: WaitingInput[] = [];
  private scheduled = false;
  private animationStyle = 0;
  private removed = false;
  private layoutRequested = true;
  private insetsRequested = true;
  private systemUiRequested = true;
  private touchMode = inTouchMode();

  constructor(
    readonly view: View,
    public params: WindowLayoutParams,
    readonly display: Display,
  ) {
    super();
  }

  /** The window that this one is a panel of. */
  get parentWindow(): ViewRoot | null {
    return this.params.token instanceof ViewRoot ? this.params.token : null;
  }

  add(): void {
    this.display.windows.add(this);
    windowsOf().push(this);
    this.view.viewParent = this;
    this.requestLayout();
  }

  remove(): void {
    this.checkThread();
    this.removed = true;
    this.showing = false;
    const windows = windowsOf();
    windows.splice(windows.indexOf(this), 1);
    if (this.view.viewRoot)
      for (const listener of this.observer.listeners.attach) listener.onWindowDetached();
    this.view.detachFromWindow();
    this.view.viewParent = null;
    this.display.windows.remove(this);
    this.runEarlyWork();
  }

  private checkThread(): void {
    if (currentThread() === this.thread) return;
    throw new CalledFromWrongThreadException(
      'Only the original thread that created a view hierarchy can touch its views.',
    );
  }

  scheduleTraversal(): void {
    if (this.scheduled || this.removed) return;
    this.scheduled = true;
    this.choreographer.post('traversal', this.traversal);
  }

  requestDraw(): void {
    this.checkThread();
    this.scheduleTraversal();
  }

  requestLayout(): void {
    this.checkThread();
    if (this.inLayout) return;
    this.layoutRequested = true;
    this.scheduleTraversal();
  }

  /** A request made during layout may be wiped out as its ancestors finish, so it is kept here. */
  noteLayoutRequest(view: View): void {
    if (this.inLayout) this.lateLayoutRequests.add(view);
  }

  requestFitSystemWindows(): void {
    this.insetsRequested = true;
    this.requestLayout();
  }

  systemUiRequestChanged(): void {
    this.systemUiRequested = true;
    this.scheduleTraversal();
  }

  private traverse(): void {
    if (this.removed) return;
    const { view } = this;
    const first = view.viewRoot === null;
    this.drawingTime = BigInt(Math.floor(this.choreographer.frameTime ?? clock.uptime()));
    if (first) this.attach();
    this.followVisibility();
    this.followSystemUi();
    if (this.layoutRequested && !this.removed) this.layOut();
    if (first && !view.hasFocus()) this.assignFocus();
    if (this.scrolled) {
      this.scrolled = false;
      for (const listener of this.observer.listeners.scroll) listener.onScrollChanged();
    }
    const cancelled = this.visibility === View.VISIBLE && this.observer.dispatchOnPreDraw();
    if (this.removed) return;
    // What has been invalidated so far is drawn below, and needs no further frame.
    this.scheduled = false;
    if (cancelled || this.layoutRequested || this.systemUiRequested) this.scheduleTraversal();
    if (this.visibility !== View.VISIBLE) this.showing = false;
    else if (!cancelled) this.draw();
    if (!this.removed) this.display.windows.updated(this);
    this.runEarlyWork();
  }

  private attach(): void {
    const space = this.display.windows.spaceFor(this);
    this.visibility = this.view.getVisibility();
    this.view.resolveDirection();
    this.insets = WindowInsets.of(space.bounds, space);
    this.view.attachToWindow(this);
    for (const listener of this.observer.listeners.attach) listener.onWindowAttached();
  }

  private followVisibility(): void {
    const visibility = this.view.getVisibility();
    if (visibility === this.visibility) return;
    this.visibility = visibility;
    this.view.dispatchWindowVisibilityChanged(visibility);
  }

  private followSystemUi(): void {
    if (!this.systemUiRequested) return;
    this.systemUiRequested = false;
    const asked = requestedSystemUi(this.view) | this.params.systemUiVisibility;
    const requested = this.view.insetsController?.amend(asked) ?? asked;
    if (requested === this.systemUiVisibility) return;
    this.systemUiVisibility = requested;
    this.view.dispatchWindowSystemUiVisiblityChanged(requested);
    this.insetsRequested = true;
    this.layoutRequested = true;
  }

  private layOut(): void {
    this.layOutOnce();
    // One more pass serves the requests made during the first. Any after that wait for a frame.
    if (this.repeatLateRequests()) {
      this.layOutOnce();
      this.repeatLateRequests();
    }
    this.observer.dispatchOnGlobalLayout();
    if (accessibility.isOn) sendSoon(this.view, EventType.WINDOW_CONTENT_CHANGED);
  }

  private layOutOnce(): void {
    const { view, params } = this;
    const space = this.display.windows.spaceFor(this);
    const { bounds } = space;
    const fills = params.width === -1 && params.height === -1;
    if (fills) this.applyInsets(WindowInsets.of(bounds, space));
    measureWindow(view, params, bounds);
    const frame = (this.frame = placeWindow(view, params, bounds));
    const [width, height] = [frame.right - frame.left, frame.bottom - frame.top];
    const insetsChanged = !fills && this.applyInsets(WindowInsets.of(frame, space));
    if (insetsChanged || width !== view.getMeasuredWidth() || height !== view.getMeasuredHeight())
      view.measure(exactly(width), exactly(height));
    this.layoutRequested = false;
    this.inLayout = true;
    try {
      view.layout(0, 0, width, height);
    } finally {
      this.inLayout = false;
    }
  }

  private repeatLateRequests(): boolean {
    const waiting = [...this.lateLayoutRequests].filter(
      (view) => view.isLayoutRequested() && view.viewRoot === this && view.isShown(),
    );
    this.lateLayoutRequests.clear();
    for (const view of waiting) {
      for (let group = view.parentGroup; group; group = group.parentGroup) group.forceLayout();
      this.layoutRequested = true;
    }
    return waiting.length > 0;
  }

  /** True if the views were told. */
  private applyInsets(insets: WindowInsets): boolean {
    if (!this.insetsRequested && insets.equals(this.insets)) return false;
    this.insetsRequested = false;
    this.insets = insets;
    if (dispatchesWindowInsets()) this.view.dispatchApplyWindowInsets(insets);
    else this.view.fitSystemWindows(insets.toRect());
    return true;
  }

  private draw(): void {
    const { view, node, frame } = this;
    this.observer.dispatchOnDraw();
    node.setPosition(frame.left, frame.top, frame.right, frame.bottom);
    node.setAlpha(this.params.alpha);
    view.updateRenderNode();
    if (this.animationStyle !== this.params.windowAnimations) {
      this.animationStyle = this.params.windowAnimations;
      this.motions = windowMotions(view.viewContext, this.animationStyle);
    }
    if (this.showing) return;
    node.setClipToBounds(false);
    view.renderNode.setClipToBounds(true);
    node.beginRecording().drawRenderNode(view.renderNode);
    node.endRecording();
    this.showing = !this.removed;
  }

  /** Runs `action` on the window's thread, once its views have been laid out. */
  private whenReady(action: () => void): void {
    if (this.early) this.early.push(action);
    else this.handler.schedule(action);
  }

  private runEarlyWork(): void {
    const work = this.early ?? [];
    this.early = null;
    for (const action of work) this.handler.schedule(action);
  }

  deliver(input: WindowInput, done?: (handled: boolean) => void): void {
    this.waitingInput.push({ input, time: clock.uptimeMillis(), done });
    const waitsForFrame = isBatched(input) && !this.early;
    if (!waitsForFrame) this.whenReady(() => this.dispatchWaitingInput());
    // Messages wait for a frame that is due, but input should be part of that frame.
    if (waitsForFrame || (this.scheduled && !this.early))
      this.choreographer.schedule('input', () => this.dispatchWaitingInput());
  }

  private dispatchWaitingInput(): void {
    while (this.waitingInput.length > 0) {
      const batch = takeBatch(this.waitingInput);
      if (!this.removed) this.followTouchMode();
      const handled = !this.removed && this.input.dispatch(batch);
      for (const { done } of batch) done?.(handled);
    }
  }

  setFocused(focused: boolean): void {
    this.whenReady(() => {
      if (this.removed || focused === this.hasFocus) return;
      this.hasFocus = focused;
      this.keyState.reset();
      if (focused) this.followTouchMode();
      this.view.dispatchWindowFocusChanged(focused);
      if (focused) this.view.sendAccessibilityEvent(EventType.WINDOW_STATE_CHANGED);
      for (const listener of this.observer.listeners.windowFocus)
        listener.onWindowFocusChanged(focused);
    });
  }

  configurationChanged(): void {
    this.whenReady(() =>
      this.view.dispatchConfigurationChanged(this.view.getResources().getConfiguration()),
    );
  }

  spaceChanged(): void {
    this.whenReady(() => this.requestLayout());
  }

  systemUiChanged(visibility: number): void {
    this.whenReady(() => this.view.dispatchSystemUiVisibilityChanged(visibility));
  }

  inspect(): ViewNode {
    const { width, height } = this.display.windows.screen;
    return inspectView(this.view, this.frame, { left: 0, top: 0, right: width, bottom: height });
  }

  /** Catches up with the device's touch mode, which decides what may hold the focus. */
  followTouchMode(): void {
    if (this.touchMode === inTouchMode() || currentThread() !== this.thread) return;
    this.touchMode = inTouchMode();
    for (const listener of this.observer.listeners.touchMode)
      listener.onTouchModeChanged(this.touchMode);
    const focused = this.view.findFocus();
    if (!this.touchMode) {
      if (focused === null || this.prefersDescendants(focused))
        (focused ?? this.view).requestFocus();
    } else if (focused && !focused.isFocusableInTouchMode()) {
      let heir = focused.parentGroup;
      while (heir && !(heir.isFocusableInTouchMode() && this.prefersDescendants(heir)))
        heir = heir.parentGroup;
      if (heir?.requestFocus()) return;
      this.view.dropFocus();
      this.focusMoved(focused, null);
    }
  }

  private prefersDescendants(view: View): boolean {
    return (
      view instanceof ViewGroup &&
      view.getDescendantFocusability() === ViewGroup.FOCUS_AFTER_DESCENDANTS
    );
  }

  private get assignsFocus(): boolean {
    return !inTouchMode() || !focusStartsUnassigned();
  }

  private assignFocus(): boolean {
    return this.assignsFocus && this.view.requestFocus(View.FOCUS_FORWARD);
  }

  focusMoved(from: View | null, to: View | null): void {
    for (const listener of this.observer.listeners.focus) listener.onGlobalFocusChanged(from, to);
  }

  focusLost(view: View): void {
    if (!this.view.hasFocus() && !this.assignFocus()) this.focusMoved(view, null);
  }

  focusableViewAvailable(view: View): void {
    if (this.view.viewRoot === null || !this.assignsFocus) return;
    const focused = this.view.findFocus();
    if (focused === null || (this.prefersDescendants(focused) && focused.encloses(view)))
      view.requestFocus();
  }

  getChildVisibleRect(_child: View, rect: Rect, _offset: Point | null): boolean {
    return rect.intersect(0, 0, this.view.getWidth(), this.view.getHeight());
  }

  getLayoutDirection(): number {
    return localeDirection(this.view.viewContext);
  }

  isLayoutRequested(): boolean {
    return this.layoutRequested;
  }

  invalidateChild(child: View): void {
    child.invalidateArea();
  }

  // Requests that climb the tree end here.
  getParent(): null {
    return null;
  }

  focusSearchFrom(): null {
    return null;
  }

  startActionModeForChild(): null {
    return null;
  }

  showContextMenuForChild(): boolean {
    return false;
  }

  requestChildRectangleOnScreen(): boolean {
    return false;
  }

  requestSendAccessibilityEvent(_child: View, event: AccessibilityEvent): boolean {
    if (accessibility.isOn) accessibility.hub?.send(event);
    return accessibility.isOn;
  }

  onStartNestedScroll(): boolean {
    return false;
  }

  requestChildFocus(): void {}

  clearChildFocus(): void {}

  bringChildToFront(): void {}

  childDrawableStateChanged(): void {}

  requestDisallowInterceptTouchEvent(): void {}

  createContextMenu(): void {}

  notifySubtreeAccessibilityStateChanged(): void {}
  onDescendantInvalidated(): void {
    this.requestDraw();
  }
}
