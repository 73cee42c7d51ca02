import type { Context } from '@android/content/Context';
import { systemResource } from '@android/content/res/system-resources';
import type { Canvas } from '@android/graphics/Canvas';
import { Paint } from '@android/graphics/Paint';
import { PaintAlign } from '@android/graphics/PaintSettings';
import type { Parcelable } from '@android/os/Parcelable';
import { R } from '@android/R';
import { TYPE_CLASS_NUMBER, TYPE_CLASS_TEXT } from '@android/text/InputType';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { SparseArray } from '@android/util/SparseArray';
import { TypedValue } from '@android/util/TypedValue';
import { Gravity } from '@android/view/Gravity';
import { KeyEvent } from '@android/view/KeyEvent';
import { LayoutParams } from '@android/view/LayoutParams';
import { exactly } from '@android/view/MeasureSpec';
import { MotionEvent } from '@android/view/MotionEvent';
import { View } from '@android/view/View';
import { ViewGroup } from '@android/view/ViewGroup';
import { dipToPixels, lookOf, systemId, themeOf } from '@android/view/window/furniture';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, java, javaInterface, stringOf } from '@vm';
import { Button } from './Button';
import { EditText } from './EditText';
import { LinearLayout } from './LinearLayout';
import { Wheel } from './pickers/Wheel';
import { onRepeatedPress } from './repeated-press';

export interface OnValueChangeListener {
  onValueChange(picker: NumberPicker, before: number, value: number): void;
}
export const OnValueChangeListener = javaInterface<OnValueChangeListener>(
  'android.widget.NumberPicker$OnValueChangeListener',
  { since: 11, methods: { onValueChange: '(Landroid/widget/NumberPicker;II)V' } },
);

export interface PickerScrollListener {
  onScrollStateChange(picker: NumberPicker, state: number): void;
}
export const PickerScrollListener = javaInterface<PickerScrollListener>(
  'android.widget.NumberPicker$OnScrollListener',
  { since: 11, methods: { onScrollStateChange: '(Landroid/widget/NumberPicker;I)V' } },
);

export interface PickerFormatter {
  format(value: number): string;
}
export const PickerFormatter = javaInterface<PickerFormatter>(
  'android.widget.NumberPicker$Formatter',
  { since: 11, methods: { format: '(I)Ljava/lang/String;' } },
);

const WHEEL_ROWS = 3;
const WHEEL_HEIGHT = 180;
const LEAST_WIDTH = 64;
const NEIGHBOUR_OPACITY = 0.4;
const IME_ACTION_DONE = 6;

/** A wheel under Holo and Material, and a field between two buttons under a classic theme. */
@java('android.widget.NumberPicker', { since: 11 })
export class NumberPicker extends LinearLayout {
  private field!: EditText;
  private wheel: Wheel | null = null;
  private least = 0;
  private most = 0;
  private current = 0;
  private prefersWrapping = true;
  private labels: string[] | null = null;
  private formatter: PickerFormatter | null = null;
  private valueListener: OnValueChangeListener | null = null;
  private wheelListener: PickerScrollListener | null = null;
  private repeatMillis = 300n;
  private dividerHeight = 0;
  private readonly dividerPaint = new Paint();

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initNumberPicker(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.numberPickerStyle,
    defStyleRes = 0,
  ): this {
    this.initLinearLayout(context, attrs, defStyleAttr, defStyleRes);
    this.setOrientation(LinearLayout.VERTICAL);
    const look = lookOf(context);
    const input = (this.field = new EditText().initEditText(context));
    input.setId(systemId('numberpicker_input'));
    input.setSingleLine();
    input.setGravity(Gravity.CENTER);
    input.setSelectAllOnFocus(true);
    input.setImeOptions(IME_ACTION_DONE);
    input.setRawInputType(TYPE_CLASS_NUMBER);
    input.setTextSize({ classic: 28, holo: 18, material: 16 }[look]);
    input.setOnFocusChangeListener({
      onFocusChange: (_view, focused) => focused || this.takeTyped(),
    });
    input.setOnEditorActionListener({
      onEditorAction: () => {
        this.takeTyped();
        return true;
      },
    });
    this.addViewSized(input, LayoutParams.MATCH_PARENT, LayoutParams.WRAP_CONTENT);
    if (look === 'classic') this.addButtons();
    else this.addWheel(look === 'holo' ? 'colorControlActivated' : 'colorControlNormal');
    this.showValue();
    return this;
  }

  @api('()I') getValue(): number {
    return this.current;
  }

  @api('(I)V') setValue(value: number): void {
    this.current = this.within(value);
    this.showValue();
  }

  @api('()I') getMinValue(): number {
    return this.least;
  }

  @api('(I)V') setMinValue(value: number): void {
    if (value < 0) throw new IllegalArgumentException('minValue must be >= 0');
    this.least = value;
    this.current = Math.max(this.current, value);
    this.rangeChanged();
  }

  @api('()I') getMaxValue(): number {
    return this.most;
  }

  @api('(I)V') setMaxValue(value: number): void {
    if (value < 0) throw new IllegalArgumentException('maxValue must be >= 0');
    this.most = value;
    this.current = Math.min(this.current, value);
    this.rangeChanged();
  }

  @api('()Z') getWrapSelectorWheel(): boolean {
    return this.prefersWrapping && this.most - this.least >= WHEEL_ROWS;
  }

  @api('(Z)V') setWrapSelectorWheel(wraps: boolean): void {
    this.prefersWrapping = wraps;
    this.invalidate();
  }

  @api('()[Ljava/lang/String;') getDisplayedValues(): string[] | null {
    return this.labels;
  }

  @api('([Ljava/lang/String;)V') setDisplayedValues(labels: string[] | null): void {
    this.labels = labels;
    this.field.setRawInputType(labels ? TYPE_CLASS_TEXT : TYPE_CLASS_NUMBER);
    this.rangeChanged();
  }

  @api('(Landroid/widget/NumberPicker$Formatter;)V') setFormatter(
    formatter: PickerFormatter | null,
  ): void {
    this.formatter = formatter;
    this.rangeChanged();
  }

  @api('(Landroid/widget/NumberPicker$OnValueChangeListener;)V') setOnValueChangedListener(
    listener: OnValueChangeListener | null,
  ): void {
    this.valueListener = listener;
  }

  @api('(Landroid/widget/NumberPicker$OnScrollListener;)V') setOnScrollListener(
    listener: PickerScrollListener | null,
  ): void {
    this.wheelListener = listener;
  }

  @api('(J)V') setOnLongPressUpdateInterval(millis: bigint): void {
    this.repeatMillis = millis;
  }

  @api('()I', { since: 29 }) getTextColor(): number {
    return this.field.getCurrentTextColor();
  }

  @api('(I)V', { since: 29 }) setTextColor(color: number): void {
    this.field.setTextColor(color);
    this.invalidate();
  }

  @api('()F', { since: 29 }) getTextSize(): number {
    return this.field.getTextSize();
  }

  @api('(F)V', { since: 29 }) setTextSize(pixels: number): void {
    this.field.setTextSizeIn(TypedValue.COMPLEX_UNIT_PX, pixels);
    this.rangeChanged();
  }

  @api('()I', { since: 29 }) getSelectionDividerHeight(): number {
    return this.dividerHeight;
  }

  @api('(I)V', { since: 29 }) setSelectionDividerHeight(height: number): void {
    this.dividerHeight = height;
    this.invalidate();
  }

  override setEnabled(enabled: boolean): void {
    super.setEnabled(enabled);
    for (const child of this.childViews()) child.setEnabled(enabled);
  }

  override onInterceptTouchEvent(_event: MotionEvent): boolean {
    return this.wheel !== null;
  }

  override onTouchEvent(event: MotionEvent): boolean {
    if (!this.wheel || !this.isEnabled()) return false;
    if (event.getActionMasked() === MotionEvent.ACTION_DOWN) this.field.clearFocus();
    this.wheel.touch(event);
    return true;
  }

  override dispatchKeyEvent(event: KeyEvent): boolean {
    const code = event.getKeyCode();
    const rows =
      Number(code === KeyEvent.KEYCODE_DPAD_DOWN) - Number(code === KeyEvent.KEYCODE_DPAD_UP);
    if (!this.wheel || rows === 0 || this.valueAt(rows) === null)
      return super.dispatchKeyEvent(event);
    if (event.getAction() === KeyEvent.ACTION_DOWN) this.choose(this.current + rows);
    return true;
  }

  override computeScroll(): void {
    this.wheel?.advance();
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const dip = (size: number) => dipToPixels(this.getContext(), size);
    const texts = this.labels ?? [this.labelOf(this.most).replaceAll(/\d/g, '0')];
    const widest = Math.max(
      0,
      ...texts.map((text) => this.field.getPaint().measureText(text ?? '')),
    );
    const padding = this.field.getPaddingLeft() + this.field.getPaddingRight();
    const width = View.resolveSize(
      Math.max(dip(LEAST_WIDTH), Math.ceil(widest) + padding + dip(8)),
      widthSpec,
    );
    super.onMeasure(
      exactly(width),
      this.wheel ? exactly(View.resolveSize(dip(WHEEL_HEIGHT), heightSpec)) : heightSpec,
    );
  }

  override dispatchDraw(canvas: Canvas): void {
    const { wheel } = this;
    if (!wheel) return super.dispatchDraw(canvas);
    const { rowHeight, offset } = wheel;
    canvas.save();
    canvas.translate(0, offset);
    super.dispatchDraw(canvas);
    const paint = new Paint().initPaintFrom(this.field.getPaint());
    paint.setTextAlign(PaintAlign.CENTER);
    paint.setColor(this.getTextColor());
    paint.setAlpha(Math.round(paint.getAlpha() * NEIGHBOUR_OPACITY));
    const baseline = this.field.getTop() + this.field.getBaseline();
    for (const rows of [-2, -1, 1, 2]) {
      const value = this.valueAt(rows);
      if (value !== null)
        canvas.drawText(
          this.labelOf(value),
          this.getWidth() / 2,
          baseline + rows * rowHeight,
          paint,
        );
    }
    canvas.restore();
    const reach = Math.min(rowHeight / 2, dipToPixels(this.getContext(), 24));
    for (const y of [
      this.getHeight() / 2 - reach - this.dividerHeight,
      this.getHeight() / 2 + reach,
    ])
      canvas.drawRect(0, y, this.getWidth(), y + this.dividerHeight, this.dividerPaint);
  }

  /** The field's text follows from the value, and all pickers' fields share one id. */
  override dispatchSaveInstanceState(container: SparseArray<Parcelable>): void {
    this.dispatchFreezeSelfOnly(container);
  }

  override dispatchRestoreInstanceState(container: SparseArray<Parcelable>): void {
    this.dispatchThawSelfOnly(container);
  }

  private addWheel(dividerColor: string): void {
    const context = this.getContext();
    this.setGravity(Gravity.CENTER);
    this.field.setBackground(null);
    this.field.setPadding(0, 0, 0, 0);
    this.field.setFocusableInTouchMode(false);
    this.dividerHeight = dipToPixels(context, 2);
    this.dividerPaint.setColor(themeOf(context).color(dividerColor, 0));
    this.wheel = new Wheel(this, {
      canStep: (rows) => this.valueAt(rows) !== null,
      step: (rows) => this.choose(this.current + rows),
      stateChanged: (state) => this.wheelListener?.onScrollStateChange(this, state),
      middleTapped: () => {
        if (
          this.performClick() ||
          this.getDescendantFocusability() === ViewGroup.FOCUS_BLOCK_DESCENDANTS
        )
          return;
        this.field.setFocusableInTouchMode(true);
        this.field.requestFocus();
      },
    });
  }

  private addButtons(): void {
    const context = this.getContext();
    for (const [change, sign, name] of [
      [1, '+', 'increase'],
      [-1, '−', 'decrease'],
    ] as const) {
      const button = new Button().initButton(context);
      button.setText(sign);
      button.setTextSize(22);
      button.setContentDescription(context.getText(systemResource(`string/${name}`)));
      onRepeatedPress(
        button,
        () => this.repeatMillis,
        () => {
          this.takeTyped();
          this.choose(this.current + change);
        },
      );
      this.addViewAt(button, change > 0 ? 0 : -1);
    }
  }

  private within(value: number): number {
    const count = this.most - this.least + 1;
    if (this.getWrapSelectorWheel())
      return this.least + ((((value - this.least) % count) + count) % count);
    return Math.min(this.most, Math.max(this.least, value));
  }

  private valueAt(rows: number): number | null {
    const value = this.within(this.current + rows);
    return this.getWrapSelectorWheel() || value === this.current + rows ? value : null;
  }

  private labelOf(value: number): string {
    return this.labels?.[value - this.least] ?? this.formatter?.format(value) ?? String(value);
  }

  private choose(value: number): void {
    const before = this.current;
    this.current = this.within(value);
    this.showValue();
    if (this.current !== before) this.valueListener?.onValueChange(this, before, this.current);
  }

  /** Text that names no value is put back. */
  private takeTyped(): void {
    const typed = stringOf(this.field.getText());
    if (this.wheel && !this.field.hasFocus()) this.field.setFocusableInTouchMode(false);
    if (typed === this.labelOf(this.current)) return;
    const named =
      this.labels?.findIndex((label) => label.toLowerCase().startsWith(typed.toLowerCase())) ?? -1;
    const value = named >= 0 ? this.least + named : Number(typed);
    this.choose(
      typed !== '' && Number.isInteger(value) && value >= this.least && value <= this.most
        ? value
        : this.current,
    );
  }

  private rangeChanged(): void {
    this.showValue();
    this.requestLayout();
  }

  private showValue(): void {
    this.field.setText(this.labelOf(this.current));
    this.invalidate();
  }
}
