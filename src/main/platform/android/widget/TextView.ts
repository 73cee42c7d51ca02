import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { Rect } from '@android/graphics/Rect';
import type { Parcelable } from '@android/os/Parcelable';
import { R } from '@android/R';
import { plainText } from '@android/text/characters';
import type { MovementMethod } from '@android/text/method/MovementMethod';
import { TextMetricsParams } from '@android/text/PrecomputedText';
import { heuristicFor } from '@android/text/text-direction';
import type { TextDirectionHeuristic } from '@android/text/TextDirectionHeuristics';
import type { DragEvent } from '@android/view/drag/DragEvent';
import type { LocaleList } from '@android/os/LocaleList';
import { TextPaint } from '@android/text/TextPaint';
import { TextUtils } from '@android/text/TextUtils';
import type { AttributeSet } from '@android/util/AttributeSet';
import { TypedValue } from '@android/util/TypedValue';
import { OnPreDrawListener } from '@android/view/ViewTreeObserver';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, java } from '@vm';
import { ErrorIcon, showErrorBubble } from './text/ErrorBubble';
import { TextState } from './text/saved-states';
import { applyTextAttributes } from './text/text-attributes';
import { takeDragEvent } from './text/text-drop';
import { TextViewAutoSize } from './text/TextViewAutoSize';
import { BufferType } from './text/TextViewContent';

const BUFFER_TYPES = [BufferType.NORMAL, BufferType.SPANNABLE, BufferType.EDITABLE];

/** Plain text, a subject, short and long messages, and a web form's field. */
const SUGGESTING_VARIATIONS = [0, 0x30, 0x40, 0x50, 0xa0];

/** The last of the layers in `text/`, which adds construction, saved state and errors. */
@java('android.widget.TextView', { implements: [OnPreDrawListener] })
export class TextView extends TextViewAutoSize {
  declare private hintLocales: LocaleList | null | undefined;

  private freezesText = false;
  private errorText: CharSequence | null = null;
  private errorsSet = 0;
  private hideErrorBubble: (() => void) | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initTextView(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.textViewStyle,
    defStyleRes = 0,
  ): this {
    this.initView(context, attrs, defStyleAttr, defStyleRes);
    this.textPaint.density = context.getResources().getDisplayMetrics().density;
    this.textPaint.setTextSize(15);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    const appearance = styled.resourceId('textAppearance', 0);
    this.applyAppearance(
      styled,
      appearance === 0 ? styled : styledAttributes(context, null, 0, appearance),
    );
    applyTextAttributes(this, styled);
    this.applyAutoSize(styled);
    const type = this.inputKeyListener
      ? BufferType.EDITABLE
      : BUFFER_TYPES[styled.int('bufferType', this.bufferType.ordinal())];
    this.setTextAs(styled.text('text'), type ?? BufferType.NORMAL);
    return this;
  }

  @api('()Z') getDefaultEditable(): boolean {
    return false;
  }
  @api('()Landroid/text/method/MovementMethod;') getDefaultMovementMethod(): MovementMethod | null {
    return null;
  }
  @api('()Z') getFreezesText(): boolean {
    return this.freezesText;
  }
  @api('(Z)V') setFreezesText(freezes: boolean): void {
    this.freezesText = freezes;
  }

  override onSaveInstanceState(): Parcelable | null {
    const superState = super.onSaveInstanceState();
    if (!this.getFreezesText() && this.getSelectionEnd() < 0) return superState;
    return Object.assign(new TextState().initBaseSavedState(superState), {
      start: this.getSelectionStart(),
      end: this.getSelectionEnd(),
      text:
        this.getFreezesText() || this.inputKeyListener
          ? TextUtils.stringOrSpannedString(this.storedText)
          : null,
      error: this.errorText,
    });
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    if (!(state instanceof TextState)) return super.onRestoreInstanceState(state);
    super.onRestoreInstanceState(state.getSuperState());
    if (state.text !== null) this.setText(state.text);
    if (state.start >= 0 && state.end >= 0) this.selectWithin(state.start, state.end);
    if (state.error !== null) this.setError(state.error);
  }

  @api('()Ljava/lang/CharSequence;') getError(): CharSequence | null {
    return this.errorText;
  }

  @api('(Ljava/lang/CharSequence;)V') setError(error: CharSequence | null): void {
    this.setErrorWithIcon(error, error === null ? null : new ErrorIcon(this.textPaint.density));
  }

  @api('setError(Ljava/lang/CharSequence;Landroid/graphics/drawable/Drawable;)V') setErrorWithIcon(
    error: CharSequence | null,
    icon: Drawable | null,
  ): void {
    this.errorText = TextUtils.stringOrSpannedString(error);
    this.errorsSet++;
    this.showErrorIcon(icon);
    this.refreshErrorBubble();
  }

  editByUser(edit: () => boolean): boolean {
    const { errorsSet } = this;
    const edited = edit();
    // An error that a watcher set for this very edit stays.
    if (edited && this.errorText !== null && errorsSet === this.errorsSet)
      this.setErrorWithIcon(null, null);
    return edited;
  }

  override onFocusChanged(focused: boolean, direction: number, previous: Rect | null): void {
    super.onFocusChanged(focused, direction, previous);
    if (this.errorText !== null) this.refreshErrorBubble();
  }

  override onLayout(
    changed: boolean,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void {
    super.onLayout(changed, left, top, right, bottom);
    if (changed && this.errorText !== null) this.refreshErrorBubble();
  }

  override onDetachedFromWindow(): void {
    super.onDetachedFromWindow();
    this.hideErrorBubble?.();
    this.hideErrorBubble = null;
  }

  /** A password stays hidden, and an empty field reads as its hint, as they do to Android's tools. */
  override inspectedText(): string {
    const text = plainText(this.hidesText() ? this.shownText : this.storedText);
    return text === '' && this.hintText !== null ? plainText(this.hintText) : text;
  }

  override inspectedField(): { hint: string | null; password: boolean } {
    const hint = this.hintText === null ? null : plainText(this.hintText);
    return { hint, password: this.hidesText() };
  }

  /** The SDK lists this on TextView a level before View. */
  @api('(IIII)V', { since: 16 }) override setPaddingRelative(
    start: number,
    top: number,
    end: number,
    bottom: number,
  ): void {
    super.setPaddingRelative(start, top, end, bottom);
  }

  /** The bubble is placed after the layout that is under way, by which time the field has its place. */
  private refreshErrorBubble(): void {
    this.getHandler()?.schedule(() => {
      this.hideErrorBubble?.();
      const shows = this.errorText !== null && this.isFocused() && this.getWindowToken() !== null;
      this.hideErrorBubble = shows
        ? showErrorBubble(
            this,
            new TextView().initTextView(this.getContext()),
            this.errorText ?? '',
          )
        : null;
    });
  }

  @api('()Landroid/text/TextDirectionHeuristic;', { since: 29 })
  getTextDirectionHeuristic(): TextDirectionHeuristic {
    return heuristicFor(this.getTextDirection(), this.getLayoutDirection());
  }

  @api('()Landroid/text/PrecomputedText$Params;', { since: 28 })
  getTextMetricsParams(): TextMetricsParams {
    const paint = new TextPaint();
    paint.set(this.textPaint);
    return new TextMetricsParams(
      paint,
      this.getTextDirectionHeuristic(),
      this.getBreakStrategy(),
      this.getHyphenationFrequency(),
    );
  }

  @api('setLineHeight(IF)V', { since: 34 }) setLineHeightInUnits(
    unit: number,
    height: number,
  ): void {
    this.setLineHeight(
      Math.round(TypedValue.applyDimension(unit, height, this.getResources().getDisplayMetrics())),
    );
  }

  override onDragEvent(event: DragEvent): boolean {
    return takeDragEvent(this, event);
  }

  @api('()Landroid/os/LocaleList;', { since: 24 }) getImeHintLocales(): LocaleList | null {
    return this.hintLocales ?? null;
  }

  @api('(Landroid/os/LocaleList;)V', { since: 24 }) setImeHintLocales(
    locales: LocaleList | null,
  ): void {
    this.hintLocales = locales;
  }

  @api('()Z', { since: 14 }) isSuggestionsEnabled(): boolean {
    const type = this.getInputType();
    return (type & 0x8000f) === 1 && SUGGESTING_VARIATIONS.includes(type & 0xff0);
  }

  @api('(Ljava/lang/String;Landroid/os/Bundle;)Z', { since: 3 }) onPrivateIMECommand(
    _action: string,
    _data: unknown,
  ): boolean {
    return false;
  }
}
