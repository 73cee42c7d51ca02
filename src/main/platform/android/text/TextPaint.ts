import { Paint } from '@android/graphics/Paint';
import { api, field, java } from '@vm';

@java('android.text.TextPaint')
export class TextPaint extends Paint {
  @field() bgColor = 0;
  @field() baselineShift = 0;
  @field() linkColor = 0;
  @field() density = 1;
  @field() drawableState: Int32Array | null = null;

  @api('<init>()') @api('<init>(int)') initTextPaint(flags?: number): this { return this.initPaint(flags); }

  @api('<init>(Paint)') initTextPaintFrom(source: Paint): this {
    this.set(source);
    return this;
  }

  @api('set(TextPaint)') setFromTextPaint(source: TextPaint): void {
    this.set(source);
    this.bgColor = source.bgColor;
    this.baselineShift = source.baselineShift;
    this.linkColor = source.linkColor;
    this.density = source.density;
    this.drawableState = source.drawableState;
  }
}
