import { api, java } from '@vm';
import { ColorFilter } from './ColorFilter';
import { ColorMatrix } from './ColorMatrix';

@java('android.graphics.ColorMatrixColorFilter')
export class ColorMatrixColorFilter extends ColorFilter {
  private readonly matrix = new ColorMatrix();

  @api('<init>(Landroid/graphics/ColorMatrix;)V') @api('<init>([F)V') initColorMatrixColorFilter(
    source: ColorMatrix | Float32Array,
  ): this {
    this.matrix.set(source);
    this.data = { type: 'matrix', values: Array.from(this.matrix.getArray()) };
    return this;
  }

  @api('(Landroid/graphics/ColorMatrix;)V', { since: 26 }) getColorMatrix(out: ColorMatrix): void {
    out.set(this.matrix);
  }
}
