import { api, field, java, JavaObject } from '@vm';
import type { Parcel } from '@android/os/Parcel';
import { Parcelable, parcelCreator } from '@android/os/Parcelable';

@java('android.graphics.Point', { newable: true, implements: [Parcelable] })
export class Point extends JavaObject {
  @field('Landroid/os/Parcelable$Creator;', { since: 13 }) static readonly CREATOR = parcelCreator(
    (parcel) => new Point(parcel.readInt(), parcel.readInt()),
  );
  @field('I') x: number;
  @field('I') y: number;

  constructor(x = 0, y = 0) {
    super();
    this.x = x;
    this.y = y;
  }

  @api('<init>(II)V') initPoint(x: number, y: number): this {
    this.set(x, y);
    return this;
  }
  @api('<init>(Landroid/graphics/Point;)V') initPointFrom(source: Point): this {
    return this.initPoint(source.x, source.y);
  }
  @api('(II)V') set(x: number, y: number): void {
    this.x = x;
    this.y = y;
  }
  @api('()V') negate(): void {
    this.set(-this.x | 0, -this.y | 0);
  }
  @api('(II)V') offset(dx: number, dy: number): void {
    this.set((this.x + dx) | 0, (this.y + dy) | 0);
  }
  @api('equals(II)Z') isAt(x: number, y: number): boolean {
    return this.x === x && this.y === y;
  }
  override equals(other: unknown): boolean {
    return other instanceof Point && this.isAt(other.x, other.y);
  }
  override hashCode(): number {
    return (Math.imul(this.x, 31) + this.y) | 0;
  }
  override toString(): string {
    return `Point(${this.x}, ${this.y})`;
  }
  describeContents(): number {
    return 0;
  }
  writeToParcel(parcel: Parcel): void {
    parcel.writeInt(this.x);
    parcel.writeInt(this.y);
  }
  @api('(Landroid/os/Parcel;)V', { since: 13 }) readFromParcel(parcel: Parcel): void {
    this.set(parcel.readInt(), parcel.readInt());
  }
}
