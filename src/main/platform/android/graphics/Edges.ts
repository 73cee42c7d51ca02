import { api, JavaObject, javaPart } from '@vm';
import type { Box } from '@shared/display/geometry';

/** The geometry of a rectangle, whatever kind of number its `set` narrows the edges to. */
@javaPart('android.graphics.Rect', 'android.graphics.RectF')
export abstract class Edges extends JavaObject {
  abstract left: number;
  abstract top: number;
  abstract right: number;
  abstract bottom: number;

  abstract set(left: number, top: number, right: number, bottom: number): void;
  abstract intersects(left: number, top: number, right: number, bottom: number): boolean;
  abstract include(x: number, y: number): void;

  get box(): Box {
    return [this.left, this.top, this.right, this.bottom];
  }

  @api('()V') setEmpty(): void {
    this.set(0, 0, 0, 0);
  }
  @api('()Z') isEmpty(): boolean {
    return this.left >= this.right || this.top >= this.bottom;
  }

  @api('()V') sort(): void {
    if (this.left > this.right) [this.left, this.right] = [this.right, this.left];
    if (this.top > this.bottom) [this.top, this.bottom] = [this.bottom, this.top];
  }

  describeContents(): number {
    return 0;
  }

  /** Without `right`, it asks about the point at `left` and `top`. */
  protected encloses(
    left: number,
    top: number,
    right: number | undefined,
    bottom: number,
  ): boolean {
    if (this.isEmpty() || left < this.left || top < this.top) return false;
    if (right === undefined) return left < this.right && top < this.bottom;
    return right <= this.right && bottom <= this.bottom;
  }

  protected clipTo(left: number, top: number, right: number, bottom: number): boolean {
    if (!this.intersects(left, top, right, bottom)) return false;
    this.set(
      Math.max(this.left, left),
      Math.max(this.top, top),
      Math.min(this.right, right),
      Math.min(this.bottom, bottom),
    );
    return true;
  }

  protected growTo(left: number, top: number, right: number, bottom: number): void {
    if (left >= right || top >= bottom) return;
    if (this.isEmpty()) this.set(left, top, right, bottom);
    this.include(left, top);
    this.include(right, bottom);
  }

  protected hasEdgesOf({ left, top, right, bottom }: Edges): boolean {
    return this.left === left && this.top === top && this.right === right && this.bottom === bottom;
  }
}
