/** Being in a window: attachment, posted work, window events and insets. */
import type { Configuration } from '@android/content/res/Configuration';
import type { Rect } from '@android/graphics/Rect';
import type { Handler } from '@android/os/Handler';
import type { IBinder } from '@android/os/IBinder';
import type { BackDispatcher } from '@android/window/BackDispatcher';
import type { Runnable } from '@java/lang/Runnable';
import { siblingsShareInsets } from '@rules/insets';
import { dispatchesWindowInsets } from '@rules/views';
import { api, javaPart } from '@vm';
import { type Display } from '../Display';
import { InsetsController } from '../insets/InsetsController';
import { removeFirst } from '../listener-lists';
import type { View } from '../View';
import type { ViewRoot } from '../ViewRoot';
import { ViewTreeObserver } from '../ViewTreeObserver';
import { WindowId } from '../WindowId';
import type { WindowInsets } from '../WindowInsets';
import { windowService } from '../WindowService';
import { GONE, VISIBLE } from './ViewCore';
import { ViewMotion } from './ViewMotion';
import type * as Listener from '../listeners';

interface HeldTask {
  task: Runnable;
  delay: number;
  token: object | null;
}

/** Scroll bars stay this many times longer when a view first appears. */
const FIRST_SHOWING = 4;

const UNDER_BARS =
  ViewMotion.SYSTEM_UI_FLAG_LAYOUT_FULLSCREEN | ViewMotion.SYSTEM_UI_FLAG_LAYOUT_HIDE_NAVIGATION;

@javaPart('android.view.View')
export abstract class ViewAttachment extends ViewMotion {
  /** What was posted before the view had a window. */
  private heldTasks: HeldTask[] | null = null;
  private floatingObserver: ViewTreeObserver | null = null;
  private attachCount = 0;
  /** Only the view at the top of a window has one. */
  insetsController: InsetsController | null = null;
  private systemUiFlags = 0;
  private pendingInvalidation: Runnable | null = null;

  attachToWindow(root: ViewRoot): void {
    this.viewRoot = root;
    this.attachCount++;
    if (this.floatingObserver) root.observer.absorb(this.floatingObserver);
    const held = this.heldTasks ?? [];
    this.heldTasks = this.floatingObserver = null;
    for (const { task, delay, token } of held) {
      if (token) this.postForFrame(task, delay, token);
      else root.handler.postDelayed(task, BigInt(delay));
    }
    if (this.systemUiFlags) root.systemUiRequestChanged();
    this.onAttachedToWindow();
    for (const listener of this.viewListeners?.attach ?? [])
      listener.onViewAttachedToWindow(this.self);
    if (root.visibility !== GONE) this.onWindowVisibilityChanged(root.visibility);
    if (root.visibility === VISIBLE && this.isShown()) this.onVisibilityAggregated(true);
    this.onVisibilityChanged(this.self, this.viewFlags.visibility);
    this.refreshDrawableState();
    for (const child of this.childViews())
      if (child.viewRoot === null && child.parentGroup) child.attachToWindow(root);
  }

  detachFromWindow(): void {
    const root = this.viewRoot;
    if (root === null) return;
    for (const child of this.childViews()) child.detachFromWindow();
    if (root.visibility !== GONE) this.onWindowVisibilityChanged(GONE);
    if (root.visibility === VISIBLE && this.isShown()) this.onVisibilityAggregated(false);
    this.onDetachedFromWindow();
    for (const listener of this.viewListeners?.attach ?? [])
      listener.onViewDetachedFromWindow(this.self);
    this.pressTracker?.abandon();
    this.stopNestedScroll();
    if (this.systemUiFlags) root.systemUiRequestChanged();
    this.viewBox.laidOut = false;
    this.viewPicture.animation = null;
    this.viewRoot = null;
  }

  @api('()V') onAttachedToWindow(): void {}

  @api('()V') onDetachedFromWindow(): void {}

  @api('()V', { since: 3 }) onStartTemporaryDetach(): void {
    this.pressTracker?.abandon();
  }

  @api('()V', { since: 3 }) onFinishTemporaryDetach(): void {}

  @api('()V', { since: 24 }) dispatchStartTemporaryDetach(): void {
    this.onStartTemporaryDetach();
    for (const child of this.childViews()) child.dispatchStartTemporaryDetach();
  }

  @api('()V', { since: 24 }) dispatchFinishTemporaryDetach(): void {
    this.onFinishTemporaryDetach();
    for (const child of this.childViews()) child.dispatchFinishTemporaryDetach();
  }

  @api('()Z', { since: 19 }) isAttachedToWindow(): boolean {
    return this.viewRoot !== null;
  }

  @api('()I') getWindowAttachCount(): number {
    return this.attachCount;
  }

  @api('()Landroid/os/IBinder;') getWindowToken(): IBinder | null {
    return this.viewRoot;
  }

  @api('()Landroid/os/IBinder;') getApplicationWindowToken(): IBinder | null {
    return this.viewRoot?.parentWindow ?? this.viewRoot;
  }

  @api('()Landroid/os/Handler;') getHandler(): Handler | null {
    return this.viewRoot?.handler ?? null;
  }

  @api('()Landroid/view/Display;', { since: 17 }) getDisplay(): Display | null {
    return this.viewRoot?.display ?? null;
  }

  @api('()Landroid/view/ViewTreeObserver;') getViewTreeObserver(): ViewTreeObserver {
    return this.viewRoot?.observer ?? (this.floatingObserver ??= new ViewTreeObserver());
  }

  @api('(Landroid/view/View$OnAttachStateChangeListener;)V', { since: 12 })
  addOnAttachStateChangeListener(listener: Listener.OnAttachStateChangeListener): void {
    this.ownListeners.attach = [...this.ownListeners.attach, listener];
  }

  @api('(Landroid/view/View$OnAttachStateChangeListener;)V', { since: 12 })
  removeOnAttachStateChangeListener(listener: Listener.OnAttachStateChangeListener): void {
    this.ownListeners.attach = removeFirst(this.ownListeners.attach, listener);
  }

  @api('(Ljava/lang/Runnable;)Z') post(task: Runnable): boolean {
    return this.postDelayed(task, 0n);
  }

  @api('(Ljava/lang/Runnable;J)Z') postDelayed(task: Runnable, delay: bigint): boolean {
    if (this.viewRoot) return this.viewRoot.handler.postDelayed(task, delay);
    (this.heldTasks ??= []).push({ task, delay: Number(delay), token: null });
    return true;
  }

  @api('(Ljava/lang/Runnable;)V', { since: 16 }) postOnAnimation(task: Runnable): void {
    this.postForFrame(task, 0);
  }

  @api('(Ljava/lang/Runnable;J)V', { since: 16 }) postOnAnimationDelayed(
    task: Runnable,
    delay: bigint,
  ): void {
    this.postForFrame(task, Number(delay));
  }

  postForFrame(task: Runnable, delay: number, token: object = this): void {
    if (this.viewRoot) this.viewRoot.choreographer.post('animation', task, delay, token);
    else (this.heldTasks ??= []).push({ task, delay: Math.ceil(delay), token });
  }

  /** A null task or token matches any. */
  removeFrameTasks(task: Runnable | null, token: object | null): void {
    this.viewRoot?.choreographer.remove('animation', task, token);
    this.heldTasks &&= this.heldTasks.filter(
      (held) => (task && held.task !== task) || (token && held.token !== token),
    );
  }

  @api('(Ljava/lang/Runnable;)Z') removeCallbacks(task: Runnable | null): boolean {
    if (task === null) return true;
    this.viewRoot?.handler.removeCallbacks(task);
    this.removeFrameTasks(task, null);
    return true;
  }

  private get invalidation(): Runnable {
    return (this.pendingInvalidation ??= { run: () => this.invalidate() });
  }

  @api('()V') @api('(IIII)V') postInvalidate(): void {
    this.postInvalidateDelayed(0n);
  }

  @api('(J)V') @api('(JIIII)V') postInvalidateDelayed(delay: bigint): void {
    this.viewRoot?.handler.schedule(() => this.invalidate(), Number(delay));
  }

  @api('()V', { since: 16 }) @api('(IIII)V', { since: 16 }) postInvalidateOnAnimation(): void {
    if (this.viewRoot === null) return;
    this.removeFrameTasks(this.invalidation, null);
    this.postForFrame(this.invalidation, 0);
  }

  @api('()Z') hasWindowFocus(): boolean {
    return this.viewRoot?.hasFocus ?? false;
  }

  @api('()I') getWindowVisibility(): number {
    return this.viewRoot?.visibility ?? GONE;
  }

  @api('(Z)V') dispatchWindowFocusChanged(hasFocus: boolean): void {
    this.onWindowFocusChanged(hasFocus);
    for (const child of this.childViews()) child.dispatchWindowFocusChanged(hasFocus);
  }

  @api('(Z)V') onWindowFocusChanged(hasFocus: boolean): void {
    if (!hasFocus) this.pressTracker?.abandon();
    this.refreshDrawableState();
  }

  @api('(I)V') dispatchWindowVisibilityChanged(visibility: number): void {
    this.onWindowVisibilityChanged(visibility);
    for (const child of this.childViews()) child.dispatchWindowVisibilityChanged(visibility);
  }

  @api('(I)V') onWindowVisibilityChanged(visibility: number): void {
    if (visibility === VISIBLE)
      this.scrollSettings?.awaken(this.scrollSettings.fadeDelay * FIRST_SHOWING);
  }

  @api('(Landroid/view/View;I)V', { since: 8 }) dispatchVisibilityChanged(
    changed: View,
    visibility: number,
  ): void {
    this.onVisibilityChanged(changed, visibility);
    for (const child of this.childViews()) child.dispatchVisibilityChanged(changed, visibility);
  }

  @api('(Landroid/view/View;I)V', { since: 8 }) onVisibilityChanged(
    _changed: View,
    _visibility: number,
  ): void {}

  /** Tells this view, and the visible ones within it, whether the user can now see them. */
  announceShown(shown: boolean): void {
    this.onVisibilityAggregated(shown);
    for (const child of this.childViews())
      if (child.viewFlags.visibility === VISIBLE) child.announceShown(shown);
  }

  @api('(Z)V', { since: 24 }) onVisibilityAggregated(shown: boolean): void {
    this.backgroundLayer.drawable?.setVisible(shown, false);
    this.foregroundLayer?.drawable?.setVisible(shown, false);
  }

  @api('(Landroid/content/res/Configuration;)V', { since: 8 }) dispatchConfigurationChanged(
    configuration: Configuration,
  ): void {
    this.onConfigurationChanged(configuration);
    for (const child of this.childViews()) child.dispatchConfigurationChanged(configuration);
  }

  @api('(Landroid/content/res/Configuration;)V', { since: 8 }) onConfigurationChanged(
    _configuration: Configuration,
  ): void {}

  @api('(I)V', { since: 8 }) dispatchDisplayHint(hint: number): void {
    this.onDisplayHint(hint);
    for (const child of this.childViews()) child.dispatchDisplayHint(hint);
  }

  @api('(I)V', { since: 8 }) onDisplayHint(_hint: number): void {}

  @api('(I)V', { since: 16 }) onScreenStateChanged(_state: number): void {}

  @api('()Z') getKeepScreenOn(): boolean {
    return this.viewFlags.keepScreenOn;
  }

  @api('(Z)V') setKeepScreenOn(keep: boolean): void {
    this.viewFlags.keepScreenOn = keep;
  }

  @api('()I', { since: 11 }) getSystemUiVisibility(): number {
    return this.systemUiFlags;
  }

  @api('()I', { since: 16 }) getWindowSystemUiVisibility(): number {
    return this.viewRoot?.systemUiVisibility ?? 0;
  }

  @api('(I)V', { since: 16 }) onWindowSystemUiVisibilityChanged(_visibility: number): void {}

  @api('(Landroid/view/View$OnSystemUiVisibilityChangeListener;)V', { since: 11 })
  setOnSystemUiVisibilityChangeListener(
    listener: Listener.OnSystemUiVisibilityChangeListener | null,
  ): void {
    this.ownListeners.systemUi = listener;
  }

  @api('(I)V', { since: 11 }) setSystemUiVisibility(visibility: number): void {
    if (visibility === this.systemUiFlags) return;
    this.systemUiFlags = visibility;
    this.viewRoot?.systemUiRequestChanged();
  }

  @api('(I)V', { since: 11 }) dispatchSystemUiVisibilityChanged(visibility: number): void {
    this.viewListeners?.systemUi?.onSystemUiVisibilityChange(visibility);
    for (const child of this.childViews()) child.dispatchSystemUiVisibilityChanged(visibility);
  }

  @api('(I)V', { since: 16 }) dispatchWindowSystemUiVisiblityChanged(visibility: number): void {
    this.onWindowSystemUiVisibilityChanged(visibility);
    for (const child of this.childViews()) child.dispatchWindowSystemUiVisiblityChanged(visibility);
  }

  @api('(Landroid/graphics/Rect;)V', { since: 3 }) getWindowVisibleDisplayFrame(out: Rect): void {
    const service = windowService();
    const area = this.viewRoot && service.spaceFor(this.viewRoot).content;
    if (area) out.set(area.left, area.top, area.right, area.bottom);
    else out.set(0, 0, service.screen.appWidth, service.screen.appHeight);
  }

  @api('()Z', { since: 16 }) getFitsSystemWindows(): boolean {
    return this.viewFlags.fitsSystemWindows;
  }

  @api('(Z)V', { since: 14 }) setFitsSystemWindows(fits: boolean): void {
    this.viewFlags.fitsSystemWindows = fits;
  }

  @api('()V', { since: 20 })
  @api('requestFitSystemWindows()V', { since: 16 })
  requestApplyInsets(): void {
    this.viewRoot?.requestFitSystemWindows();
  }

  @api('()Landroid/view/WindowInsets;', { since: 23 }) getRootWindowInsets(): WindowInsets | null {
    return this.viewRoot?.insets ?? null;
  }

  @api('(Landroid/view/View$OnApplyWindowInsetsListener;)V', { since: 20 })
  setOnApplyWindowInsetsListener(listener: Listener.OnApplyWindowInsetsListener | null): void {
    this.ownListeners.insets = listener;
  }

  @api('(Landroid/graphics/Rect;)Z') fitSystemWindows(insets: Rect): boolean {
    if (this.viewFlags.fitsSystemWindows && !this.leavesInsets) {
      this.applyPadding(insets.left, insets.top, insets.right, insets.bottom);
      return true;
    }
    return (
      !dispatchesWindowInsets() && this.childViews().some((child) => child.fitSystemWindows(insets))
    );
  }

  @api('(Landroid/view/WindowInsets;)Landroid/view/WindowInsets;', { since: 20 })
  dispatchApplyWindowInsets(insets: WindowInsets): WindowInsets {
    let rest =
      this.viewListeners?.insets?.onApplyWindowInsets(this.self, insets) ??
      this.onApplyWindowInsets(insets);
    for (const child of this.childViews()) {
      if (rest.isConsumed()) break;
      const left = child.dispatchApplyWindowInsets(rest);
      if (!siblingsShareInsets()) rest = left;
    }
    return rest;
  }

  @api('(Landroid/view/WindowInsets;)Landroid/view/WindowInsets;', { since: 20 })
  onApplyWindowInsets(insets: WindowInsets): WindowInsets {
    const rect = insets.toRect();
    if (this.fitSystemWindows(rect)) return insets.consumeSystemWindowInsets();
    return rect.equals(insets.toRect()) ? insets : insets.replaceWithRect(rect);
  }

  @api('(Landroid/view/WindowInsets;Landroid/graphics/Rect;)Landroid/view/WindowInsets;', {
    since: 21,
  })
  computeSystemWindowInsets(insets: WindowInsets, own: Rect): WindowInsets {
    return this.computeFitSystemWindows(insets.toRect(), own)
      ? insets.consumeSystemWindowInsets()
      : insets;
  }

  @api('()Landroid/view/WindowInsetsController;', { since: 30 })
  getWindowInsetsController(): InsetsController | null {
    if (this.parentGroup) return this.parentGroup.getWindowInsetsController();
    return this.viewRoot && (this.insetsController ??= new InsetsController(this.self));
  }

  /** Insets here change in one step, so there is no animation to tell of. */
  @api('(Landroid/view/WindowInsetsAnimation$Callback;)V', { since: 30 })
  setWindowInsetsAnimationCallback(): void {}

  @api('()Landroid/window/OnBackInvokedDispatcher;', { since: 33 })
  findOnBackInvokedDispatcher(): BackDispatcher | null {
    return this.parentGroup?.findOnBackInvokedDispatcher() ?? null;
  }

  @api('()Landroid/view/WindowId;', { since: 18 }) getWindowId(): WindowId | null {
    return this.viewRoot && new WindowId(this.viewRoot);
  }

  private get leavesInsets(): boolean {
    return this.viewFlags.fitsOptionally && (this.getWindowSystemUiVisibility() & UNDER_BARS) !== 0;
  }

  // AppCompat reaches these two by reflection.
  @api('()V', { since: 16, hidden: true }) makeOptionalFitsSystemWindows(): void {
    this.viewFlags.fitsOptionally = true;
    for (const child of this.childViews()) child.makeOptionalFitsSystemWindows();
  }

  @api('(Landroid/graphics/Rect;Landroid/graphics/Rect;)Z', { since: 18, hidden: true })
  computeFitSystemWindows(insets: Rect, own: Rect): boolean {
    own.setEmpty();
    if (this.leavesInsets) return false;
    own.set(insets);
    insets.setEmpty();
    return true;
  }
}
