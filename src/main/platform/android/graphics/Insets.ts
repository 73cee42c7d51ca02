import { api, field, java, JavaObject } from '@vm';
import type { Rect } from './Rect';

@java('android.graphics.Insets', { since: 29 })
export class Insets extends JavaObject {
  @field('Landroid/graphics/Insets;') static readonly NONE = new Insets();
  @field('I') readonly left: number;
  @field('I') readonly top: number;
  @field('I') readonly right: number;
  @field('I') readonly bottom: number;

  constructor(left = 0, top = 0, right = 0, bottom = 0) {
    super();
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
  }

  @api('(IIII)Landroid/graphics/Insets;')
  static of(left: number, top: number, right: number, bottom: number): Insets {
    return left || top || right || bottom ? new Insets(left, top, right, bottom) : Insets.NONE;
  }

  @api('of(Landroid/graphics/Rect;)Landroid/graphics/Insets;')
  static ofRect(rect: Rect | null): Insets {
    return rect ? Insets.of(rect.left, rect.top, rect.right, rect.bottom) : Insets.NONE;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof Insets &&
      other.left === this.left &&
      other.top === this.top &&
      other.right === this.right &&
      other.bottom === this.bottom
    );
  }

  override hashCode(): number {
    return (((this.left * 31 + this.top) * 31 + this.right) * 31 + this.bottom) | 0;
  }

  override toString(): string {
    return `Insets{left=${this.left}, top=${this.top}, right=${this.right}, bottom=${this.bottom}}`;
  }

  @api('(Landroid/graphics/Insets;Landroid/graphics/Insets;)Landroid/graphics/Insets;') static add(
    one: Insets,
    other: Insets,
  ): Insets {
    return Insets.bySide(one, other, (a, b) => a + b);
  }

  @api('(Landroid/graphics/Insets;Landroid/graphics/Insets;)Landroid/graphics/Insets;')
  static subtract(one: Insets, other: Insets): Insets {
    return Insets.bySide(one, other, (a, b) => a - b);
  }

  @api('(Landroid/graphics/Insets;Landroid/graphics/Insets;)Landroid/graphics/Insets;') static max(
    one: Insets,
    other: Insets,
  ): Insets {
    return Insets.bySide(one, other, Math.max);
  }

  @api('(Landroid/graphics/Insets;Landroid/graphics/Insets;)Landroid/graphics/Insets;') static min(
    one: Insets,
    other: Insets,
  ): Insets {
    return Insets.bySide(one, other, Math.min);
  }

  private static bySide(
    one: Insets,
    other: Insets,
    combine: (a: number, b: number) => number,
  ): Insets {
    return Insets.of(
      combine(one.left, other.left),
      combine(one.top, other.top),
      combine(one.right, other.right),
      combine(one.bottom, other.bottom),
    );
  }
}
