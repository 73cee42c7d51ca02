import { api, field, java, JavaObject } from '@vm';
import { floatToString } from '@java/lang/numbers/float-text';
import { Matrix } from '@android/graphics/Matrix';

@java('android.view.animation.Transformation', { newable: true })
export class Transformation extends JavaObject {
  // Before API 17 these were not final, so old apps read them at run time.
  @field('I') static readonly TYPE_IDENTITY = 0;
  @field('I') static readonly TYPE_ALPHA = 1;
  @field('I') static readonly TYPE_MATRIX = 2;
  @field('I') static readonly TYPE_BOTH = 3;

  private readonly matrix = new Matrix();
  private alpha = 1;
  private type: number = Transformation.TYPE_BOTH;

  @api('()V') clear(): void {
    this.matrix.reset();
    this.alpha = 1;
    this.type = Transformation.TYPE_BOTH;
  }
  @api('()Landroid/graphics/Matrix;') getMatrix(): Matrix {
    return this.matrix;
  }
  @api('()F') getAlpha(): number {
    return this.alpha;
  }
  @api('(F)V') setAlpha(alpha: number): void {
    this.alpha = alpha;
  }
  @api('()I') getTransformationType(): number {
    return this.type;
  }
  @api('(I)V') setTransformationType(type: number): void {
    this.type = type;
  }
  @api('(Landroid/view/animation/Transformation;)V') set(source: Transformation): void {
    this.matrix.set(source.matrix);
    this.alpha = source.alpha;
    this.type = source.type;
  }
  @api('(Landroid/view/animation/Transformation;)V') compose(other: Transformation): void {
    this.alpha *= other.alpha;
    this.matrix.preConcat(other.matrix);
  }
  @api('()Ljava/lang/String;', { since: 3 }) toShortString(): string {
    return `{alpha=${floatToString(Math.fround(this.alpha))} matrix=${this.matrix.toShortString()}}`;
  }
  override toString(): string {
    return `Transformation${this.toShortString()}`;
  }
}
