import { api, java, JavaObject } from '@vm';
import { RuntimeException } from '@java/lang/exceptions';
import { sineAndCosine } from './geometry/projections';
import { checkRange } from './ranges';

const LUMINANCE = [0.213, 0.715, 0.072];

/** Four rows of five: red, green, blue and alpha, then an offset. */
@java('android.graphics.ColorMatrix', { newable: true })
export class ColorMatrix extends JavaObject {
  private readonly values = new Float32Array(20).map((_, at) => (at % 6 === 0 ? 1 : 0));

  @api('<init>(Landroid/graphics/ColorMatrix;)V') @api('<init>([F)V') initColorMatrix(
    source: ColorMatrix | Float32Array,
  ): this {
    this.set(source);
    return this;
  }
  @api('()[F') getArray(): Float32Array {
    return this.values;
  }
  @api('()V') reset(): void {
    this.setScale(1, 1, 1, 1);
  }

  @api('(Landroid/graphics/ColorMatrix;)V') @api('([F)V') set(
    source: ColorMatrix | Float32Array,
  ): void {
    const values = source instanceof ColorMatrix ? source.values : source;
    checkRange(values.length, 0, 20);
    this.values.set(values.subarray(0, 20));
  }

  @api('(FFFF)V') setScale(red: number, green: number, blue: number, alpha: number): void {
    this.values.fill(0);
    for (const [row, scale] of [red, green, blue, alpha].entries()) this.values[row * 6] = scale;
  }

  @api('(IF)V') setRotate(axis: number, degrees: number): void {
    if (axis < 0 || axis > 2) throw new RuntimeException();
    this.reset();
    const [sine, cosine] = sineAndCosine(degrees);
    const [first, second] = [(axis + 1) % 3, (axis + 2) % 3];
    this.values[first * 6] = this.values[second * 6] = cosine;
    this.values[first * 5 + second] = sine;
    this.values[second * 5 + first] = -sine;
  }

  @api('(Landroid/graphics/ColorMatrix;Landroid/graphics/ColorMatrix;)V') setConcat(
    a: ColorMatrix,
    b: ColorMatrix,
  ): void {
    const product = this.values.map((_, at) => {
      const column = at % 5;
      let sum = column === 4 ? a.values[at] : 0;
      for (let k = 0; k < 4; k++) sum += a.values[at - column + k] * b.values[k * 5 + column];
      return sum;
    });
    this.values.set(product);
  }

  @api('(Landroid/graphics/ColorMatrix;)V') preConcat(other: ColorMatrix): void {
    this.setConcat(this, other);
  }
  @api('(Landroid/graphics/ColorMatrix;)V') postConcat(other: ColorMatrix): void {
    this.setConcat(other, this);
  }

  @api('(F)V') setSaturation(saturation: number): void {
    const row = (own: number) =>
      LUMINANCE.map(
        (weight, column) => weight * (1 - saturation) + (column === own ? saturation : 0),
      );
    this.setColorRows(row(0), row(1), row(2));
  }

  @api('()V') setRGB2YUV(): void {
    this.setColorRows([0.299, 0.587, 0.114], [-0.16874, -0.33126, 0.5], [0.5, -0.41869, -0.08131]);
  }
  @api('()V') setYUV2RGB(): void {
    this.setColorRows([1, 0, 1.402], [1, -0.34414, -0.71414], [1, 1.772, 0]);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof ColorMatrix && this.values.every((value, at) => value === other.values[at])
    );
  }

  private setColorRows(...rows: number[][]): void {
    this.reset();
    for (const [index, row] of rows.entries()) this.values.set(row, index * 5);
  }
}
