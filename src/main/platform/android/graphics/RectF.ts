import { api, field, java } from '@vm';
import { floatToString } from '@java/lang/numbers/float-text';
import type { Parcel } from '@android/os/Parcel';
import { Parcelable, parcelCreator } from '@android/os/Parcelable';
import { roundBox, roundBoxOut } from '@shared/display/geometry';
import { Edges } from './Edges';
import { hashFloats } from './floats';
import type { Rect } from './Rect';

@java('android.graphics.RectF', { newable: true, implements: [Parcelable] })
export class RectF extends Edges {
  @field('Landroid/os/Parcelable$Creator;', { since: 3 }) static readonly CREATOR = parcelCreator(
    (parcel) => {
      const rect = new RectF();
      rect.readFromParcel(parcel);
      return rect;
    },
  );
  @field('F') left = 0;
  @field('F') top = 0;
  @field('F') right = 0;
  @field('F') bottom = 0;

  constructor(left = 0, top = 0, right = 0, bottom = 0) {
    super();
    this.set(left, top, right, bottom);
  }

  @api('<init>(FFFF)V') initRectF(left: number, top: number, right: number, bottom: number): this {
    this.set(left, top, right, bottom);
    return this;
  }

  @api('<init>(Landroid/graphics/Rect;)V') @api('<init>(Landroid/graphics/RectF;)V') initRectFFrom(
    source: Rect | RectF | null,
  ): this {
    if (source) this.set(source);
    return this;
  }

  set(other: Rect | RectF): void;
  set(left: number, top: number, right: number, bottom: number): void;
  @api('(Landroid/graphics/Rect;)V')
  @api('(Landroid/graphics/RectF;)V')
  @api('(FFFF)V')
  set(left: number | Rect | RectF, top = 0, right = 0, bottom = 0): void {
    if (typeof left !== 'number') ({ left, top, right, bottom } = left);
    this.left = Math.fround(left);
    this.top = Math.fround(top);
    this.right = Math.fround(right);
    this.bottom = Math.fround(bottom);
  }

  @api('()F') width(): number {
    return this.right - this.left;
  }
  @api('()F') height(): number {
    return this.bottom - this.top;
  }
  @api('(FF)V') offset(dx: number, dy: number): void {
    this.set(this.left + dx, this.top + dy, this.right + dx, this.bottom + dy);
  }
  @api('(FF)V') offsetTo(left: number, top: number): void {
    this.set(left, top, left + this.width(), top + this.height());
  }
  @api('(FF)V') inset(dx: number, dy: number): void {
    this.set(this.left + dx, this.top + dy, this.right - dx, this.bottom - dy);
  }

  contains(other: RectF): boolean;
  contains(x: number, y: number): boolean;
  contains(left: number, top: number, right: number, bottom: number): boolean;
  @api('(Landroid/graphics/RectF;)Z')
  @api('(FF)Z')
  @api('(FFFF)Z')
  contains(left: number | RectF, top = 0, right?: number, bottom = 0): boolean {
    if (typeof left !== 'number') ({ left, top, right, bottom } = left);
    return this.encloses(left, top, right, bottom);
  }

  @api('(FFFF)Z') intersects(left: number, top: number, right: number, bottom: number): boolean {
    return this.left < right && left < this.right && this.top < bottom && top < this.bottom;
  }

  @api('(Landroid/graphics/RectF;Landroid/graphics/RectF;)Z') static intersects(
    a: RectF,
    b: RectF,
  ): boolean {
    return a.intersects(b.left, b.top, b.right, b.bottom);
  }

  intersect(other: RectF): boolean;
  intersect(left: number, top: number, right: number, bottom: number): boolean;
  @api('(Landroid/graphics/RectF;)Z')
  @api('(FFFF)Z')
  intersect(left: number | RectF, top = 0, right = 0, bottom = 0): boolean {
    if (typeof left !== 'number') ({ left, top, right, bottom } = left);
    return this.clipTo(left, top, right, bottom);
  }

  @api('(Landroid/graphics/RectF;Landroid/graphics/RectF;)Z') setIntersect(
    a: RectF,
    b: RectF,
  ): boolean {
    const common = new RectF(...a.box);
    if (!common.intersect(b)) return false;
    this.set(common);
    return true;
  }

  union(other: RectF): void;
  union(left: number, top: number, right: number, bottom: number): void;
  @api('(Landroid/graphics/RectF;)V')
  @api('(FFFF)V')
  union(left: number | RectF, top = 0, right = 0, bottom = 0): void {
    if (typeof left !== 'number') ({ left, top, right, bottom } = left);
    this.growTo(left, top, right, bottom);
  }

  @api('union(FF)V') include(x: number, y: number): void {
    this.set(
      Math.min(this.left, x),
      Math.min(this.top, y),
      Math.max(this.right, x),
      Math.max(this.bottom, y),
    );
  }

  override equals(other: unknown): boolean {
    return other instanceof RectF && this.hasEdgesOf(other);
  }

  override hashCode(): number {
    return hashFloats(...this.box);
  }
  @api('()F') centerX(): number {
    return (this.left + this.right) / 2;
  }
  @api('()F') centerY(): number {
    return (this.top + this.bottom) / 2;
  }
  @api('(Landroid/graphics/Rect;)V') round(out: Rect): void {
    out.set(...roundBox(this.box));
  }
  @api('(Landroid/graphics/Rect;)V') roundOut(out: Rect): void {
    out.set(...roundBoxOut(this.box));
  }
  override toString(): string {
    return `RectF(${this.box.map(floatToString).join(', ')})`;
  }
  @api('()Ljava/lang/String;', { since: 14 }) toShortString(): string {
    const [left, top, right, bottom] = this.box.map(floatToString);
    return `[${left},${top}][${right},${bottom}]`;
  }

  writeToParcel(parcel: Parcel): void {
    for (const edge of this.box) parcel.writeFloat(edge);
  }
  @api('(Landroid/os/Parcel;)V', { since: 3 }) readFromParcel(parcel: Parcel): void {
    this.set(parcel.readFloat(), parcel.readFloat(), parcel.readFloat(), parcel.readFloat());
  }
}
