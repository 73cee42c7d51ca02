import { api, java, JavaObject } from '@vm';
import { Float } from '@java/lang/Float';
import { checkArgument } from '@java/util/checks';

@java('android.util.SizeF', { since: 21 })
export class SizeF extends JavaObject {
  private width = 0;
  private height = 0;

  @api('<init>(FF)V') initSizeF(width: number, height: number): this {
    checkArgument(Number.isFinite(width), 'width must be finite');
    checkArgument(Number.isFinite(height), 'height must be finite');
    this.width = width;
    this.height = height;
    return this;
  }

  @api('()F') getWidth(): number {
    return this.width;
  }

  @api('()F') getHeight(): number {
    return this.height;
  }

  override equals(other: unknown): boolean {
    return other instanceof SizeF && other.width === this.width && other.height === this.height;
  }

  override hashCode(): number {
    return Float.valueOf(this.width).hashCode() ^ Float.valueOf(this.height).hashCode();
  }

  override toString(): string {
    return `${Float.valueOf(this.width).toString()}x${Float.valueOf(this.height).toString()}`;
  }
}
