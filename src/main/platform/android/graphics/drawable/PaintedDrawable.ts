import type { ColorStateList } from '@android/content/res/ColorStateList';
import type { XmlSource } from '@android/content/res/XmlSource';
import type { Canvas } from '../Canvas';
import type { ColorFilter } from '../ColorFilter';
import { PorterDuffMode } from '../PorterDuff';
import { PorterDuffColorFilter } from '../PorterDuffColorFilter';
import { Drawable, Opacity } from './Drawable';
import { tintModeOf } from './tint';

const RIGHT_TO_LEFT = 1;

/** What the drawables that paint for themselves have in common: alpha, colour filter and tint. */
export abstract class PaintedDrawable extends Drawable {
  protected alpha = 255;
  protected colorFilter: ColorFilter | null = null;
  protected tint: ColorStateList | null = null;
  protected tintMode: PorterDuffMode = PorterDuffMode.SRC_IN;
  private autoMirrored = false;
  private tintFilter: { color: number; mode: PorterDuffMode; filter: ColorFilter } | null = null;

  setAlpha(alpha: number): void {
    if (this.alpha === (alpha & 0xff)) return;
    this.alpha = alpha & 0xff;
    this.invalidateSelf();
  }

  override getAlpha(): number {
    return this.alpha;
  }

  setColorFilter(filter: ColorFilter | null): void {
    if (this.colorFilter === filter) return;
    this.colorFilter = filter;
    this.invalidateSelf();
  }

  override getColorFilter(): ColorFilter | null {
    return this.colorFilter;
  }

  override setTintList(tint: ColorStateList | null): void {
    this.tint = tint;
    this.invalidateSelf();
  }

  override setTintMode(mode: PorterDuffMode | null): void {
    this.tintMode = mode ?? PorterDuffMode.SRC_IN;
    this.invalidateSelf();
  }

  override setAutoMirrored(mirrored: boolean): void {
    this.autoMirrored = mirrored;
    this.invalidateSelf();
  }

  override isAutoMirrored(): boolean {
    return this.autoMirrored;
  }

  getOpacity(): number {
    return Opacity.translucent;
  }

  override isStateful(): boolean {
    return this.tint?.isStateful() ?? false;
  }

  protected override onStateChange(_state: Int32Array): boolean {
    return this.isStateful();
  }

  protected override readXml(source: XmlSource): void {
    this.tint = source.colorStateList('tint') ?? this.tint;
    this.tintMode = tintModeOf(source, 'tintMode') ?? this.tintMode;
    this.autoMirrored = source.boolean('autoMirrored', this.autoMirrored);
  }

  /** The colour filter, or else the tint as one. */
  protected activeFilter(): ColorFilter | null {
    if (this.colorFilter || !this.tint) return this.colorFilter;
    const color = this.tint.colorFor(this.state);
    const mode = this.tintMode;
    if (this.tintFilter?.color !== color || this.tintFilter.mode !== mode) {
      const filter = new PorterDuffColorFilter().initPorterDuffColorFilter(color, mode);
      this.tintFilter = { color, mode, filter };
    }
    return this.tintFilter.filter;
  }

  /** Flips the canvas if the drawable is to be mirrored. If it returns true, restore the canvas. */
  protected beginMirroring(canvas: Canvas): boolean {
    if (!this.autoMirrored || this.direction !== RIGHT_TO_LEFT) return false;
    canvas.save();
    canvas.translate(this.bounds.left + this.bounds.right, 0);
    canvas.scale(-1, 1);
    return true;
  }
}
