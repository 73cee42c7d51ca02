/** Drawing a group's children, with their view animations and the group's layout animation. */
import type { Canvas } from '@android/graphics/Canvas';
import type { Rect } from '@android/graphics/Rect';
import { api, javaPart } from '@vm';
import type { AnimationListener } from '../animation/Animation';
import {
  AnimationParameters,
  type LayoutAnimationController,
} from '../animation/LayoutAnimationController';
import { Transformation } from '../animation/Transformation';
import type { LayoutParams } from '../LayoutParams';
import type { View } from '../View';
import { ViewGroupOverlay } from '../ViewOverlay';
import { GroupChildren } from './GroupChildren';
import { VISIBLE } from './ViewCore';

export class GroupPicture {
  clipsChildren = true;
  clipsToPadding = true;
  customOrder = false;
  staticTransformations = false;
  /** Removed, but drawn until their animations end. */
  leaving: readonly View[] = [];
  layoutAnimation: LayoutAnimationController | null = null;
  layoutAnimationListener: AnimationListener | null = null;
  layoutAnimationPhase: 'idle' | 'due' | 'running' = 'idle';
  animationCache = true;
  alwaysCached = true;
  persistentCache = 2;
}

function applyTransformation(canvas: Canvas, child: View, transformation: Transformation): void {
  const { left, top, right, bottom } = child.viewBox;
  canvas.translate(left, top);
  canvas.concat(transformation.getMatrix());
  canvas.translate(-left, -top);
  const alpha = transformation.getAlpha();
  if (alpha >= 1) return;
  const [x, y] = [child.getTranslationX(), child.getTranslationY()];
  canvas.saveLayerAlpha(
    left + x,
    top + y,
    right + x,
    bottom + y,
    Math.max(0, Math.round(alpha * 255)),
  );
}

/** For a canvas that is not the parent's render node, such as a bitmap's. */
function drawDirectly(canvas: Canvas, child: View, clip: boolean): void {
  const saved = canvas.save();
  canvas.translate(child.getLeft(), child.getTop());
  if (!child.renderNode.hasIdentityMatrix()) canvas.concat(child.getMatrix());
  if (clip) canvas.clipRect(0, 0, child.getWidth(), child.getHeight());
  if (child.getAlpha() < 1)
    canvas.saveLayerAlpha(
      0,
      0,
      child.getWidth(),
      child.getHeight(),
      Math.round(child.getAlpha() * 255),
    );
  child.drawScrolled(canvas);
  canvas.restoreToCount(saved);
}

@javaPart('android.view.ViewGroup')
export abstract class GroupDrawing extends GroupChildren {
  readonly groupPicture = new GroupPicture();

  /** From the bottom up: by Z, and among equals in the group's drawing order. */
  protected childrenInDrawingOrder(): readonly View[] {
    let children = this.childViews();
    if (this.isChildrenDrawingOrderEnabled())
      children = children.map((_, index, all) => all[this.getChildDrawingOrder(all.length, index)]);
    if (children.every((child) => child.getZ() === 0)) return children;
    return [...children].sort((first, second) => first.getZ() - second.getZ());
  }

  @api('(Landroid/graphics/Canvas;)V') override dispatchDraw(canvas: Canvas): void {
    const picture = this.groupPicture;
    if (picture.layoutAnimationPhase === 'due' && this.canAnimate()) this.beginLayoutAnimation();
    const saved = canvas.save();
    const [left, top, right, bottom] = [
      this.getPaddingLeft(),
      this.getPaddingTop(),
      this.getPaddingRight(),
      this.getPaddingBottom(),
    ];
    if (picture.clipsToPadding && (left | top | right | bottom) !== 0) {
      const { scrollOffsetX: x, scrollOffsetY: y } = this;
      canvas.clipRect(
        x + left,
        y + top,
        x + this.getWidth() - right,
        y + this.getHeight() - bottom,
      );
    }
    const time = this.getDrawingTime();
    for (const child of this.childrenInDrawingOrder()) {
      if (
        child.viewFlags.visibility === VISIBLE ||
        child.viewPicture.animation ||
        child.viewPicture.lingers
      )
        this.drawChild(canvas, child, time);
    }
    for (const child of picture.leaving) this.drawChild(canvas, child, time);
    canvas.restoreToCount(saved);
    if (picture.layoutAnimationPhase === 'running') this.followLayoutAnimation();
  }

  @api('(Landroid/graphics/Canvas;Landroid/view/View;J)Z') drawChild(
    canvas: Canvas,
    child: View,
    time: bigint,
  ): boolean {
    const { animation } = child.viewPicture;
    if (animation === null && !this.groupPicture.staticTransformations) {
      this.drawChildContent(canvas, child);
      if (child.parentGroup === null) this.stopKeeping(child);
      return false;
    }
    const transformation = new Transformation();
    let running = false;
    if (animation) {
      if (!animation.isInitialized()) {
        animation.initialize(
          child.getWidth(),
          child.getHeight(),
          this.getWidth(),
          this.getHeight(),
        );
        child.viewPicture.animationStarted = true;
        child.onAnimationStart();
      }
      running = animation.getTransformation(time, transformation);
    } else if (!this.getChildStaticTransformation(child, transformation)) {
      transformation.clear();
    }
    const saved = canvas.save();
    applyTransformation(canvas, child, transformation);
    this.drawChildContent(canvas, child);
    canvas.restoreToCount(saved);
    if (running) this.invalidateArea();
    else if (animation && animation === child.viewPicture.animation)
      this.finishAnimation(child, animation.getFillAfter());
    return running;
  }

  drawChildContent(canvas: Canvas, child: View): void {
    const clip = this.groupPicture.clipsChildren;
    if (canvas !== this.viewPicture.recording) return drawDirectly(canvas, child, clip);
    child.renderNode.setClipToBounds(clip);
    child.updateRenderNode();
    canvas.drawRenderNode(child.renderNode);
  }

  private finishAnimation(child: View, holdsLastFrame: boolean): void {
    if (!holdsLastFrame) {
      child.viewPicture.animation = null;
      this.invalidateArea();
    }
    if (child.viewPicture.animationStarted) {
      child.viewPicture.animationStarted = false;
      child.onAnimationEnd();
    }
    this.stopKeeping(child);
  }

  keepWhileAnimating(child: View): void {
    this.groupPicture.leaving = [...this.groupPicture.leaving, child];
  }

  private stopKeeping(child: View): void {
    const picture = this.groupPicture;
    if (!picture.leaving.includes(child) || child.viewPicture.lingers) return;
    picture.leaving = picture.leaving.filter((other) => other !== child);
    if (child.viewParent === null) child.detachFromWindow();
    this.invalidateArea();
  }

  @api('()V') clearDisappearingChildren(): void {
    for (const child of this.groupPicture.leaving) this.endViewTransition(child);
  }

  override detachFromWindow(): void {
    this.clearDisappearingChildren();
    super.detachFromWindow();
  }

  @api('(Landroid/view/View;Landroid/graphics/Rect;)V') invalidateChild(
    child: View,
    _area: Rect | null,
  ): void {
    child.invalidateArea();
  }

  @api('(Landroid/view/View;Landroid/view/animation/Transformation;)Z')
  getChildStaticTransformation(_child: View, _transformation: Transformation): boolean {
    return false;
  }

  @api('(II)I') getChildDrawingOrder(_count: number, position: number): number {
    return position;
  }

  @api('()Z', { since: 7 }) isChildrenDrawingOrderEnabled(): boolean {
    return this.groupPicture.customOrder;
  }

  @api('(Z)V', { since: 7 }) setChildrenDrawingOrderEnabled(customOrder: boolean): void {
    this.changePicture({ customOrder });
  }

  @api('(Z)V', { since: 3 }) setStaticTransformationsEnabled(staticTransformations: boolean): void {
    this.changePicture({ staticTransformations });
  }

  @api('()Z', { since: 18 }) getClipChildren(): boolean {
    return this.groupPicture.clipsChildren;
  }

  @api('(Z)V') setClipChildren(clipsChildren: boolean): void {
    this.changePicture({ clipsChildren });
  }

  @api('()Z', { since: 21 }) getClipToPadding(): boolean {
    return this.groupPicture.clipsToPadding;
  }

  @api('(Z)V') setClipToPadding(clipsToPadding: boolean): void {
    this.changePicture({ clipsToPadding });
  }

  private changePicture(changes: Partial<GroupPicture>): void {
    Object.assign(this.groupPicture, changes);
    this.invalidateArea();
  }

  // Drawing caches only ever affected speed, and render nodes do that job here.
  @api('()Z') isAnimationCacheEnabled(): boolean {
    return this.groupPicture.animationCache;
  }

  @api('(Z)V') setAnimationCacheEnabled(enabled: boolean): void {
    this.groupPicture.animationCache = enabled;
  }

  @api('()Z') isAlwaysDrawnWithCacheEnabled(): boolean {
    return this.groupPicture.alwaysCached;
  }

  @api('(Z)V') setAlwaysDrawnWithCacheEnabled(enabled: boolean): void {
    this.groupPicture.alwaysCached = enabled;
  }

  @api('()I') getPersistentDrawingCache(): number {
    return this.groupPicture.persistentCache;
  }

  @api('(I)V') setPersistentDrawingCache(kinds: number): void {
    this.groupPicture.persistentCache = kinds;
  }

  @api('(Z)V') setChildrenDrawingCacheEnabled(enabled: boolean): void {
    for (const child of this.childViews()) child.setDrawingCacheEnabled(enabled);
  }

  @api('(Z)V') setChildrenDrawnWithCacheEnabled(_enabled: boolean): void {}

  @api('()Z') canAnimate(): boolean {
    return this.groupPicture.layoutAnimation !== null;
  }

  @api('()Landroid/view/animation/LayoutAnimationController;')
  getLayoutAnimation(): LayoutAnimationController | null {
    return this.groupPicture.layoutAnimation;
  }

  @api('()Landroid/view/animation/Animation$AnimationListener;')
  getLayoutAnimationListener(): AnimationListener | null {
    return this.groupPicture.layoutAnimationListener;
  }

  @api('(Landroid/view/animation/Animation$AnimationListener;)V') setLayoutAnimationListener(
    listener: AnimationListener | null,
  ): void {
    this.groupPicture.layoutAnimationListener = listener;
  }

  @api('()V') scheduleLayoutAnimation(): void {
    this.groupPicture.layoutAnimationPhase = 'due';
  }

  @api('()V') startLayoutAnimation(): void {
    this.changePicture({ layoutAnimationPhase: 'due' });
  }

  @api('(Landroid/view/animation/LayoutAnimationController;)V') setLayoutAnimation(
    controller: LayoutAnimationController | null,
  ): void {
    this.groupPicture.layoutAnimation = controller;
    this.groupPicture.layoutAnimationPhase = controller ? 'due' : 'idle';
  }

  @api('(Landroid/view/View;Landroid/view/ViewGroup$LayoutParams;II)V')
  attachLayoutAnimationParameters(
    _child: View,
    params: LayoutParams,
    index: number,
    count: number,
  ): void {
    params.layoutAnimationParameters = Object.assign(
      params.layoutAnimationParameters ?? new AnimationParameters(),
      { index, count },
    );
  }

  private beginLayoutAnimation(): void {
    const { layoutAnimation: controller, layoutAnimationListener: listener } = this.groupPicture;
    if (controller === null) return;
    this.childViews().forEach((child, index, all) => {
      const params = child.getLayoutParams();
      if (child.viewFlags.visibility !== VISIBLE || params === null) return;
      this.attachLayoutAnimationParameters(child, params, index, all.length);
      child.setAnimation(controller.getAnimationForView(child));
    });
    controller.start();
    this.groupPicture.layoutAnimationPhase = 'running';
    listener?.onAnimationStart(controller.getAnimation());
  }

  private followLayoutAnimation(): void {
    const { layoutAnimation: controller, layoutAnimationListener: listener } = this.groupPicture;
    if (this.childViews().some((child) => child.getAnimation()?.hasEnded() === false)) return;
    this.groupPicture.layoutAnimationPhase = 'idle';
    if (controller && listener)
      this.post({ run: () => listener.onAnimationEnd(controller.getAnimation()) });
  }

  @api('()Landroid/view/ViewGroupOverlay;', { since: 18 }) override getOverlay(): ViewGroupOverlay {
    return (this.viewPicture.overlay ??= new ViewGroupOverlay(this.selfGroup)) as ViewGroupOverlay;
  }

  @api('(Landroid/view/View;)V', { since: 11 }) startViewTransition(child: View): void {
    if (child.parentGroup === this.selfGroup) child.viewPicture.lingers = true;
  }

  @api('(Landroid/view/View;)V', { since: 11 }) endViewTransition(child: View): void {
    child.viewPicture.lingers = false;
    this.stopKeeping(child);
    this.invalidateArea();
  }
}
