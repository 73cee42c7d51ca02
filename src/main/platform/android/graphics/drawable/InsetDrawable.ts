import { api, java } from '@vm';
import { ValueType } from '@apk/resources/values';
import { insetsAddToSize } from '@rules/resources';
import type { XmlSource } from '@android/content/res/XmlSource';
import type { Rect } from '../Rect';
import { Opacity, type Drawable } from './Drawable';
import { DrawableWrapper } from './DrawableWrapper';

const NONE = [0, 0, 0, 0];
const SIDE_NAMES = ['insetLeft', 'insetTop', 'insetRight', 'insetBottom'];

@java('android.graphics.drawable.InsetDrawable')
export class InsetDrawable extends DrawableWrapper {
  /** Each side's inset is its pixels plus its fraction of the bounds. */
  private pixels: readonly number[] = NONE;
  private fractions: readonly number[] = NONE;
  private countsInsets = insetsAddToSize();

  @api('<init>(Landroid/graphics/drawable/Drawable;I)V')
  @api('<init>(Landroid/graphics/drawable/Drawable;IIII)V')
  initInsetDrawable(
    child: Drawable | null,
    left: number,
    top = left,
    right = left,
    bottom = left,
  ): this {
    this.pixels = [left, top, right, bottom];
    return this.initDrawableWrapper(child);
  }

  @api('<init>(Landroid/graphics/drawable/Drawable;F)V', { since: 26 })
  @api('<init>(Landroid/graphics/drawable/Drawable;FFFF)V', { since: 26 })
  initWithFractions(
    child: Drawable | null,
    left: number,
    top = left,
    right = left,
    bottom = left,
  ): this {
    this.fractions = [left, top, right, bottom];
    return this.initDrawableWrapper(child);
  }

  @api('()Landroid/graphics/drawable/Drawable;', { since: 19 })
  override getDrawable(): Drawable | null {
    return this.child;
  }

  override getPadding(out: Rect): boolean {
    const padded = super.getPadding(out);
    const [left, top, right, bottom] = this.insets();
    out.set(out.left + left, out.top + top, out.right + right, out.bottom + bottom);
    return padded || (left | top | right | bottom) !== 0;
  }

  override getIntrinsicWidth(): number {
    return this.grown(super.getIntrinsicWidth(), 0);
  }

  override getIntrinsicHeight(): number {
    return this.grown(super.getIntrinsicHeight(), 1);
  }

  override getOpacity(): number {
    const opacity = super.getOpacity();
    return opacity === Opacity.opaque && this.insets().some((inset) => inset > 0)
      ? Opacity.translucent
      : opacity;
  }

  protected override placeChild(): void {
    const { bounds } = this;
    const [left, top, right, bottom] = this.insets();
    this.child?.setBounds(
      bounds.left + left,
      bounds.top + top,
      bounds.right - right,
      bounds.bottom - bottom,
    );
  }

  protected override readXml(source: XmlSource): void {
    const names = SIDE_NAMES.map((name) => (source.has(name) ? name : 'inset'));
    const isFraction = (name: string) => source.value(name)?.type === ValueType.fraction;
    this.pixels = names.map((name) => (isFraction(name) ? 0 : source.pixelOffset(name, 0)));
    this.fractions = names.map((name) => (isFraction(name) ? source.fraction(name, 1, 1, 0) : 0));
    this.countsInsets ||= source.system;
    super.readXml(source);
  }

  protected override blank(): InsetDrawable {
    return new InsetDrawable();
  }

  private insets(): readonly number[] {
    const sizes = [this.bounds.width(), this.bounds.height()];
    return this.pixels.map(
      (pixels, side) => pixels + Math.trunc(this.fractions[side] * sizes[side % 2]),
    );
  }

  /** @param side 0 for a width, 1 for a height. */
  private grown(size: number, side: number): number {
    const { pixels, fractions } = this;
    if (size < 0) return -1;
    if (!this.countsInsets) return size;
    return (
      Math.trunc(size / (1 - fractions[side] - fractions[side + 2])) +
      pixels[side] +
      pixels[side + 2]
    );
  }
}
