import { api, field, java, JavaObject } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import { Enum } from '@java/lang/Enum';
import { filterColor } from '@shared/display/colors';
import type { FontData, PaintData, StrokeData } from '@shared/display/display-list';
import type { ColorFilter } from './ColorFilter';
import type { Recorder } from './engine/Recorder';
import { charAdvances, fittingCount, inkBounds, textWidth } from './engine/text-measures';
import { strokeOutline } from './geometry/combine-paths';
import { blurSigma, type MaskFilter } from './MaskFilter';
import type { Path } from './Path';
import type { PathEffect } from './PathEffect';
import { checkRange, textRange } from './ranges';
import type { Rect } from './Rect';
import type { Shader } from './Shader';
import { Typeface } from './Typeface';
import type { Xfermode } from './Xfermode';

@java('android.graphics.Paint$Style')
export class PaintStyle extends Enum {
  @field('Landroid/graphics/Paint$Style;') static readonly FILL = new PaintStyle().initEnum(
    'FILL',
    0,
  );
  @field('Landroid/graphics/Paint$Style;') static readonly STROKE = new PaintStyle().initEnum(
    'STROKE',
    1,
  );
  @field('Landroid/graphics/Paint$Style;') static readonly FILL_AND_STROKE =
    new PaintStyle().initEnum('FILL_AND_STROKE', 2);
}

@java('android.graphics.Paint$Align')
export class PaintAlign extends Enum {
  @field('Landroid/graphics/Paint$Align;') static readonly LEFT = new PaintAlign().initEnum(
    'LEFT',
    0,
  );
  @field('Landroid/graphics/Paint$Align;') static readonly CENTER = new PaintAlign().initEnum(
    'CENTER',
    1,
  );
  @field('Landroid/graphics/Paint$Align;') static readonly RIGHT = new PaintAlign().initEnum(
    'RIGHT',
    2,
  );
}

@java('android.graphics.Paint$Cap')
export class PaintCap extends Enum {
  @field('Landroid/graphics/Paint$Cap;') static readonly BUTT = new PaintCap().initEnum('BUTT', 0);
  @field('Landroid/graphics/Paint$Cap;') static readonly ROUND = new PaintCap().initEnum(
    'ROUND',
    1,
  );
  @field('Landroid/graphics/Paint$Cap;') static readonly SQUARE = new PaintCap().initEnum(
    'SQUARE',
    2,
  );
}

@java('android.graphics.Paint$Join')
export class PaintJoin extends Enum {
  @field('Landroid/graphics/Paint$Join;') static readonly MITER = new PaintJoin().initEnum(
    'MITER',
    0,
  );
  @field('Landroid/graphics/Paint$Join;') static readonly ROUND = new PaintJoin().initEnum(
    'ROUND',
    1,
  );
  @field('Landroid/graphics/Paint$Join;') static readonly BEVEL = new PaintJoin().initEnum(
    'BEVEL',
    2,
  );
}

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

const DEFAULTS = {
  flags: 0,
  color: 0xff000000 | 0,
  style: PaintStyle.FILL,
  strokeWidth: 0,
  strokeMiter: 4,
  cap: PaintCap.BUTT,
  join: PaintJoin.MITER,
  shader: null as Shader | null,
  colorFilter: null as ColorFilter | null,
  xfermode: null as Xfermode | null,
  pathEffect: null as PathEffect | null,
  maskFilter: null as MaskFilter | null,
  shadow: { radius: 0, x: 0, y: 0, color: 0 },
  typeface: null as Typeface | null,
  align: PaintAlign.LEFT,
  textSize: 12,
  textScaleX: 1,
  textSkewX: 0,
  letterSpacing: 0,
  hinting: 1,
  elegantHeight: false,
};

type Settings = typeof DEFAULTS;
type Text = Uint16Array | CharSequence;

const FAKE_ITALIC_SKEW = -0.25;

@java('android.graphics.Paint')
export class Paint extends JavaObject {
  static readonly ANTI_ALIAS_FLAG = 1;
  static readonly FILTER_BITMAP_FLAG = 2;
  static readonly DITHER_FLAG = 4;
  static readonly UNDERLINE_TEXT_FLAG = 8;
  static readonly STRIKE_THRU_TEXT_FLAG = 16;
  static readonly FAKE_BOLD_TEXT_FLAG = 32;
  static readonly LINEAR_TEXT_FLAG = 64;
  static readonly SUBPIXEL_TEXT_FLAG = 128;

  private settings: Settings = { ...DEFAULTS };
  /** What was last recorded. Ops share these until a setting changes. */
  private described: PaintData | null = null;
  private describedFont: FontData | null = null;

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

  @api('()I') getFlags(): number {
    return this.settings.flags;
  }

  @api('(I)V') setFlags(flags: number): void {
    this.change('flags', flags);
  }

  @api('()Z') isAntiAlias(): boolean {
    return this.hasFlag(Paint.ANTI_ALIAS_FLAG);
  }

  @api('(Z)V') setAntiAlias(on: boolean): void {
    this.setFlag(Paint.ANTI_ALIAS_FLAG, on);
  }

  @api('()Z') isFilterBitmap(): boolean {
    return this.hasFlag(Paint.FILTER_BITMAP_FLAG);
  }

  @api('(Z)V') setFilterBitmap(on: boolean): void {
    this.setFlag(Paint.FILTER_BITMAP_FLAG, on);
  }

  @api('()Z') isDither(): boolean {
    return this.hasFlag(Paint.DITHER_FLAG);
  }

  @api('(Z)V') setDither(on: boolean): void {
    this.setFlag(Paint.DITHER_FLAG, on);
  }

  @api('()Z') isUnderlineText(): boolean {
    return this.hasFlag(Paint.UNDERLINE_TEXT_FLAG);
  }

  @api('(Z)V') setUnderlineText(on: boolean): void {
    this.setFlag(Paint.UNDERLINE_TEXT_FLAG, on);
  }

  @api('()Z') isStrikeThruText(): boolean {
    return this.hasFlag(Paint.STRIKE_THRU_TEXT_FLAG);
  }

  @api('(Z)V') setStrikeThruText(on: boolean): void {
    this.setFlag(Paint.STRIKE_THRU_TEXT_FLAG, on);
  }

  @api('()Z') isFakeBoldText(): boolean {
    return this.hasFlag(Paint.FAKE_BOLD_TEXT_FLAG);
  }

  @api('(Z)V') setFakeBoldText(on: boolean): void {
    this.setFlag(Paint.FAKE_BOLD_TEXT_FLAG, on);
  }

  @api('()Z') isLinearText(): boolean {
    return this.hasFlag(Paint.LINEAR_TEXT_FLAG);
  }

  @api('(Z)V') setLinearText(on: boolean): void {
    this.setFlag(Paint.LINEAR_TEXT_FLAG, on);
  }

  @api('()Z') isSubpixelText(): boolean {
    return this.hasFlag(Paint.SUBPIXEL_TEXT_FLAG);
  }

  @api('(Z)V') setSubpixelText(on: boolean): void {
    this.setFlag(Paint.SUBPIXEL_TEXT_FLAG, on);
  }

  @api('()I') getColor(): number {
    return this.settings.color;
  }
  @api('(I)V') setColor(color: number): void {
    this.change('color', color | 0);
  }
  @api('()I') getAlpha(): number {
    return this.settings.color >>> 24;
  }
  @api('(I)V') setAlpha(alpha: number): void {
    this.change('color', (this.settings.color & 0xffffff) | (alpha << 24));
  }
  @api('(IIII)V') setARGB(alpha: number, red: number, green: number, blue: number): void {
    this.setColor((alpha << 24) | (red << 16) | (green << 8) | blue);
  }

  @api('()Landroid/graphics/Paint$Style;') getStyle(): PaintStyle {
    return this.settings.style;
  }

  @api('(Landroid/graphics/Paint$Style;)V') setStyle(style: PaintStyle): void {
    this.change('style', style);
  }

  @api('()F') getStrokeWidth(): number {
    return this.settings.strokeWidth;
  }

  @api('(F)V') setStrokeWidth(strokeWidth: number): void {
    if (strokeWidth >= 0) this.change('strokeWidth', strokeWidth);
  }

  @api('()F') getStrokeMiter(): number {
    return this.settings.strokeMiter;
  }

  @api('(F)V') setStrokeMiter(strokeMiter: number): void {
    if (strokeMiter >= 0) this.change('strokeMiter', strokeMiter);
  }

  @api('()Landroid/graphics/Paint$Cap;') getStrokeCap(): PaintCap {
    return this.settings.cap;
  }

  @api('(Landroid/graphics/Paint$Cap;)V') setStrokeCap(cap: PaintCap): void {
    this.change('cap', cap);
  }

  @api('()Landroid/graphics/Paint$Join;') getStrokeJoin(): PaintJoin {
    return this.settings.join;
  }

  @api('(Landroid/graphics/Paint$Join;)V') setStrokeJoin(join: PaintJoin): void {
    this.change('join', join);
  }

  @api('()Landroid/graphics/Shader;') getShader(): Shader | null {
    return this.settings.shader;
  }

  @api('(Landroid/graphics/Shader;)Landroid/graphics/Shader;') setShader(
    shader: Shader | null,
  ): Shader | null {
    this.change('shader', shader);
    return shader;
  }

  @api('()Landroid/graphics/ColorFilter;') getColorFilter(): ColorFilter | null {
    return this.settings.colorFilter;
  }

  @api('(Landroid/graphics/ColorFilter;)Landroid/graphics/ColorFilter;') setColorFilter(
    colorFilter: ColorFilter | null,
  ): ColorFilter | null {
    this.change('colorFilter', colorFilter);
    return colorFilter;
  }

  @api('()Landroid/graphics/Xfermode;') getXfermode(): Xfermode | null {
    return this.settings.xfermode;
  }

  @api('(Landroid/graphics/Xfermode;)Landroid/graphics/Xfermode;') setXfermode(
    xfermode: Xfermode | null,
  ): Xfermode | null {
    this.change('xfermode', xfermode);
    return xfermode;
  }

  @api('()Landroid/graphics/PathEffect;') getPathEffect(): PathEffect | null {
    return this.settings.pathEffect;
  }

  @api('(Landroid/graphics/PathEffect;)Landroid/graphics/PathEffect;') setPathEffect(
    pathEffect: PathEffect | null,
  ): PathEffect | null {
    this.change('pathEffect', pathEffect);
    return pathEffect;
  }

  @api('()Landroid/graphics/MaskFilter;') getMaskFilter(): MaskFilter | null {
    return this.settings.maskFilter;
  }

  @api('(Landroid/graphics/MaskFilter;)Landroid/graphics/MaskFilter;') setMaskFilter(
    maskFilter: MaskFilter | null,
  ): MaskFilter | null {
    this.change('maskFilter', maskFilter);
    return maskFilter;
  }

  @api('()Landroid/graphics/Typeface;') getTypeface(): Typeface | null {
    return this.settings.typeface;
  }

  @api('(Landroid/graphics/Typeface;)Landroid/graphics/Typeface;') setTypeface(
    typeface: Typeface | null,
  ): Typeface | null {
    this.change('typeface', typeface);
    return typeface;
  }

  @api('()Landroid/graphics/Paint$Align;') getTextAlign(): PaintAlign {
    return this.settings.align;
  }

  @api('(Landroid/graphics/Paint$Align;)V') setTextAlign(align: PaintAlign): void {
    this.change('align', align);
  }

  @api('()F') getTextSize(): number {
    return this.settings.textSize;
  }

  @api('(F)V') setTextSize(textSize: number): void {
    if (textSize >= 0) this.change('textSize', textSize);
  }

  @api('()F') getTextScaleX(): number {
    return this.settings.textScaleX;
  }

  @api('(F)V') setTextScaleX(textScaleX: number): void {
    this.change('textScaleX', textScaleX);
  }

  @api('()F') getTextSkewX(): number {
    return this.settings.textSkewX;
  }

  @api('(F)V') setTextSkewX(textSkewX: number): void {
    this.change('textSkewX', textSkewX);
  }

  @api('()F', { since: 21 }) getLetterSpacing(): number {
    return this.settings.letterSpacing;
  }

  @api('(F)V', { since: 21 }) setLetterSpacing(letterSpacing: number): void {
    this.change('letterSpacing', letterSpacing);
  }

  @api('()I', { since: 14 }) getHinting(): number {
    return this.settings.hinting;
  }

  @api('(I)V', { since: 14 }) setHinting(hinting: number): void {
    this.change('hinting', hinting);
  }

  @api('()Z', { since: 21 }) isElegantTextHeight(): boolean {
    return this.settings.elegantHeight;
  }

  @api('(Z)V', { since: 21 }) setElegantTextHeight(elegantHeight: boolean): void {
    this.change('elegantHeight', elegantHeight);
  }

  @api('(FFFI)V') setShadowLayer(radius: number, x: number, y: number, color: number): void {
    this.change('shadow', { radius, x, y, color });
  }
  @api('()V') clearShadowLayer(): void {
    this.change('shadow', DEFAULTS.shadow);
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

  private copy(source: Paint): void {
    this.settings = { ...source.settings };
    this.described = source.described;
    this.describedFont = source.describedFont;
  }

  private change<Key extends keyof Settings>(key: Key, value: Settings[Key]): void {
    if (this.settings[key] === value) return;
    this.settings[key] = value;
    this.described = this.describedFont = null;
  }

  private hasFlag(flag: number): boolean {
    return (this.settings.flags & flag) !== 0;
  }
  private setFlag(flag: number, on: boolean): void {
    this.change('flags', on ? this.settings.flags | flag : this.settings.flags & ~flag);
  }
}
