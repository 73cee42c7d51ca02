import { api, field, java, JavaObject } from '@vm';
import { floatToString } from '@java/lang/numbers/float-text';

@java('android.util.DisplayMetrics', { newable: true })
export class DisplayMetrics extends JavaObject {
  static readonly DENSITY_DEFAULT = 160;
  /** The density that the device was booted with. */
  @field('I', { since: 24 }) static DENSITY_DEVICE_STABLE = 160;

  @field('I') widthPixels = 0;
  @field('I') heightPixels = 0;
  @field('F') density = 0;
  @field('I', { since: 4 }) densityDpi = 0;
  @field('F') scaledDensity = 0;
  @field('F') xdpi = 0;
  @field('F') ydpi = 0;

  /** Describes a screen of that size in pixels. */
  setScreen(width: number, height: number, dpi: number): this {
    this.widthPixels = width;
    this.heightPixels = height;
    this.densityDpi = this.xdpi = this.ydpi = dpi;
    this.density = this.scaledDensity = Math.fround(dpi / DisplayMetrics.DENSITY_DEFAULT);
    return this;
  }

  @api('(Landroid/util/DisplayMetrics;)V') setTo(other: DisplayMetrics): void {
    for (const name of FIELDS) this[name] = other[name];
  }

  @api('()V') setToDefaults(): void {
    this.setScreen(0, 0, DisplayMetrics.DENSITY_DEVICE_STABLE);
  }

  @api('equals(Landroid/util/DisplayMetrics;)Z', { since: 17 }) equalsMetrics(
    other: DisplayMetrics | null,
  ): boolean {
    return other !== null && FIELDS.every((name) => this[name] === other[name]);
  }

  override equals(other: unknown): boolean {
    return other instanceof DisplayMetrics && this.equalsMetrics(other);
  }

  override hashCode(): number {
    return Math.imul(this.widthPixels * this.heightPixels, this.densityDpi);
  }

  override toString(): string {
    return (
      `DisplayMetrics{density=${floatToString(this.density)}, width=${this.widthPixels}, ` +
      `height=${this.heightPixels}, scaledDensity=${floatToString(this.scaledDensity)}, ` +
      `xdpi=${floatToString(this.xdpi)}, ydpi=${floatToString(this.ydpi)}}`
    );
  }
}

const FIELDS = [
  'widthPixels',
  'heightPixels',
  'density',
  'densityDpi',
  'scaledDensity',
  'xdpi',
  'ydpi',
] as const;
