import { NumberFormatException } from '@java/lang/exceptions';
import { Integer } from '@java/lang/Integer';
import { api, java, JavaObject } from '@vm';

@java('android.util.Size', { since: 21 })
export class Size extends JavaObject {
  constructor(
    private width = 0,
    private height = 0,
  ) {
    super();
  }

  @api('<init>(II)V') initSize(width: number, height: number): this {
    this.width = width;
    this.height = height;
    return this;
  }

  @api('(Ljava/lang/String;)Landroid/util/Size;') static parseSize(text: string): Size {
    const match = /^([+-]?\d+)[x*]([+-]?\d+)$/.exec(text.toString());
    if (match === null) throw new NumberFormatException(`Invalid Size: "${text}"`);
    return new Size(Integer.parseInt(match[1]), Integer.parseInt(match[2]));
  }

  @api('()I') getWidth(): number {
    return this.width;
  }
  @api('()I') getHeight(): number {
    return this.height;
  }
  override equals(other: unknown): boolean {
    return other instanceof Size && other.width === this.width && other.height === this.height;
  }
  override hashCode(): number {
    return this.height ^ ((this.width << 16) | (this.width >>> 16));
  }
  override toString(): string {
    return `${this.width}x${this.height}`;
  }
}
