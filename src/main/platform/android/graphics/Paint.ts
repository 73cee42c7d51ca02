import type { CharSequence } from '@java/lang/CharSequence';
import { filterColor } from '@shared/display/colors';
import type { FontData, PaintData, StrokeData } from '@shared/display/display-list';
import { api, field, java, JavaObject } from '@vm';
import type { Recorder } from './engine/Recorder';
import { charAdvances, fittingCount, inkBounds, textWidth } from './engine/text-measures';
import { strokeOutline } from './geometry/combine-paths';
import { blurSigma } from './MaskFilter';
import { PaintSettings, PaintStyle } from './PaintSettings';
import type { Path } from './Path';
import { checkRange, textRange } from './ranges';
import type { Rect } from './Rect';
import { Typeface } from './Typeface';

export { PaintAlign, PaintCap, PaintJoin, PaintStyle } from './PaintSettings';

@java('android.graphics.Paint$FontMetrics', { newable: true })
export class FontMetrics extends JavaObject {
  @field('F') top = 0;
  @field('F') ascent = 0;
  @field('F') descent = 0;
  @field('F') bottom = 0;
  @field('F') leading = 0;
}

@java('android.graphics.Paint$FontMetricsInt', { newable: true })
export class FontMetricsInt extends JavaObject {
  @field('I') top = 0;
  @field('I') ascent = 0;
  @field('I') descent = 0;
  @field('I') bottom = 0;
  @field('I') leading = 0;

  override toString(): string {
    const { top, ascent, descent, bottom, leading } = this;
    return `FontMetricsInt: top=${top} ascent=${ascent} descent=${descent} bottom=${bottom} leading=${leading}`;
  }
}

type Text = Uint16Array | CharSequence;

const FAKE_ITALIC_SKEW = -0.25;

@java('android.graphics.Paint')
export class Paint extends PaintSettings {
  constructor(flags = 0) {
    super();
    this.settings.flags = flags;
  }

  @api('<init>()V') @api('<init>(I)V') initPaint(flags = 0): this {
    this.change('flags', flags);
    return this;
  }
  @api('<init>(Landroid/graphics/Paint;)V') initPaintFrom(source: Paint): this {
    this.copy(source);
    return this;
  }
  @api('(Landroid/graphics/Paint;)V') set(source: Paint): void {
    this.copy(source);
  }
  @api('()V') reset(): void {
    this.copy(new Paint());
  }

  @api('(Landroid/graphics/Path;Landroid/graphics/Path;)Z') getFillPath(
    source: Path,
    out: Path,
  ): boolean {
    const { style, pathEffect, strokeWidth } = this.settings;
    const stroked = style !== PaintStyle.FILL;
    const reshaped = pathEffect?.apply(source.data.commands, stroked);
    const path = { ...source.data, commands: reshaped?.commands ?? source.data.commands };
    const outlined = stroked && !reshaped?.filled;
    out.assign(outlined && strokeWidth > 0 ? strokeOutline(path, this.stroke()) : path);
    if (style === PaintStyle.FILL_AND_STROKE && strokeWidth > 0) out.append(path.commands);
    return !(outlined && strokeWidth === 0 && style === PaintStyle.STROKE);
  }

  @api('()F') ascent(): number {
    return this.typeface.face.metrics.ascent * this.settings.textSize;
  }
  @api('()F') descent(): number {
    return this.typeface.face.metrics.descent * this.settings.textSize;
  }
  @api('()F') getFontSpacing(): number {
    return this.descent() - this.ascent();
  }

  @api('()Landroid/graphics/Paint$FontMetrics;') getFontMetrics(): FontMetrics {
    const metrics = new FontMetrics();
    this.fillFontMetrics(metrics);
    return metrics;
  }

  @api('getFontMetrics(Landroid/graphics/Paint$FontMetrics;)F') fillFontMetrics(
    out: FontMetrics | null,
  ): number {
    const { top, ascent, descent, bottom } = this.typeface.face.metrics;
    const scaled = (part: number) => Math.fround(part * this.settings.textSize);
    if (out)
      Object.assign(out, {
        top: scaled(top),
        ascent: scaled(ascent),
        descent: scaled(descent),
        bottom: scaled(bottom),
        leading: 0,
      });
    return this.getFontSpacing();
  }

  @api('()Landroid/graphics/Paint$FontMetricsInt;') getFontMetricsInt(): FontMetricsInt {
    const metrics = new FontMetricsInt();
    this.fillFontMetricsInt(metrics);
    return metrics;
  }

  @api('getFontMetricsInt(Landroid/graphics/Paint$FontMetricsInt;)I') fillFontMetricsInt(
    out: FontMetricsInt | null,
  ): number {
    const { metrics } = this.typeface.face;
    const size = this.settings.textSize;
    const ascent = Math.round(metrics.ascent * size) | 0;
    const descent = Math.round(metrics.descent * size);
    if (out) {
      out.top = Math.floor(metrics.top * size) | 0;
      out.ascent = ascent;
      out.descent = descent;
      out.bottom = Math.ceil(metrics.bottom * size);
      out.leading = 0;
    }
    return descent - ascent;
  }

  @api('(Ljava/lang/String;)F') measureText(text: string): number {
    return textWidth(this.typeface.face, this.font, text);
  }

  @api('measureText([CII)F')
  @api('measureText(Ljava/lang/String;II)F')
  @api('measureText(Ljava/lang/CharSequence;II)F')
  measureTextRange(text: Text, start: number, endOrCount: number): number {
    return this.measureText(textRange(text, start, endOrCount));
  }

  /** The advance of each UTF-16 unit. They add up to `measureText`. */
  charWidths(text: string): Float32Array {
    return charAdvances(this.typeface.face, this.font, text);
  }

  @api('(Ljava/lang/String;[F)I') getTextWidths(text: string, widths: Float32Array): number {
    checkRange(widths.length, 0, text.length);
    widths.set(this.charWidths(text));
    return text.length;
  }

  @api('getTextWidths([CII[F)I')
  @api('getTextWidths(Ljava/lang/String;II[F)I')
  @api('getTextWidths(Ljava/lang/CharSequence;II[F)I')
  getTextRangeWidths(text: Text, start: number, endOrCount: number, widths: Float32Array): number {
    return this.getTextWidths(textRange(text, start, endOrCount), widths);
  }

  @api('(Ljava/lang/String;ZF[F)I') breakText(
    text: string,
    forwards: boolean,
    maxWidth: number,
    measured: Float32Array | null,
  ): number {
    const [count, width] = fittingCount(this.charWidths(text), forwards, maxWidth);
    if (measured) measured[0] = width;
    return count;
  }

  @api('breakText(Ljava/lang/CharSequence;IIZF[F)I')
  breakTextRange(
    text: CharSequence,
    start: number,
    end: number,
    forwards: boolean,
    maxWidth: number,
    measured: Float32Array | null,
  ): number {
    return this.breakText(textRange(text, start, end), forwards, maxWidth, measured);
  }

  @api('breakText([CIIF[F)I')
  breakChars(
    text: Uint16Array,
    index: number,
    count: number,
    maxWidth: number,
    measured: Float32Array | null,
  ): number {
    return this.breakText(textRange(text, index, Math.abs(count)), count >= 0, maxWidth, measured);
  }

  @api('(Ljava/lang/String;IILandroid/graphics/Rect;)V')
  @api('([CIILandroid/graphics/Rect;)V')
  @api('(Ljava/lang/CharSequence;IILandroid/graphics/Rect;)V', { since: 29 })
  getTextBounds(text: Text, start: number, endOrCount: number, out: Rect): void {
    out.set(...inkBounds(this.typeface.face, this.font, textRange(text, start, endOrCount)));
  }

  /** A missing glyph is drawn as a box, which is also what a character that no font has looks like. */
  @api('(Ljava/lang/String;)Z', { since: 23 }) hasGlyph(text: string): boolean {
    const { face } = this.typeface;
    const look = (character: string) =>
      [face.advance(0, character.codePointAt(0) ?? 0), ...face.inkBox(character)].join();
    return [...text].length === 1 && look(text) !== look('\u{10fffd}');
  }

  @api('(Ljava/lang/CharSequence;IIIIZI)F', { since: 23 })
  @api('([CIIIIZI)F', { since: 23 })
  getRunAdvance(
    text: Text,
    start: number,
    _end: number,
    _from: number,
    _to: number,
    _rtl: boolean,
    offset: number,
  ): number {
    return this.measureTextRange(
      text,
      start,
      text instanceof Uint16Array ? offset - start : offset,
    );
  }

  @api('(Landroid/graphics/Paint;)Z', { since: 28 }) equalsForTextMeasurement(
    other: Paint,
  ): boolean {
    return JSON.stringify(this.font) === JSON.stringify(other.font);
  }

  get font(): FontData {
    const { settings, typeface } = this;
    return (this.describedFont ??= {
      face: typeface.face.name,
      size: settings.textSize,
      scaleX: settings.textScaleX * typeface.narrowing,
      skewX: settings.textSkewX + (typeface.fakesItalic ? FAKE_ITALIC_SKEW : 0),
      spacing: settings.letterSpacing * settings.textSize,
      fakeBold: typeface.fakesBold || this.hasFlag(Paint.FAKE_BOLD_TEXT_FLAG),
    });
  }

  /** This paint in a display list. A shader needs the `recorder`, to keep its bitmaps. */
  describe(recorder: Recorder | null): PaintData {
    const plain = (this.described ??= this.describeWithoutShader());
    const shader = recorder && this.settings.shader?.describe(recorder);
    return shader ? { ...plain, color: this.settings.color, shader } : plain;
  }

  /** This paint for an image or a layer, whose pixels go through the colour filter themselves. */
  describeForImage(): PaintData {
    const plain = this.describe(null);
    return plain.filter ? { ...plain, color: this.settings.color } : plain;
  }

  stroke(): StrokeData {
    const { strokeWidth, strokeMiter, cap, join } = this.settings;
    return {
      width: strokeWidth,
      miter: strokeMiter,
      cap: cap.name().toLowerCase() as StrokeData['cap'],
      join: join.name().toLowerCase() as StrokeData['join'],
    };
  }

  private get typeface(): Typeface {
    return this.settings.typeface ?? Typeface.DEFAULT;
  }

  private describeWithoutShader(): PaintData {
    const { color, style, strokeWidth, colorFilter, xfermode, maskFilter, shadow } = this.settings;
    const data: PaintData = {
      color: filterColor(color, colorFilter?.data),
      fill: style !== PaintStyle.STROKE,
      antiAlias: this.hasFlag(Paint.ANTI_ALIAS_FLAG),
      smooth: this.hasFlag(Paint.FILTER_BITMAP_FLAG),
    };
    if (style === PaintStyle.STROKE || (style === PaintStyle.FILL_AND_STROKE && strokeWidth > 0))
      data.stroke = this.stroke();
    if (colorFilter) data.filter = colorFilter.data;
    if (xfermode && xfermode.blend !== 'SRC_OVER') data.blend = xfermode.blend;
    if (maskFilter) data.blur = maskFilter.blur();
    if (shadow.radius > 0)
      data.shadow = {
        sigma: blurSigma(shadow.radius),
        x: shadow.x,
        y: shadow.y,
        color: shadow.color,
      };
    return data;
  }
}
