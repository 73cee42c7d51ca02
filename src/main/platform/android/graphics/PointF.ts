import { api, field, java, JavaObject } from '@vm';
import { floatToString } from '@java/lang/numbers/float-text';
import type { Parcel } from '@android/os/Parcel';
import { Parcelable, parcelCreator } from '@android/os/Parcelable';
import { hashFloats } from './floats';
import type { Point } from './Point';

@java('android.graphics.PointF', { newable: true, implements: [Parcelable] })
export class PointF extends JavaObject {
  @field('Landroid/os/Parcelable$Creator;', { since: 13 }) static readonly CREATOR = parcelCreator(
    (parcel) => new PointF(parcel.readFloat(), parcel.readFloat()),
  );
  @field('F') x: number;
  @field('F') y: number;

  constructor(x = 0, y = 0) {
    super();
    this.x = Math.fround(x);
    this.y = Math.fround(y);
  }

  @api('<init>(FF)V') initPointF(x: number, y: number): this {
    this.set(x, y);
    return this;
  }
  @api('<init>(Landroid/graphics/Point;)V') initPointFFrom(source: Point): this {
    return this.initPointF(source.x, source.y);
  }
  @api('(FF)V') set(x: number, y: number): void {
    this.x = Math.fround(x);
    this.y = Math.fround(y);
  }
  @api('set(Landroid/graphics/PointF;)V') setFrom(source: PointF): void {
    this.set(source.x, source.y);
  }
  @api('()V') negate(): void {
    this.set(-this.x, -this.y);
  }
  @api('(FF)V') offset(dx: number, dy: number): void {
    this.set(this.x + dx, this.y + dy);
  }
  @api('()F') length(): number {
    return Math.hypot(this.x, this.y);
  }
  @api('length(FF)F') static lengthOf(x: number, y: number): number {
    return Math.hypot(x, y);
  }
  @api('equals(FF)Z') isAt(x: number, y: number): boolean {
    return this.x === x && this.y === y;
  }
  override equals(other: unknown): boolean {
    return other instanceof PointF && this.isAt(other.x, other.y);
  }
  override hashCode(): number {
    return hashFloats(this.x, this.y);
  }
  override toString(): string {
    return `PointF(${floatToString(this.x)}, ${floatToString(this.y)})`;
  }
  describeContents(): number {
    return 0;
  }
  writeToParcel(parcel: Parcel): void {
    parcel.writeFloat(this.x);
    parcel.writeFloat(this.y);
  }
  @api('(Landroid/os/Parcel;)V', { since: 13 }) readFromParcel(parcel: Parcel): void {
    this.set(parcel.readFloat(), parcel.readFloat());
  }
}
