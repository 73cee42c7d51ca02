import type { Context } from '@android/content/Context';
import { ColorStateList } from '@android/content/res/ColorStateList';
import { styledAttributes, type StyledAttributes } from '@android/content/res/StyledAttributes';
import { Paint } from '@android/graphics/Paint';
import { Typeface } from '@android/graphics/Typeface';
import type { LocaleList } from '@android/os/LocaleList';
import { applyTypeface, BOLD, ITALIC } from '@android/text/style/font-spans';
import { TYPEFACE_FAMILIES } from '@android/text/style/TextAppearanceSpan';
import { TextPaint } from '@android/text/TextPaint';
import { TypedValue } from '@android/util/TypedValue';
import type { TextClassificationManager } from '@android/view/textclassifier/TextClassifier';
import { View } from '@android/view/View';
import { NullPointerException } from '@java/lang/exceptions';
import { Locale } from '@java/util/Locale';
import { api, gap, javaPart } from '@vm';

const BLACK = 0xff000000 | 0;

/** A text view's font, colours and shadow. */
@javaPart('android.widget.TextView')
export abstract class TextViewAppearance extends View {
  private spacesLinesByFallbacks = true;
  private classifier: object | null = null;
  protected readonly textPaint = new TextPaint().initTextPaint(Paint.ANTI_ALIAS_FLAG);
  private textColors: ColorStateList | null = null;
  private hintColors: ColorStateList | null = null;
  private linkColors: ColorStateList | null = null;
  private highlightColor = 0x6633b5e5;
  private shadow = { radius: 0, dx: 0, dy: 0, color: 0 };
  protected currentTextColor = BLACK;
  protected currentHintColor = BLACK;

  /** The text may now take other space than it did. */
  protected abstract reflowText(): void;

  abstract setAllCaps(allCaps: boolean): void;

  @api('()Landroid/text/TextPaint;') getPaint(): TextPaint {
    return this.textPaint;
  }
  @api('()I') getPaintFlags(): number {
    return this.textPaint.getFlags();
  }

  @api('(I)V') setPaintFlags(flags: number): void {
    this.textPaint.setFlags(flags);
    this.reflowText();
  }

  @api('()F') getTextSize(): number {
    return this.textPaint.getTextSize();
  }
  @api('(F)V') setTextSize(size: number): void {
    this.setTextSizeIn(TypedValue.COMPLEX_UNIT_SP, size);
  }

  @api('setTextSize(IF)V') setTextSizeIn(unit: number, size: number): void {
    this.setPixelSize(
      TypedValue.applyDimension(unit, size, this.getResources().getDisplayMetrics()),
    );
  }

  protected setPixelSize(size: number): void {
    if (size === this.textPaint.getTextSize()) return;
    this.textPaint.setTextSize(size);
    this.reflowText();
  }

  @api('()F') getTextScaleX(): number {
    return this.textPaint.getTextScaleX();
  }

  @api('(F)V') setTextScaleX(scale: number): void {
    this.textPaint.setTextScaleX(scale);
    this.reflowText();
  }

  @api('()F', { since: 21 }) getLetterSpacing(): number {
    return this.textPaint.getLetterSpacing();
  }

  @api('(F)V', { since: 21 }) setLetterSpacing(ems: number): void {
    this.textPaint.setLetterSpacing(ems);
    this.reflowText();
  }

  @api('()Landroid/graphics/Typeface;') getTypeface(): Typeface | null {
    return this.textPaint.getTypeface();
  }

  @api('(Landroid/graphics/Typeface;)V') setTypeface(typeface: Typeface | null): void {
    if (typeface === this.textPaint.getTypeface()) return;
    this.textPaint.setTypeface(typeface);
    this.reflowText();
  }

  @api('setTypeface(Landroid/graphics/Typeface;I)V') setStyledTypeface(
    family: Typeface | null,
    style: number,
  ): void {
    this.textPaint.setFakeBoldText(false);
    this.textPaint.setTextSkewX(0);
    if (style <= 0) return this.setTypeface(family);
    applyTypeface(this.textPaint, family, style & (BOLD | ITALIC));
    this.reflowText();
  }

  @api('()Landroid/content/res/ColorStateList;') getTextColors(): ColorStateList {
    return (this.textColors ??= ColorStateList.valueOf(BLACK));
  }
  @api('()Landroid/content/res/ColorStateList;') getHintTextColors(): ColorStateList | null {
    return this.hintColors;
  }
  @api('()Landroid/content/res/ColorStateList;') getLinkTextColors(): ColorStateList | null {
    return this.linkColors;
  }
  @api('()I') getCurrentTextColor(): number {
    return this.currentTextColor;
  }
  @api('()I') getCurrentHintTextColor(): number {
    return this.currentHintColor;
  }
  @api('()I', { since: 16 }) getHighlightColor(): number {
    return this.highlightColor;
  }

  @api('(I)V') setTextColor(color: number): void {
    this.textColors = ColorStateList.valueOf(color);
    this.refreshTextColors();
  }

  @api('setTextColor(Landroid/content/res/ColorStateList;)V') setTextColors(
    colors: ColorStateList | null,
  ): void {
    if (!colors) throw new NullPointerException();
    this.textColors = colors;
    this.refreshTextColors();
  }

  @api('(I)V') @api('(Landroid/content/res/ColorStateList;)V') setHintTextColor(
    color: number | ColorStateList | null,
  ): void {
    this.hintColors = typeof color === 'number' ? ColorStateList.valueOf(color) : color;
    this.refreshTextColors();
  }

  @api('(I)V') @api('(Landroid/content/res/ColorStateList;)V') setLinkTextColor(
    color: number | ColorStateList | null,
  ): void {
    this.linkColors = typeof color === 'number' ? ColorStateList.valueOf(color) : color;
    this.refreshTextColors();
  }

  @api('(I)V') setHighlightColor(color: number): void {
    this.highlightColor = color;
    this.invalidate();
  }

  @api('(FFFI)V') setShadowLayer(radius: number, dx: number, dy: number, color: number): void {
    this.shadow = { radius, dx, dy, color };
    this.textPaint.setShadowLayer(radius, dx, dy, color);
    this.invalidate();
  }

  @api('()F', { since: 16 }) getShadowRadius(): number {
    return this.shadow.radius;
  }
  @api('()F', { since: 16 }) getShadowDx(): number {
    return this.shadow.dx;
  }
  @api('()F', { since: 16 }) getShadowDy(): number {
    return this.shadow.dy;
  }
  @api('()I', { since: 16 }) getShadowColor(): number {
    return this.shadow.color;
  }

  @api('(Landroid/content/Context;I)V') setTextAppearance(context: Context, style: number): void {
    this.applyAppearance(styledAttributes(context, null, 0, style));
  }

  @api('setTextAppearance(I)V', { since: 23 }) setOwnTextAppearance(style: number): void {
    this.setTextAppearance(this.getContext(), style);
  }

  /** Each attribute comes from `own` where that has it, and otherwise from `inherited`. */
  protected applyAppearance(own: StyledAttributes, inherited = own): void {
    const from = (name: string) => (own.has(name) ? own : inherited);
    const colors = (name: string) => from(name).colorStateList(name);
    const float = (name: string, fallback = 0) => from(name).float(name, fallback);
    this.textColors = colors('textColor') ?? this.textColors;
    this.hintColors = colors('textColorHint') ?? this.hintColors;
    this.linkColors = colors('textColorLink') ?? this.linkColors;
    this.highlightColor = from('textColorHighlight').color(
      'textColorHighlight',
      this.highlightColor,
    );
    this.refreshTextColors();
    this.setPixelSize(from('textSize').pixelSize('textSize', this.textPaint.getTextSize()));

    const fontSource = own.has('typeface') ? own : from('fontFamily');
    const family =
      fontSource.string('fontFamily') ?? TYPEFACE_FAMILIES[from('typeface').int('typeface', 0)];
    this.setStyledTypeface(
      fontSource.font('fontFamily') ?? (family ? Typeface.create(family, 0) : null),
      from('textStyle').int('textStyle', 0),
    );
    const weight = from('textFontWeight').int('textFontWeight', 0);
    const typeface = this.getTypeface();
    if (weight > 0)
      this.setTypeface(Typeface.createWithWeight(typeface, weight, typeface?.isItalic() ?? false));

    const shadowColor = from('shadowColor').color('shadowColor', 0);
    if (shadowColor !== 0)
      this.setShadowLayer(float('shadowRadius'), float('shadowDx'), float('shadowDy'), shadowColor);
    const spacing = float('letterSpacing', NaN);
    if (!Number.isNaN(spacing)) this.setLetterSpacing(spacing);
    if (from('textAllCaps').boolean('textAllCaps', false)) this.setAllCaps(true);
  }

  override drawableStateChanged(): void {
    super.drawableStateChanged();
    this.refreshTextColors();
  }

  /** An app's view is not asked for its state until the colours depend on it. */
  private refreshTextColors(): void {
    const now = (colors: ColorStateList | null, fallback: number) => {
      if (!colors?.isStateful()) return colors?.getDefaultColor() ?? fallback;
      return colors.getColorForState(this.getDrawableState(), colors.getDefaultColor());
    };
    const text = now(this.textColors, BLACK);
    const [hint, link] = [now(this.hintColors, text), now(this.linkColors, text)];
    if (
      text === this.currentTextColor &&
      hint === this.currentHintColor &&
      link === this.textPaint.linkColor
    )
      return;
    this.currentTextColor = text;
    this.currentHintColor = hint;
    this.textPaint.linkColor = link;
    this.invalidate();
  }

  @api('()Ljava/util/Locale;', { since: 17 }) getTextLocale(): Locale | null {
    return this.textPaint.getTextLocale();
  }

  @api('(Ljava/util/Locale;)V', { since: 17 }) setTextLocale(value: Locale | null): void {
    this.textPaint.setTextLocale(value);
  }

  @api('()Landroid/os/LocaleList;', { since: 24 }) getTextLocales(): LocaleList {
    return this.textPaint.getTextLocales();
  }

  @api('(Landroid/os/LocaleList;)V', { since: 24 }) setTextLocales(value: LocaleList): void {
    this.textPaint.setTextLocales(value);
  }

  @api('()Ljava/lang/String;', { since: 21 }) getFontFeatureSettings(): string | null {
    return this.textPaint.getFontFeatureSettings();
  }

  @api('(Ljava/lang/String;)V', { since: 21 }) setFontFeatureSettings(value: string | null): void {
    this.textPaint.setFontFeatureSettings(value);
  }

  @api('()Ljava/lang/String;', { since: 26 }) getFontVariationSettings(): string | null {
    return this.textPaint.getFontVariationSettings();
  }

  @api('(Ljava/lang/String;)Z', { since: 26 }) setFontVariationSettings(
    value: string | null,
  ): boolean {
    return this.textPaint.setFontVariationSettings(value);
  }

  @api('()Z', { since: 28 }) isElegantTextHeight(): boolean {
    return this.textPaint.isElegantTextHeight();
  }

  @api('(Z)V', { since: 21 }) setElegantTextHeight(value: boolean): void {
    this.textPaint.setElegantTextHeight(value);
  }

  @api('()Z', { since: 28 }) isFallbackLineSpacing(): boolean {
    return this.spacesLinesByFallbacks;
  }

  @api('(Z)V', { since: 28 }) setFallbackLineSpacing(enabled: boolean): void {
    this.spacesLinesByFallbacks = enabled;
  }

  @api('()I', { since: 26 }) getJustificationMode(): number {
    return 0;
  }

  @api('(I)V', { since: 26 }) setJustificationMode(mode: number): void {
    if (mode !== 0) gap('Justified text');
  }

  @api('()Landroid/view/textclassifier/TextClassifier;', { since: 26 })
  getTextClassifier(): object {
    return (
      this.classifier ??
      (
        this.getContext().getSystemService('textclassification') as TextClassificationManager
      ).getTextClassifier()
    );
  }

  @api('(Landroid/view/textclassifier/TextClassifier;)V', { since: 26 }) setTextClassifier(
    classifier: object | null,
  ): void {
    this.classifier = classifier;
  }
}
