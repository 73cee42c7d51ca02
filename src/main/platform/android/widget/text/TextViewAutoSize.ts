import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import { TypedValue } from '@android/util/TypedValue';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, javaPart } from '@vm';
import { TextViewDrawing } from './TextViewDrawing';

const [NONE, UNIFORM] = [0, 1];
const [SMALLEST_SP, LARGEST_SP] = [12, 112];
const NO_RANGE = { min: -1, max: -1, step: -1 };

/** Gives a text view the largest of a set of text sizes at which its text fits. */
@javaPart('android.widget.TextView')
export abstract class TextViewAutoSize extends TextViewDrawing {
  /** In pixels, from the smallest. Null where the app sets the size itself. */
  private autoSizes: number[] | null = null;
  private autoSizeRange = NO_RANGE;
  private autoSizeIsStale = false;

  @api('()I', { since: 26 }) getAutoSizeTextType(): number {
    return this.autoSizes ? UNIFORM : NONE;
  }
  @api('()I', { since: 26 }) getAutoSizeMinTextSize(): number {
    return Math.round(this.autoSizeRange.min);
  }
  @api('()I', { since: 26 }) getAutoSizeMaxTextSize(): number {
    return Math.round(this.autoSizeRange.max);
  }
  @api('()I', { since: 26 }) getAutoSizeStepGranularity(): number {
    return Math.round(this.autoSizeRange.step);
  }
  @api('()[I', { since: 26 }) getAutoSizeTextAvailableSizes(): Int32Array {
    return Int32Array.from(this.autoSizes ?? []);
  }

  @api('(I)V', { since: 26 }) setAutoSizeTextTypeWithDefaults(type: number): void {
    if (type === NONE) this.useSizes(null, NO_RANGE);
    else if (type === UNIFORM)
      this.useRange(this.pixelsOf(SMALLEST_SP), this.pixelsOf(LARGEST_SP), 1);
    else throw new IllegalArgumentException(`Unknown auto-size text type: ${type}`);
  }

  @api('(IIII)V', { since: 26 }) setAutoSizeTextTypeUniformWithConfiguration(
    min: number,
    max: number,
    step: number,
    unit: number,
  ): void {
    this.useRange(this.pixelsOf(min, unit), this.pixelsOf(max, unit), this.pixelsOf(step, unit));
  }

  @api('([II)V', { since: 26 }) setAutoSizeTextTypeUniformWithPresetSizes(
    presets: Int32Array,
    unit: number,
  ): void {
    if (presets.length === 0) return this.setAutoSizeTextTypeWithDefaults(UNIFORM);
    this.usePresets(Array.from(presets, (size) => this.pixelsOf(size, unit)));
  }

  override setTextSizeIn(unit: number, size: number): void {
    if (!this.autoSizes) super.setTextSizeIn(unit, size);
  }

  override onLayout(
    changed: boolean,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void {
    if (this.autoSizes && (changed || this.autoSizeIsStale)) this.chooseSize(this.autoSizes);
    super.onLayout(changed, left, top, right, bottom);
  }

  protected override reflowText(): void {
    super.reflowText();
    if (!this.autoSizes) return;
    this.autoSizeIsStale = true;
    this.requestLayout();
  }

  protected applyAutoSize(styled: StyledAttributes): void {
    if (styled.int('autoSizeTextType', NONE) !== UNIFORM) return;
    if (styled.has('autoSizePresetSizes')) {
      const presets = this.getResources().obtainTypedArray(
        styled.resourceId('autoSizePresetSizes', 0),
      );
      return this.usePresets(
        Array.from({ length: presets.length() }, (_, index) => presets.getDimension(index, 0)),
      );
    }
    this.useRange(
      styled.dimension('autoSizeMinTextSize', this.pixelsOf(SMALLEST_SP)),
      styled.dimension('autoSizeMaxTextSize', this.pixelsOf(LARGEST_SP)),
      styled.dimension('autoSizeStepGranularity', 1),
    );
  }

  private pixelsOf(size: number, unit = TypedValue.COMPLEX_UNIT_SP): number {
    return TypedValue.applyDimension(unit, size, this.getResources().getDisplayMetrics());
  }

  private useRange(min: number, max: number, step: number): void {
    if (min <= 0 || max <= min || step <= 0)
      throw new IllegalArgumentException(
        `No auto-size text sizes lie from ${min}px to ${max}px in steps of ${step}px`,
      );
    this.useSizes(
      Array.from({ length: Math.floor((max - min) / step) + 1 }, (_, index) => min + index * step),
      { min, max, step },
    );
  }

  private usePresets(presets: number[]): void {
    const sizes = presets.filter((size) => size > 0).sort((first, second) => first - second);
    if (sizes.length === 0)
      throw new IllegalArgumentException(
        `None of the preset sizes is valid: [${presets.join(', ')}]`,
      );
    this.useSizes(sizes, { min: sizes[0], max: sizes[sizes.length - 1], step: -1 });
  }

  private useSizes(sizes: number[] | null, range: typeof NO_RANGE): void {
    // Android does not size the text of a field.
    if (this.inputKeyListener) return;
    this.autoSizes = sizes && [...new Set(sizes.map(Math.round))];
    this.autoSizeRange = range;
    this.reflowText();
  }

  private chooseSize(sizes: number[]): void {
    const before = this.getTextSize();
    let [fits, tooLarge] = [0, sizes.length];
    while (tooLarge - fits > 1) {
      const middle = (fits + tooLarge) >> 1;
      this.textPaint.setTextSize(sizes[middle]);
      this.forgetLayouts();
      if (this.textFits()) fits = middle;
      else tooLarge = middle;
    }
    this.textPaint.setTextSize(sizes[fits]);
    this.forgetLayouts();
    this.autoSizeIsStale = false;
    if (sizes[fits] !== before) this.invalidate();
  }

  private textFits(): boolean {
    const layout = this.textLayout();
    const [lines, maxLines] = [layout.getLineCount(), this.getMaxLines()];
    const height =
      this.getHeight() - this.getCompoundPaddingTop() - this.getCompoundPaddingBottom();
    const isWhole = layout.getEllipsisCount(lines - 1) === 0 && (maxLines < 0 || lines <= maxLines);
    return isWhole && layout.getHeight() <= height && layout.getWidth() <= this.innerWidth();
  }
}
