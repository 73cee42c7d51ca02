import { ChangeWatcher } from '@android/text/ChangeWatcher';
import { textOfChars } from '@android/text/characters';
import { Editable } from '@android/text/Editable';
import { InputFilter } from '@android/text/InputFilter';
import type { KeyListener } from '@android/text/method/KeyListener';
import { LinkMovementMethod } from '@android/text/method/LinkMovementMethod';
import type { MovementMethod } from '@android/text/method/MovementMethod';
import {
  AllCapsTransformationMethod,
  type TransformationMethod,
} from '@android/text/method/transformations';
import { Selection } from '@android/text/Selection';
import { Spannable } from '@android/text/Spannable';
import { SpannableFactory } from '@android/text/SpannableString';
import { EditableFactory } from '@android/text/SpannableStringBuilder';
import { SpannedString } from '@android/text/SpannedString';
import { findSpans } from '@android/text/SpannedText';
import { UpdateAppearance, CharacterStyle } from '@android/text/style/CharacterStyle';
import { ParagraphStyle } from '@android/text/style/paragraph-styles';
import { URLSpan } from '@android/text/style/URLSpan';
import { TextUtils } from '@android/text/TextUtils';
import type { TextWatcher } from '@android/text/TextWatcher';
import { Linkify } from '@android/text/util/Linkify';
import { lengthOf, type CharSequence } from '@java/lang/CharSequence';
import { Enum } from '@java/lang/Enum';
import { IllegalArgumentException, IndexOutOfBoundsException } from '@java/lang/exceptions';
import { api, field, java, javaPart, type Reference, stringOf } from '@vm';
import type { TextView } from '../TextView';
import { TextViewDrawables } from './TextViewDrawables';
import { accessibility } from '@android/view/accessibility/channel';
import { sendSelectionChange, sendTextChange } from '@android/view/accessibility/view-events';
import { spelling } from '@android/view/textservice/spelling-service';
import { checkSpellingSoon } from './spell-checking';

@java('android.widget.TextView$BufferType')
export class BufferType extends Enum {
  @field('Landroid/widget/TextView$BufferType;') static readonly NORMAL = new BufferType().initEnum(
    'NORMAL',
    0,
  );
  @field('Landroid/widget/TextView$BufferType;') static readonly SPANNABLE =
    new BufferType().initEnum('SPANNABLE', 1);
  @field('Landroid/widget/TextView$BufferType;') static readonly EDITABLE =
    new BufferType().initEnum('EDITABLE', 2);
}

/** A text view's text and hint, and those who watch, filter and transform the text. */
@javaPart('android.widget.TextView')
export abstract class TextViewContent extends TextViewDrawables {
  protected storedText: CharSequence = '';
  /** The text after its transformation. */
  protected shownText: CharSequence = '';
  protected hintText: CharSequence | null = null;
  protected bufferType = BufferType.NORMAL;
  protected inputKeyListener: KeyListener | null = null;
  protected movement: MovementMethod | null = null;
  protected textTransformation: TransformationMethod | null = null;
  private textWatchers: readonly TextWatcher[] = [];
  private inputFilters: InputFilter[] = [];
  private changeWatcher: ChangeWatcher | null = null;
  private editableFactory = EditableFactory.getInstance();
  private spannableFactory = SpannableFactory.getInstance();
  private autoLinkMask = 0;
  private linksClickable = true;
  private reportedSelection = [-1, -1];
  /** Kept only for accessibility services. */
  private textBeforeChange = '';

  /** The layers make up one class, which other classes know by its name. */
  protected get textView(): TextView {
    return this as unknown as TextView;
  }

  /** The cursor must be shown, and scrolled to. */
  protected abstract cursorMoved(): void;

  abstract setMovementMethod(movement: MovementMethod | null): void;

  @api('()Ljava/lang/CharSequence;') getText(): CharSequence {
    return this.storedText;
  }
  @api('()Landroid/text/Editable;', { since: 3 }) getEditableText(): Editable | null {
    return typeof this.storedText !== 'string' && Editable.is(this.storedText)
      ? this.storedText
      : null;
  }
  @api('()I') length(): number {
    return lengthOf(this.storedText);
  }

  @api('(Ljava/lang/CharSequence;)V') setText(text: CharSequence | null): void {
    this.setTextAs(text, this.bufferType);
  }

  @api('setText(I)V')
  @api('setText(ILandroid/widget/TextView$BufferType;)V')
  setTextResource(id: number, type = this.bufferType): void {
    this.setTextAs(this.getResources().getText(id), type);
  }

  @api('setText([CII)V') setTextChars(chars: Uint16Array, start: number, count: number): void {
    if (start < 0 || count < 0 || start + count > chars.length)
      throw new IndexOutOfBoundsException(`${start}, ${count}`);
    this.setText(textOfChars(chars, start, count));
  }

  @api('setText(Ljava/lang/CharSequence;Landroid/widget/TextView$BufferType;)V')
  setTextAs(given: CharSequence | null, type: BufferType): void {
    let text = given ?? '';
    for (const filter of this.inputFilters)
      text = filter.filter(text, 0, lengthOf(text), new SpannedString(), 0, 0) ?? text;
    const [old, before, after] = [this.storedText, lengthOf(this.storedText), lengthOf(text)];
    for (const watcher of this.textWatchers) watcher.beforeTextChanged(old, 0, before, after);
    if (accessibility.isOn) this.textBeforeChange = stringOf(old);
    this.store(text, type);
    this.tellTextChanged(this.storedText, 0, before, after);
    const editable = this.getEditableText();
    if (editable) for (const watcher of this.textWatchers) watcher.afterTextChanged(editable);
  }

  @api('(Ljava/lang/CharSequence;)V')
  @api('(Ljava/lang/CharSequence;Landroid/widget/TextView$BufferType;)V')
  setTextKeepState(text: CharSequence | null, type = this.bufferType): void {
    const [start, end] = [this.getSelectionStart(), this.getSelectionEnd()];
    this.setTextAs(text, type);
    if (start >= 0 || end >= 0) this.selectWithin(start, end);
  }

  @api('(Ljava/lang/CharSequence;)V') append(text: CharSequence): void {
    this.appendRange(text, 0, lengthOf(text));
  }

  @api('append(Ljava/lang/CharSequence;II)V') appendRange(
    text: CharSequence,
    start: number,
    end: number,
  ): void {
    if (!this.getEditableText()) this.setTextAs(this.storedText, BufferType.EDITABLE);
    const editable = this.getEditableText()?.appendRange(text, start, end);
    if (editable) this.addAutoLinks(editable);
  }

  @api('()Ljava/lang/CharSequence;') getHint(): CharSequence | null {
    return this.hintText;
  }

  @api('(Ljava/lang/CharSequence;)V') @api('(I)V') setHint(
    hint: CharSequence | number | null,
  ): void {
    this.hintText = TextUtils.stringOrSpannedString(
      typeof hint === 'number' ? this.getResources().getText(hint) : hint,
    );
    this.reflowText();
  }

  @api('(Landroid/text/TextWatcher;)V') addTextChangedListener(watcher: TextWatcher): void {
    this.textWatchers = [...this.textWatchers, watcher];
  }

  @api('(Landroid/text/TextWatcher;)V') removeTextChangedListener(watcher: TextWatcher): void {
    const index = this.textWatchers.indexOf(watcher);
    this.textWatchers = this.textWatchers.filter((_, position) => position !== index);
  }

  @api('(Ljava/lang/CharSequence;III)V') onTextChanged(
    _text: CharSequence,
    _start: number,
    _before: number,
    _after: number,
  ): void {}
  @api('(II)V', { since: 3 }) onSelectionChanged(_start: number, _end: number): void {}

  @api('()[Landroid/text/InputFilter;') getFilters(): InputFilter[] {
    return this.inputFilters;
  }

  @api('([Landroid/text/InputFilter;)V') setFilters(filters: InputFilter[] | null): void {
    if (filters === null) throw new IllegalArgumentException();
    this.inputFilters = filters;
    this.passFilters();
  }

  @api('(Landroid/text/Editable$Factory;)V') setEditableFactory(factory: EditableFactory): void {
    this.editableFactory = factory;
    this.setText(this.storedText);
  }

  @api('(Landroid/text/Spannable$Factory;)V') setSpannableFactory(factory: SpannableFactory): void {
    this.spannableFactory = factory;
    this.setText(this.storedText);
  }

  @api('()Landroid/text/method/TransformationMethod;')
  getTransformationMethod(): TransformationMethod | null {
    return this.textTransformation;
  }

  @api('(Landroid/text/method/TransformationMethod;)V') setTransformationMethod(
    method: TransformationMethod | null,
  ): void {
    if (method === this.textTransformation) return;
    this.textTransformation = method;
    this.transformText();
  }

  @api('()Z', { since: 28 }) isAllCaps(): boolean {
    return this.textTransformation instanceof AllCapsTransformationMethod;
  }

  @api('(Z)V', { since: 14 }) setAllCaps(allCaps: boolean): void {
    this.setTransformationMethod(allCaps ? new AllCapsTransformationMethod() : null);
  }

  @api('()I') getAutoLinkMask(): number {
    return this.autoLinkMask;
  }
  @api('(I)V') setAutoLinkMask(mask: number): void {
    this.autoLinkMask = mask;
  }
  @api('()Z') getLinksClickable(): boolean {
    return this.linksClickable;
  }
  @api('(Z)V') setLinksClickable(clickable: boolean): void {
    this.linksClickable = clickable;
  }
  @api('()[Landroid/text/style/URLSpan;') getUrls(): URLSpan[] {
    return findSpans(this.storedText, URLSpan).map(({ span }) => span);
  }

  @api('()I') getSelectionStart(): number {
    return Selection.getSelectionStart(this.storedText);
  }
  @api('()I') getSelectionEnd(): number {
    return Selection.getSelectionEnd(this.storedText);
  }
  @api('()Z') hasSelection(): boolean {
    return this.getSelectionStart() >= 0 && this.getSelectionStart() !== this.getSelectionEnd();
  }

  protected get spannableText(): Spannable | null {
    return typeof this.storedText !== 'string' && Spannable.is(this.storedText)
      ? this.storedText
      : null;
  }

  protected selectWithin(start: number, end: number): void {
    const clamp = (offset: number) => Math.max(0, Math.min(offset, this.length()));
    if (this.spannableText) Selection.setSelection(this.spannableText, clamp(start), clamp(end));
  }

  /** Holds a text in the kind of buffer that the view's settings call for. Watchers are not told. */
  protected store(given: CharSequence, type: BufferType): void {
    if (this.changeWatcher) this.spannableText?.removeSpan(this.changeWatcher);
    this.bufferType = type;
    let text: CharSequence;
    if (type === BufferType.EDITABLE || this.inputKeyListener || this.textWatchers.length > 0)
      text = this.editableFactory.newEditable(given);
    else if (type === BufferType.SPANNABLE || this.movement || this.autoLinkMask !== 0)
      text = this.spannableFactory.newSpannable(given);
    else text = TextUtils.stringOrSpannedString(given) ?? '';
    this.storedText = text;
    this.transformText();
    const spannable = this.spannableText;
    if (!spannable) return;
    this.passFilters();
    this.reportedSelection = [-1, -1];
    (this.changeWatcher ??= this.newChangeWatcher()).watch(spannable);
    this.movement?.initialize(this.textView, spannable);
    this.addAutoLinks(spannable);
  }

  /** A key listener that is also a filter comes after the app's filters. */
  protected passFilters(): void {
    const listener = this.inputKeyListener;
    this.getEditableText()?.setFilters(
      InputFilter.is(listener) ? [...this.inputFilters, listener] : this.inputFilters,
    );
  }

  private addAutoLinks(text: Spannable): void {
    const hasLinks = Linkify.addLinks(text, this.autoLinkMask);
    if (hasLinks && this.linksClickable && !this.movement?.canSelectArbitrarily())
      this.setMovementMethod(LinkMovementMethod.getInstance());
  }

  private transformText(): void {
    const text = this.storedText;
    const isIgnored = this.isAllCaps() && this.inputKeyListener !== null;
    this.shownText =
      this.textTransformation && !isIgnored
        ? (this.textTransformation.getTransformation(text, this) ?? '')
        : text;
    this.reflowText();
  }

  private tellTextChanged(text: CharSequence, start: number, before: number, after: number): void {
    for (const watcher of this.textWatchers) watcher.onTextChanged(text, start, before, after);
    this.onTextChanged(text, start, before, after);
    if (spelling.open) checkSpellingSoon(this.textView);
    if (accessibility.isOn && this.viewRoot)
      sendTextChange(this.textView, this.textBeforeChange, start, before, after);
  }

  private newChangeWatcher(): ChangeWatcher {
    return new ChangeWatcher({
      beforeTextChanged: (...change) => {
        if (accessibility.isOn) this.textBeforeChange = stringOf(change[0]);
        this.textWatchers.forEach((watcher) => watcher.beforeTextChanged(...change));
      },
      onTextChanged: (...change) => {
        this.transformText();
        this.cursorMoved();
        this.tellTextChanged(...change);
      },
      afterTextChanged: (text) =>
        this.textWatchers.forEach((watcher) => watcher.afterTextChanged(text)),
      spanChanged: (span) => this.spanChanged(span),
    });
  }

  private spanChanged(span: Reference): void {
    if (span instanceof CharacterStyle || UpdateAppearance.is(span) || ParagraphStyle.is(span))
      return this.transformText();
    if (span !== Selection.SELECTION_START && span !== Selection.SELECTION_END) return;
    this.cursorMoved();
    const [start, end] = [this.getSelectionStart(), this.getSelectionEnd()];
    if (
      start < 0 ||
      end < 0 ||
      (start === this.reportedSelection[0] && end === this.reportedSelection[1])
    )
      return;
    this.reportedSelection = [start, end];
    this.onSelectionChanged(start, end);
    if (accessibility.isOn && this.viewRoot) sendSelectionChange(this.textView);
  }
}
