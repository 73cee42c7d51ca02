import { Paint } from '@android/graphics/Paint';
import { api, field, java } from '@vm';

@java('android.text.TextPaint')
export class TextPaint extends Paint {
  @field('I') bgColor = 0;
  @field('I') baselineShift = 0;
  @field('I') linkColor = 0;
  @field('F', { since: 5 }) density = 1;
  @field('[I') drawableState: Int32Array | null = null;

  @api('<init>()V') @api('<init>(I)V') initTextPaint(flags?: number): this {
    return this.initPaint(flags);
  }

  @api('<init>(Landroid/graphics/Paint;)V') initTextPaintFrom(source: Paint): this {
    this.set(source);
    return this;
  }

  @api('set(Landroid/text/TextPaint;)V') setFromTextPaint(source: TextPaint): void {
    this.set(source);
    this.bgColor = source.bgColor;
    this.baselineShift = source.baselineShift;
    this.linkColor = source.linkColor;
    this.density = source.density;
    this.drawableState = source.drawableState;
  }
}
