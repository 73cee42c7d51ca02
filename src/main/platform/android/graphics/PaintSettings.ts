import { LocaleList } from '@android/os/LocaleList';
import { Enum } from '@java/lang/Enum';
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { Locale } from '@java/util/Locale';
import type { FontData, PaintData } from '@shared/display/display-list';
import { api, field, java, JavaObject, javaPart } from '@vm';
import { type BlendMode, porterDuffOf } from './BlendMode';
import { Color } from './Color';
import type { ColorFilter } from './ColorFilter';
import type { MaskFilter } from './MaskFilter';
import type { PathEffect } from './PathEffect';
import { PorterDuffXfermode } from './PorterDuffXfermode';
import type { Shader } from './Shader';
import type { Typeface } from './Typeface';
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
  blendMode: null as BlendMode | null,
  locales: null as LocaleList | null,
  fontFeatures: null as string | null,
};

type Settings = typeof DEFAULTS;

/** The part of `Paint` that only holds what was set. */
@javaPart('android.graphics.Paint')
export class PaintSettings extends JavaObject {
  static readonly ANTI_ALIAS_FLAG = 1;
  static readonly FILTER_BITMAP_FLAG = 2;
  static readonly DITHER_FLAG = 4;
  static readonly UNDERLINE_TEXT_FLAG = 8;
  static readonly STRIKE_THRU_TEXT_FLAG = 16;
  static readonly FAKE_BOLD_TEXT_FLAG = 32;
  static readonly LINEAR_TEXT_FLAG = 64;
  static readonly SUBPIXEL_TEXT_FLAG = 128;

  protected settings: Settings = { ...DEFAULTS };
  /** What was last recorded. Ops share these until a setting changes. */
  protected described: PaintData | null = null;
  protected describedFont: FontData | null = null;

  @api('()I') getFlags(): number {
    return this.settings.flags;
  }

  @api('(I)V') setFlags(flags: number): void {
    this.change('flags', flags);
  }

  @api('()Z') isAntiAlias(): boolean {
    return this.hasFlag(PaintSettings.ANTI_ALIAS_FLAG);
  }

  @api('(Z)V') setAntiAlias(on: boolean): void {
    this.setFlag(PaintSettings.ANTI_ALIAS_FLAG, on);
  }

  @api('()Z') isFilterBitmap(): boolean {
    return this.hasFlag(PaintSettings.FILTER_BITMAP_FLAG);
  }

  @api('(Z)V') setFilterBitmap(on: boolean): void {
    this.setFlag(PaintSettings.FILTER_BITMAP_FLAG, on);
  }

  @api('()Z') isDither(): boolean {
    return this.hasFlag(PaintSettings.DITHER_FLAG);
  }

  @api('(Z)V') setDither(on: boolean): void {
    this.setFlag(PaintSettings.DITHER_FLAG, on);
  }

  @api('()Z') isUnderlineText(): boolean {
    return this.hasFlag(PaintSettings.UNDERLINE_TEXT_FLAG);
  }

  @api('(Z)V') setUnderlineText(on: boolean): void {
    this.setFlag(PaintSettings.UNDERLINE_TEXT_FLAG, on);
  }

  @api('()Z') isStrikeThruText(): boolean {
    return this.hasFlag(PaintSettings.STRIKE_THRU_TEXT_FLAG);
  }

  @api('(Z)V') setStrikeThruText(on: boolean): void {
    this.setFlag(PaintSettings.STRIKE_THRU_TEXT_FLAG, on);
  }

  @api('()Z') isFakeBoldText(): boolean {
    return this.hasFlag(PaintSettings.FAKE_BOLD_TEXT_FLAG);
  }

  @api('(Z)V') setFakeBoldText(on: boolean): void {
    this.setFlag(PaintSettings.FAKE_BOLD_TEXT_FLAG, on);
  }

  @api('()Z') isLinearText(): boolean {
    return this.hasFlag(PaintSettings.LINEAR_TEXT_FLAG);
  }

  @api('(Z)V') setLinearText(on: boolean): void {
    this.setFlag(PaintSettings.LINEAR_TEXT_FLAG, on);
  }

  @api('()Z') isSubpixelText(): boolean {
    return this.hasFlag(PaintSettings.SUBPIXEL_TEXT_FLAG);
  }

  @api('(Z)V') setSubpixelText(on: boolean): void {
    this.setFlag(PaintSettings.SUBPIXEL_TEXT_FLAG, on);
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

  @api('()Landroid/graphics/BlendMode;', { since: 29 }) getBlendMode(): BlendMode | null {
    return this.settings.blendMode;
  }

  @api('(Landroid/graphics/BlendMode;)V', { since: 29 }) setBlendMode(
    mode: BlendMode | null,
  ): void {
    this.setXfermode(mode && new PorterDuffXfermode().initPorterDuffXfermode(porterDuffOf(mode)));
    this.settings.blendMode = mode;
  }

  @api('()J', { since: 29 }) getColorLong(): bigint {
    return Color.pack(this.settings.color);
  }

  @api('setColor(J)V', { since: 29 }) setColorLong(color: bigint): void {
    this.setColor(Color.unpack(color));
  }

  // The bundled fonts have the same glyphs in every language.
  @api('()Landroid/os/LocaleList;', { since: 24 }) getTextLocales(): LocaleList {
    return this.settings.locales ?? LocaleList.getDefault();
  }

  @api('(Landroid/os/LocaleList;)V', { since: 24 }) setTextLocales(
    locales: LocaleList | null,
  ): void {
    if (!locales || locales.isEmpty())
      throw new IllegalArgumentException('locales cannot be null or empty');
    this.settings.locales = locales;
  }

  @api('()Ljava/util/Locale;', { since: 17 }) getTextLocale(): Locale | null {
    return this.getTextLocales().get(0);
  }

  @api('(Ljava/util/Locale;)V', { since: 17 }) setTextLocale(locale: Locale | null): void {
    if (!locale) throw new IllegalArgumentException('locale cannot be null');
    this.settings.locales = new LocaleList().initLocaleList([locale]);
  }

  @api('()Ljava/lang/String;', { since: 21 }) getFontFeatureSettings(): string | null {
    return this.settings.fontFeatures;
  }

  /** As with a font that has none of the features. */
  @api('(Ljava/lang/String;)V', { since: 21, inert: true }) setFontFeatureSettings(
    features: string | null,
  ): void {
    this.settings.fontFeatures = features || null;
  }

  @api('()Ljava/lang/String;', { since: 26 }) getFontVariationSettings(): string | null {
    return null;
  }

  /** False, as for any font that has none of the axes. */
  @api('(Ljava/lang/String;)Z', { since: 26 }) setFontVariationSettings(
    axes: string | null,
  ): boolean {
    return !axes;
  }

  @api('()F', { since: 29 }) getShadowLayerRadius(): number {
    return this.settings.shadow.radius;
  }

  @api('()F', { since: 29 }) getShadowLayerDx(): number {
    return this.settings.shadow.x;
  }

  @api('()F', { since: 29 }) getShadowLayerDy(): number {
    return this.settings.shadow.y;
  }

  @api('()I', { since: 29 }) getShadowLayerColor(): number {
    return this.settings.shadow.color;
  }

  protected copy(source: PaintSettings): void {
    this.settings = { ...source.settings };
    this.described = source.described;
    this.describedFont = source.describedFont;
  }

  protected change<Key extends keyof Settings>(key: Key, value: Settings[Key]): void {
    if (this.settings[key] === value) return;
    this.settings[key] = value;
    this.described = this.describedFont = null;
  }

  protected hasFlag(flag: number): boolean {
    return (this.settings.flags & flag) !== 0;
  }
  protected setFlag(flag: number, on: boolean): void {
    this.change('flags', on ? this.settings.flags | flag : this.settings.flags & ~flag);
  }
}
