import type { Runnable } from '@java/lang/Runnable';
import type { ColorStateList } from '@android/content/res/ColorStateList';
import type { XmlSource } from '@android/content/res/XmlSource';
import type { ColorFilter } from '../ColorFilter';
import type { PorterDuffMode } from '../PorterDuff';
import { Drawable, drawableFactory, Opacity, type DrawableCallback } from './Drawable';

/** What the drawables that are made of others have in common: they pass settings down and news up. */
export abstract class ParentDrawable extends Drawable implements DrawableCallback {
  /** Every child, shown or not. */
  protected abstract parts(): readonly Drawable[];

  /** The children that follow the parent's state and level. */
  protected activeParts(): readonly Drawable[] {
    return this.parts();
  }

  invalidateDrawable(_who: Drawable): void {
    this.invalidateSelf();
  }

  scheduleDrawable(_who: Drawable, what: Runnable, when: bigint): void {
    this.scheduleSelf(what, when);
  }

  unscheduleDrawable(_who: Drawable, what: Runnable): void {
    this.unscheduleSelf(what);
  }

  setAlpha(alpha: number): void {
    for (const part of this.parts()) part.setAlpha(alpha);
  }

  override getAlpha(): number {
    return this.parts()[0]?.getAlpha() ?? 255;
  }

  setColorFilter(filter: ColorFilter | null): void {
    for (const part of this.parts()) part.setColorFilter(filter);
  }

  override getColorFilter(): ColorFilter | null {
    return this.parts()[0]?.getColorFilter() ?? null;
  }

  override setTintList(tint: ColorStateList | null): void {
    for (const part of this.parts()) part.setTintList(tint);
  }

  override setTintMode(mode: PorterDuffMode | null): void {
    for (const part of this.parts()) part.setTintMode(mode);
  }

  override setAutoMirrored(mirrored: boolean): void {
    for (const part of this.parts()) part.setAutoMirrored(mirrored);
  }

  override isAutoMirrored(): boolean {
    return this.parts().some((part) => part.isAutoMirrored());
  }

  override setHotspot(x: number, y: number): void {
    for (const part of this.activeParts()) part.setHotspot(x, y);
  }

  override setHotspotBounds(left: number, top: number, right: number, bottom: number): void {
    for (const part of this.parts()) part.setHotspotBounds(left, top, right, bottom);
  }

  override setVisible(visible: boolean, restart: boolean): boolean {
    const changed = super.setVisible(visible, restart);
    for (const part of this.activeParts()) part.setVisible(visible, restart);
    return changed;
  }

  override jumpToCurrentState(): void {
    for (const part of this.activeParts()) part.jumpToCurrentState();
  }

  getOpacity(): number {
    const opacities = this.parts().map((part) => part.getOpacity());
    return opacities.length === 0 ? Opacity.transparent : opacities.reduce(Drawable.resolveOpacity);
  }

  override isStateful(): boolean {
    return this.parts().some((part) => part.isStateful());
  }

  override mutate(): Drawable {
    for (const part of this.parts()) part.mutate();
    return super.mutate();
  }

  override onLayoutDirectionChanged(direction: number): boolean {
    let changed = false;
    for (const part of this.parts()) changed = part.setLayoutDirection(direction) || changed;
    return changed;
  }

  protected override onStateChange(state: Int32Array): boolean {
    let changed = false;
    for (const part of this.activeParts())
      changed = (part.isStateful() && part.setState(state)) || changed;
    return changed;
  }

  protected override onLevelChange(level: number): boolean {
    let changed = false;
    for (const part of this.activeParts()) changed = part.setLevel(level) || changed;
    return changed;
  }

  protected override canDuplicate(): boolean {
    return super.canDuplicate() && this.parts().every((part) => part.getConstantState() !== null);
  }

  /** Takes a drawable as a child. */
  protected adopt<Part extends Drawable | null>(part: Part): Part {
    part?.setLayoutDirection(this.direction);
    part?.setCallback(this);
    return part;
  }

  /** A child of this drawable that is a copy of its model's. */
  protected adoptCopy(part: Drawable | null): Drawable | null {
    return this.adopt(part?.getConstantState()?.newDrawable() ?? null);
  }
}

/** The drawable that an element names with `android:drawable`, or else holds. */
export function optionalChild(source: XmlSource): Drawable | null {
  const named = source.drawable('drawable');
  const [inner] = named ? [] : source.children();
  return inner ? drawableFactory().fromXml(inner) : named;
}

/** As `optionalChild`. Null only where the drawable is a `?` reference and there is no theme yet. */
export function requiredChild(source: XmlSource): Drawable | null {
  const child = optionalChild(source);
  if (child || source.needsTheme) return child;
  throw source.error(
    `<${source.tag}> tag requires a 'drawable' attribute or child tag defining a drawable`,
  );
}
