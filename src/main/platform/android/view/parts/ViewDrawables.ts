/** The background and foreground, and the states that they show. */
import type { StateListAnimator } from '@android/animation/StateListAnimator';
import type { ColorStateList } from '@android/content/res/ColorStateList';
import { ColorDrawable } from '@android/graphics/drawable/ColorDrawable';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { PorterDuffMode } from '@android/graphics/PorterDuff';
import { Rect } from '@android/graphics/Rect';
import { R } from '@android/R';
import type { Runnable } from '@java/lang/Runnable';
import { api, clock, javaPart } from '@vm';
import { Gravity, withDefaultAxes } from '../Gravity';
import { VISIBLE } from './ViewCore';
import { ViewStateSets } from './ViewStateSets';
import { accessibility, EventType } from '@android/view/accessibility/channel';

export class DrawableLayer {
  drawable: Drawable | null = null;
  tint: ColorStateList | null = null;
  tintMode: PorterDuffMode | null = null;
  gravity: number = Gravity.FILL;
  /** Whether a foreground covers the view's padding too. */
  coversPadding = true;
}

@javaPart('android.view.View')
export abstract class ViewDrawables extends ViewStateSets {
  readonly backgroundLayer = new DrawableLayer();
  foregroundLayer: DrawableLayer | null = null;
  private knownDrawableState: Int32Array | null = null;
  private stateAnimator: StateListAnimator | null = null;

  @api('([I[I)[I') static mergeDrawableStates(base: Int32Array, extra: Int32Array): Int32Array {
    let end = base.length;
    while (end > 0 && base[end - 1] === 0) end--;
    base.set(extra.subarray(0, base.length - end), end);
    return base;
  }

  @api('()[I') getDrawableState(): Int32Array {
    return (this.knownDrawableState ??= this.onCreateDrawableState(0));
  }

  @api('(I)[I') onCreateDrawableState(extraSpace: number): Int32Array {
    const flags = this.viewFlags;
    if (flags.duplicatesParentState && this.parentGroup)
      return this.parentGroup.onCreateDrawableState(extraSpace);
    const states: number[] = [];
    if (this.self.hasWindowFocus()) states.push(R.attr.state_window_focused);
    if (flags.selected) states.push(R.attr.state_selected);
    if (this.self.isFocused()) states.push(R.attr.state_focused);
    if (flags.enabled) states.push(R.attr.state_enabled);
    if (flags.pressed) states.push(R.attr.state_pressed);
    if (flags.activated) states.push(R.attr.state_activated);
    if (flags.hovered) states.push(R.attr.state_hovered);
    const result = new Int32Array(states.length + extraSpace);
    result.set(states);
    return result;
  }

  @api('()V') refreshDrawableState(): void {
    this.knownDrawableState = null;
    this.drawableStateChanged();
    this.viewParent?.childDrawableStateChanged(this.self);
  }

  @api('()V') drawableStateChanged(): void {
    this.showState(this.backgroundLayer.drawable);
    this.showState(this.foregroundLayer?.drawable);
    this.stateAnimator?.setState(this.getDrawableState());
    for (const child of this.childViews())
      if (child.viewFlags.duplicatesParentState) child.refreshDrawableState();
  }

  private showState(drawable: Drawable | null | undefined): void {
    if (drawable?.isStateful() && drawable.setState(this.getDrawableState()))
      this.self.invalidate();
  }

  @api('()V', { since: 11 }) jumpDrawablesToCurrentState(): void {
    this.backgroundLayer.drawable?.jumpToCurrentState();
    this.foregroundLayer?.drawable?.jumpToCurrentState();
    this.stateAnimator?.jumpToCurrentState();
    for (const child of this.childViews()) child.jumpDrawablesToCurrentState();
  }

  @api('(FF)V', { since: 21 }) drawableHotspotChanged(x: number, y: number): void {
    this.backgroundLayer.drawable?.setHotspot(x, y);
    this.foregroundLayer?.drawable?.setHotspot(x, y);
    this.dispatchDrawableHotspotChanged(x, y);
  }

  @api('()Z') isDuplicateParentStateEnabled(): boolean {
    return this.viewFlags.duplicatesParentState;
  }

  @api('(Z)V') setDuplicateParentStateEnabled(enabled: boolean): void {
    this.viewFlags.duplicatesParentState = enabled;
  }

  @api('()Z') isPressed(): boolean {
    return this.viewFlags.pressed;
  }

  @api('()Z') isSelected(): boolean {
    return this.viewFlags.selected;
  }

  @api('()Z', { since: 11 }) isActivated(): boolean {
    return this.viewFlags.activated;
  }

  @api('()Z', { since: 14 }) isHovered(): boolean {
    return this.viewFlags.hovered;
  }

  @api('(Z)V', { since: 14 }) onHoverChanged(_hovered: boolean): void {}

  @api('(Z)V') setPressed(pressed: boolean): void {
    this.changeState('pressed', pressed);
    this.dispatchSetPressed(pressed);
  }

  @api('(Z)V') setSelected(selected: boolean): void {
    if (!this.changeState('selected', selected)) return;
    this.dispatchSetSelected(selected);
    if (selected && accessibility.isOn) this.self.sendAccessibilityEvent(EventType.SELECTED);
  }

  @api('(Z)V', { since: 11 }) setActivated(activated: boolean): void {
    if (this.changeState('activated', activated)) this.dispatchSetActivated(activated);
  }

  @api('(Z)V', { since: 14 }) setHovered(hovered: boolean): void {
    if (this.changeState('hovered', hovered)) this.onHoverChanged(hovered);
  }

  @api('(Z)V') dispatchSetPressed(pressed: boolean): void {
    for (const child of this.childViews()) {
      if (!pressed || !(child.isClickable() || child.isLongClickable())) child.setPressed(pressed);
    }
  }

  @api('(Z)V') dispatchSetSelected(selected: boolean): void {
    for (const child of this.childViews()) child.setSelected(selected);
  }

  @api('(Z)V', { since: 11 }) dispatchSetActivated(activated: boolean): void {
    for (const child of this.childViews()) child.setActivated(activated);
  }

  private changeState(
    name: 'pressed' | 'selected' | 'activated' | 'hovered',
    value: boolean,
  ): boolean {
    if (this.viewFlags[name] === value) return false;
    this.viewFlags[name] = value;
    if (name === 'selected' || name === 'activated') this.self.invalidate();
    this.refreshDrawableState();
    return true;
  }

  @api('()Landroid/graphics/drawable/Drawable;') getBackground(): Drawable | null {
    return this.backgroundLayer.drawable;
  }

  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 16 }) setBackground(
    background: Drawable | null,
  ): void {
    this.setBackgroundDrawable(background);
  }

  @api('(I)V') setBackgroundResource(id: number): void {
    this.setBackground(id === 0 ? null : this.viewContext.getDrawable(id));
  }

  @api('(I)V') setBackgroundColor(color: number): void {
    this.setBackground(new ColorDrawable().initColorDrawable(color));
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') setBackgroundDrawable(
    background: Drawable | null,
  ): void {
    const old = this.backgroundLayer.drawable;
    if (background === old) return;
    this.replaceDrawable(this.backgroundLayer, background);
    const padding = new Rect();
    if (background?.getPadding(padding))
      this.applyPadding(padding.left, padding.top, padding.right, padding.bottom);
    const sameSize =
      (old?.getMinimumWidth() ?? 0) === (background?.getMinimumWidth() ?? 0) &&
      (old?.getMinimumHeight() ?? 0) === (background?.getMinimumHeight() ?? 0);
    if (!sameSize) this.requestLayout();
  }

  @api('()Landroid/content/res/ColorStateList;', { since: 21 })
  getBackgroundTintList(): ColorStateList | null {
    return this.backgroundLayer.tint;
  }

  @api('()Landroid/graphics/PorterDuff$Mode;', { since: 21 })
  getBackgroundTintMode(): PorterDuffMode | null {
    return this.backgroundLayer.tintMode;
  }

  @api('(Landroid/content/res/ColorStateList;)V', { since: 21 }) setBackgroundTintList(
    tint: ColorStateList | null,
  ): void {
    this.retint(Object.assign(this.backgroundLayer, { tint }));
  }

  @api('(Landroid/graphics/PorterDuff$Mode;)V', { since: 21 }) setBackgroundTintMode(
    tintMode: PorterDuffMode | null,
  ): void {
    this.retint(Object.assign(this.backgroundLayer, { tintMode }));
  }

  get ownForeground(): DrawableLayer {
    return (this.foregroundLayer ??= new DrawableLayer());
  }

  @api('()Landroid/graphics/drawable/Drawable;', { since: 23 }) getForeground(): Drawable | null {
    return this.foregroundLayer?.drawable ?? null;
  }

  @api('()I', { since: 23 }) getForegroundGravity(): number {
    return this.ownForeground.gravity;
  }

  @api('()Landroid/content/res/ColorStateList;', { since: 23 })
  getForegroundTintList(): ColorStateList | null {
    return this.ownForeground.tint;
  }

  @api('(Landroid/content/res/ColorStateList;)V', { since: 23 }) setForegroundTintList(
    tint: ColorStateList | null,
  ): void {
    this.retint(Object.assign(this.ownForeground, { tint }));
  }

  @api('(Landroid/graphics/PorterDuff$Mode;)V', { since: 23 }) setForegroundTintMode(
    tintMode: PorterDuffMode | null,
  ): void {
    this.retint(Object.assign(this.ownForeground, { tintMode }));
  }

  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 23 }) setForeground(
    foreground: Drawable | null,
  ): void {
    if (foreground === this.getForeground()) return;
    this.replaceDrawable(this.ownForeground, foreground);
    this.requestLayout();
  }

  @api('(I)V', { since: 23 }) setForegroundGravity(gravity: number): void {
    this.ownForeground.gravity = withDefaultAxes(gravity);
    this.requestLayout();
    this.self.invalidate();
  }

  private replaceDrawable(layer: DrawableLayer, drawable: Drawable | null): void {
    if (layer.drawable?.getCallback() === this.self) {
      this.unscheduleDrawable(layer.drawable);
      layer.drawable.setCallback(null);
    }
    layer.drawable = drawable;
    if (layer.tint) this.retint(layer);
    this.showState(layer.drawable);
    layer.drawable?.setVisible(this.viewFlags.visibility === VISIBLE, false);
    layer.drawable?.setCallback(this.self);
    layer.drawable?.setLayoutDirection(this.viewBox.direction);
    this.self.invalidate();
  }

  private retint(layer: DrawableLayer): void {
    if (layer.drawable === null) return;
    layer.drawable = layer.drawable.mutate();
    layer.drawable.setTintList(layer.tint);
    if (layer.tintMode) layer.drawable.setTintMode(layer.tintMode);
    this.showState(layer.drawable);
    this.self.invalidate();
  }

  @api('(Landroid/graphics/drawable/Drawable;)Z') verifyDrawable(drawable: Drawable): boolean {
    if (this.self.viewPicture.overlay?.drawables.includes(drawable)) return true;
    return (
      drawable === this.backgroundLayer.drawable || drawable === this.foregroundLayer?.drawable
    );
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') invalidateDrawable(drawable: Drawable): void {
    if (this.verifyDrawable(drawable) && !this.self.isPlacingDrawable) this.self.invalidate();
  }

  @api('(Landroid/graphics/drawable/Drawable;Ljava/lang/Runnable;J)V') scheduleDrawable(
    drawable: Drawable,
    task: Runnable | null,
    when: bigint,
  ): void {
    if (task && this.verifyDrawable(drawable))
      this.self.postForFrame(task, Number(when) - clock.uptimeMillis(), drawable);
  }

  @api('(Landroid/graphics/drawable/Drawable;)V')
  @api('(Landroid/graphics/drawable/Drawable;Ljava/lang/Runnable;)V')
  unscheduleDrawable(drawable: Drawable | null, task: Runnable | null = null): void {
    if (drawable) this.self.removeFrameTasks(task, drawable);
  }

  @api('(FF)V', { since: 22 }) dispatchDrawableHotspotChanged(_x: number, _y: number): void {}

  @api('()Landroid/animation/StateListAnimator;', { since: 21 })
  getStateListAnimator(): StateListAnimator | null {
    return this.stateAnimator;
  }

  @api('(Landroid/animation/StateListAnimator;)V', { since: 21 }) setStateListAnimator(
    animator: StateListAnimator | null,
  ): void {
    this.stateAnimator?.setTarget(null);
    this.stateAnimator = animator;
    animator?.setTarget(this.self);
    if (this.viewRoot) animator?.setState(this.getDrawableState());
  }

  /** Those that are told the view's layout direction. */
  directedDrawables(): (Drawable | null)[] {
    return [this.backgroundLayer.drawable, this.getForeground()];
  }
}
