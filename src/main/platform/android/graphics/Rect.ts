import { api, field, java } from '@vm';

import type { Parcel } from '@android/os/Parcel';
import { Parcelable, parcelCreator } from '@android/os/Parcelable';
import { Edges } from './Edges';

@java('android.graphics.Rect', { newable: true, implements: [Parcelable] })
export class Rect extends Edges {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) => {
    const rect = new Rect();
    rect.readFromParcel(parcel);
    return rect;
  });
  @field('I') left = 0;
  @field('I') top = 0;
  @field('I') right = 0;
  @field('I') bottom = 0;

  constructor(left = 0, top = 0, right = 0, bottom = 0) {
    super();
    this.set(left, top, right, bottom);
  }

  @api('<init>(IIII)V') initRect(left: number, top: number, right: number, bottom: number): this {
    this.set(left, top, right, bottom);
    return this;
  }

  @api('<init>(Landroid/graphics/Rect;)V') initRectFrom(source: Rect | null): this {
    if (source) this.set(source);
    return this;
  }

  set(other: Rect): void;
  set(left: number, top: number, right: number, bottom: number): void;
  @api('(Landroid/graphics/Rect;)V')
  @api('(IIII)V')
  set(left: number | Rect, top = 0, right = 0, bottom = 0): void {
    if (typeof left !== 'number') ({ left, top, right, bottom } = left);
    this.left = left | 0;
    this.top = top | 0;
    this.right = right | 0;
    this.bottom = bottom | 0;
  }

  @api('()I') width(): number {
    return this.right - this.left;
  }
  @api('()I') height(): number {
    return this.bottom - this.top;
  }
  @api('(II)V') offset(dx: number, dy: number): void {
    this.set(this.left + dx, this.top + dy, this.right + dx, this.bottom + dy);
  }
  @api('(II)V') offsetTo(left: number, top: number): void {
    this.set(left, top, left + this.width(), top + this.height());
  }
  @api('(II)V') inset(dx: number, dy: number): void {
    this.set(this.left + dx, this.top + dy, this.right - dx, this.bottom - dy);
  }

  contains(other: Rect): boolean;
  contains(x: number, y: number): boolean;
  contains(left: number, top: number, right: number, bottom: number): boolean;
  @api('(Landroid/graphics/Rect;)Z')
  @api('(II)Z')
  @api('(IIII)Z')
  contains(left: number | Rect, top = 0, right?: number, bottom = 0): boolean {
    if (typeof left !== 'number') ({ left, top, right, bottom } = left);
    return this.encloses(left, top, right, bottom);
  }

  @api('(IIII)Z') intersects(left: number, top: number, right: number, bottom: number): boolean {
    return this.left < right && left < this.right && this.top < bottom && top < this.bottom;
  }

  @api('(Landroid/graphics/Rect;Landroid/graphics/Rect;)Z') static intersects(
    a: Rect,
    b: Rect,
  ): boolean {
    return a.intersects(b.left, b.top, b.right, b.bottom);
  }

  intersect(other: Rect): boolean;
  intersect(left: number, top: number, right: number, bottom: number): boolean;
  @api('(Landroid/graphics/Rect;)Z')
  @api('(IIII)Z')
  intersect(left: number | Rect, top = 0, right = 0, bottom = 0): boolean {
    if (typeof left !== 'number') ({ left, top, right, bottom } = left);
    return this.clipTo(left, top, right, bottom);
  }

  @api('(Landroid/graphics/Rect;Landroid/graphics/Rect;)Z') setIntersect(
    a: Rect,
    b: Rect,
  ): boolean {
    const common = new Rect(...a.box);
    if (!common.intersect(b)) return false;
    this.set(common);
    return true;
  }

  union(other: Rect): void;
  union(left: number, top: number, right: number, bottom: number): void;
  @api('(Landroid/graphics/Rect;)V')
  @api('(IIII)V')
  union(left: number | Rect, top = 0, right = 0, bottom = 0): void {
    if (typeof left !== 'number') ({ left, top, right, bottom } = left);
    this.growTo(left, top, right, bottom);
  }

  @api('union(II)V') include(x: number, y: number): void {
    this.set(
      Math.min(this.left, x),
      Math.min(this.top, y),
      Math.max(this.right, x),
      Math.max(this.bottom, y),
    );
  }

  override equals(other: unknown): boolean {
    return other instanceof Rect && this.hasEdgesOf(other);
  }

  override hashCode(): number {
    return this.box.reduce((hash, edge) => (Math.imul(hash, 31) + edge) | 0);
  }
  @api('()I') centerX(): number {
    return (this.left + this.right) >> 1;
  }
  @api('()I') centerY(): number {
    return (this.top + this.bottom) >> 1;
  }
  @api('()F') exactCenterX(): number {
    return (this.left + this.right) / 2;
  }
  @api('()F') exactCenterY(): number {
    return (this.top + this.bottom) / 2;
  }
  override toString(): string {
    return `Rect(${this.left}, ${this.top} - ${this.right}, ${this.bottom})`;
  }
  @api('()Ljava/lang/String;', { since: 3 }) toShortString(): string {
    return `[${this.left},${this.top}][${this.right},${this.bottom}]`;
  }
  @api('()Ljava/lang/String;', { since: 7 }) flattenToString(): string {
    return this.box.join(' ');
  }
  @api('(Ljava/lang/String;)Landroid/graphics/Rect;', { since: 7 }) static unflattenFromString(
    text: string | null,
  ): Rect | null {
    return text && /^-?\d+( -?\d+){3}$/.test(text)
      ? new Rect(...text.split(' ').map(Number))
      : null;
  }

  writeToParcel(parcel: Parcel): void {
    for (const edge of this.box) parcel.writeInt(edge);
  }
  @api('(Landroid/os/Parcel;)V') readFromParcel(parcel: Parcel): void {
    this.set(parcel.readInt(), parcel.readInt(), parcel.readInt(), parcel.readInt());
  }
}
