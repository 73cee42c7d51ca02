import { Typeface } from '@android/graphics/Typeface';
import {
  isHiddenPassword,
  isMultiLine,
  isTextClass,
  isVisiblePassword,
  TYPE_CLASS_DATETIME,
  TYPE_CLASS_NUMBER,
  TYPE_CLASS_PHONE,
  TYPE_CLASS_TEXT,
  TYPE_DATETIME_VARIATION_DATE,
  TYPE_DATETIME_VARIATION_TIME,
  TYPE_MASK_CLASS,
  TYPE_MASK_VARIATION,
  TYPE_NULL,
  TYPE_NUMBER_FLAG_DECIMAL,
  TYPE_NUMBER_FLAG_SIGNED,
  TYPE_TEXT_FLAG_MULTI_LINE,
} from '@android/text/InputType';
import { SpannableString } from '@android/text/SpannableString';
import { ArrowKeyMovementMethod } from '@android/text/method/ArrowKeyMovementMethod';
import type { KeyListener } from '@android/text/method/KeyListener';
import type { MovementMethod } from '@android/text/method/MovementMethod';
import {
  DateKeyListener,
  DateTimeKeyListener,
  DialerKeyListener,
  DigitsKeyListener,
  TimeKeyListener,
} from '@android/text/method/number-listeners';
import { TextKeyListener } from '@android/text/method/TextKeyListener';
import {
  PasswordTransformationMethod,
  SingleLineTransformationMethod,
} from '@android/text/method/transformations';
import { styleOf } from '@android/text/style/font-spans';
import {
  EditorInfo,
  IME_ACTION_DONE,
  IME_ACTION_NEXT,
  IME_ACTION_PREVIOUS,
  IME_FLAG_NO_ENTER_ACTION,
  IME_MASK_ACTION,
} from '@android/view/inputmethod/EditorInfo';
import { ExtractedText, ExtractedTextRequest } from '@android/view/inputmethod/ExtractedText';
import type { InputConnection } from '@android/view/inputmethod/InputConnection';
import { KeyEvent } from '@android/view/KeyEvent';
import { View } from '@android/view/View';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, javaInterface, javaPart, stringOf } from '@vm';
import type { TextView } from '../TextView';
import { TextViewConnection } from './TextViewConnection';
import { BufferType } from './TextViewContent';
import { UNLIMITED } from './TextViewLimits';
import { TextViewScrolling } from './TextViewScrolling';

export interface OnEditorActionListener {
  onEditorAction(view: TextView, action: number, event: KeyEvent | null): boolean;
}
export const OnEditorActionListener = javaInterface<OnEditorActionListener>(
  'android.widget.TextView$OnEditorActionListener',
  { since: 3, methods: { onEditorAction: '(Landroid/widget/TextView;ILandroid/view/KeyEvent;)Z' } },
);

function keyListenerFor(type: number): KeyListener {
  switch (type & TYPE_MASK_CLASS) {
    case TYPE_CLASS_NUMBER:
      return DigitsKeyListener.getInstance(
        (type & TYPE_NUMBER_FLAG_SIGNED) !== 0,
        (type & TYPE_NUMBER_FLAG_DECIMAL) !== 0,
      );
    case TYPE_CLASS_PHONE:
      return new DialerKeyListener();
    case TYPE_CLASS_DATETIME:
      if ((type & TYPE_MASK_VARIATION) === TYPE_DATETIME_VARIATION_DATE)
        return new DateKeyListener();
      return (type & TYPE_MASK_VARIATION) === TYPE_DATETIME_VARIATION_TIME
        ? new TimeKeyListener()
        : new DateTimeKeyListener();
    default:
      return new TextKeyListener(
        type === TYPE_NULL
          ? TYPE_CLASS_TEXT
          : type & ~(TYPE_MASK_VARIATION | TYPE_TEXT_FLAG_MULTI_LINE),
      );
  }
}

/** What a text view takes as input, and what it tells an input method. */
@javaPart('android.widget.TextView')
export abstract class TextViewInput extends TextViewScrolling {
  private inputKind = TYPE_NULL;
  private hasOneLine = false;
  private selectable = false;
  private readonly ime = {
    options: 0,
    actionId: 0,
    actionLabel: null as CharSequence | null,
    privateOptions: null as string | null,
    showsOnFocus: true,
  };
  protected editorActionListener: OnEditorActionListener | null = null;

  @api('()Landroid/text/method/KeyListener;') getKeyListener(): KeyListener | null {
    return this.inputKeyListener;
  }

  @api('(Landroid/text/method/KeyListener;)V') setKeyListener(listener: KeyListener | null): void {
    this.useKeyListener(listener);
    this.matchFocusToMethods();
    this.inputKind = listener?.getInputType() ?? TYPE_NULL;
    this.markLineMode();
  }

  @api('()Landroid/text/method/MovementMethod;') getMovementMethod(): MovementMethod | null {
    return this.movement;
  }

  @api('(Landroid/text/method/MovementMethod;)V') setMovementMethod(
    movement: MovementMethod | null,
  ): void {
    if (movement === this.movement) return;
    this.movement = movement;
    if (movement && !this.spannableText) this.store(this.storedText, this.bufferType);
    this.matchFocusToMethods();
  }

  @api('()I', { since: 3 }) getInputType(): number {
    return this.inputKind;
  }
  @api('(I)V', { since: 3 }) setRawInputType(type: number): void {
    this.inputKind = type;
  }

  @api('(I)V', { since: 3 }) setInputType(type: number): void {
    const wasPassword = isHiddenPassword(this.inputKind) || isVisiblePassword(this.inputKind);
    this.inputKind = type;
    this.useKeyListener(keyListenerFor(type));
    this.matchFocusToMethods();
    if (this.hasOneLine === isMultiLine(type)) this.applyLineMode(!isMultiLine(type));
    if (isHiddenPassword(type))
      this.setTransformationMethod(PasswordTransformationMethod.getInstance());
    else if (this.hidesText())
      this.setTransformationMethod(
        this.hasOneLine ? SingleLineTransformationMethod.getInstance() : null,
      );
    if (isHiddenPassword(type) || isVisiblePassword(type))
      this.setStyledTypeface(Typeface.MONOSPACE, styleOf(this.textPaint));
    else if (wasPassword) this.setStyledTypeface(null, styleOf(this.textPaint));
  }

  @api('()Z', { since: 29, hidden: true }) isSingleLine(): boolean {
    return this.hasOneLine;
  }

  @api('()V') @api('(Z)V') setSingleLine(singleLine = true): void {
    this.applyLineMode(singleLine);
    this.markLineMode();
  }

  @api('()Z', { since: 11 }) isTextSelectable(): boolean {
    return this.selectable;
  }

  @api('(Z)V', { since: 11 }) setTextIsSelectable(selectable: boolean): void {
    if (selectable === this.selectable) return;
    this.selectable = selectable;
    this.setFocusableInTouchMode(selectable);
    this.setMovementMethod(selectable ? ArrowKeyMovementMethod.getInstance() : null);
    this.store(this.storedText, selectable ? BufferType.SPANNABLE : BufferType.NORMAL);
  }

  @api('()I', { since: 3 }) getImeOptions(): number {
    return this.ime.options;
  }
  @api('(I)V', { since: 3 }) setImeOptions(options: number): void {
    this.ime.options = options;
  }
  @api('()I', { since: 3 }) getImeActionId(): number {
    return this.ime.actionId;
  }
  @api('()Ljava/lang/CharSequence;', { since: 3 }) getImeActionLabel(): CharSequence | null {
    return this.ime.actionLabel;
  }
  @api('(Ljava/lang/CharSequence;I)V', { since: 3 }) setImeActionLabel(
    actionLabel: CharSequence | null,
    actionId: number,
  ): void {
    Object.assign(this.ime, { actionLabel, actionId });
  }
  @api('()Ljava/lang/String;', { since: 3 }) getPrivateImeOptions(): string | null {
    return this.ime.privateOptions;
  }
  @api('(Ljava/lang/String;)V', { since: 3 }) setPrivateImeOptions(options: string | null): void {
    this.ime.privateOptions = options;
  }
  @api('()Z', { since: 21 }) getShowSoftInputOnFocus(): boolean {
    return this.ime.showsOnFocus;
  }
  @api('(Z)V', { since: 21 }) setShowSoftInputOnFocus(shows: boolean): void {
    this.ime.showsOnFocus = shows;
  }
  @api('(Landroid/widget/TextView$OnEditorActionListener;)V', { since: 3 })
  setOnEditorActionListener(listener: OnEditorActionListener | null): void {
    this.editorActionListener = listener;
  }
  @api('()Z', { since: 3 }) isInputMethodTarget(): boolean {
    return this.isFocused() && this.onCheckIsTextEditor();
  }

  /** Each edit is shown and reported as it is made, so a batch has only its callbacks. */
  @api('()V', { since: 3 }) beginBatchEdit(): void {
    this.onBeginBatchEdit();
  }
  @api('()V', { since: 3 }) endBatchEdit(): void {
    this.onEndBatchEdit();
  }
  @api('()V', { since: 3 }) onBeginBatchEdit(): void {}
  @api('()V', { since: 3 }) onEndBatchEdit(): void {}

  @api(
    '(Landroid/view/inputmethod/ExtractedTextRequest;Landroid/view/inputmethod/ExtractedText;)Z',
    { since: 3 },
  )
  extractText(request: ExtractedTextRequest, out: ExtractedText): boolean {
    const text = this.getText();
    const styled = request.flags & ExtractedTextRequest.WITH_STYLES;
    out.text = styled ? new SpannableString().initSpannableString(text) : stringOf(text);
    out.hint = this.getHint();
    out.startOffset = 0;
    out.partialStartOffset = out.partialEndOffset = -1;
    out.selectionStart = this.getSelectionStart();
    out.selectionEnd = this.getSelectionEnd();
    out.flags = this.isSingleLine() ? ExtractedText.FLAG_SINGLE_LINE : 0;
    return true;
  }

  @api('()V', { since: 3 }) clearComposingText(): void {
    new TextViewConnection(this.textView).finishComposingText();
  }

  @api('(I)V', { since: 3 }) onEditorAction(action: number): void {
    if (
      this.editorActionListener?.onEditorAction(this.textView, action, null) ||
      action === IME_ACTION_DONE
    )
      return;
    if (action === IME_ACTION_NEXT || action === IME_ACTION_PREVIOUS) {
      const direction = action === IME_ACTION_NEXT ? View.FOCUS_FORWARD : View.FOCUS_BACKWARD;
      this.focusSearch(direction)?.requestFocusFrom(direction, null);
      return;
    }
    for (const stroke of [KeyEvent.ACTION_DOWN, KeyEvent.ACTION_UP])
      this.dispatchKeyEvent(new KeyEvent().initKeyEvent(stroke, KeyEvent.KEYCODE_ENTER));
  }

  override onCheckIsTextEditor(): boolean {
    return this.inputKind !== TYPE_NULL;
  }

  override onCreateInputConnection(info: EditorInfo): InputConnection | null {
    if (!this.onCheckIsTextEditor() || !this.isEnabled() || !this.getEditableText()) return null;
    let { options } = this.ime;
    if ((options & IME_MASK_ACTION) === 0)
      options |= this.focusSearch(View.FOCUS_DOWN) ? IME_ACTION_NEXT : IME_ACTION_DONE;
    info.inputType = this.inputKind;
    info.imeOptions = options | (isMultiLine(this.inputKind) ? IME_FLAG_NO_ENTER_ACTION : 0);
    info.privateImeOptions = this.ime.privateOptions;
    info.actionLabel = this.ime.actionLabel;
    info.actionId = this.ime.actionId;
    info.hintText = this.hintText;
    info.initialSelStart = this.getSelectionStart();
    info.initialSelEnd = this.getSelectionEnd();
    return new TextViewConnection(this.textView);
  }

  /** Types as an input method would: a newline is the field's action, unless it holds lines. */
  override commitTypedText(text: string): boolean {
    const info = new EditorInfo();
    const connection = this.onCreateInputConnection(info);
    if (!connection) return false;
    (info.imeOptions & IME_FLAG_NO_ENTER_ACTION ? [text] : text.split('\n')).forEach(
      (line, index) => {
        if (index > 0)
          connection.performEditorAction(info.actionId || info.imeOptions & IME_MASK_ACTION);
        const focused = this.getRootView().findFocus();
        if (focused && focused !== this) focused.commitTypedText(line);
        else for (const character of line) connection.commitText(character, 1);
      },
    );
    return true;
  }

  protected hidesText(): boolean {
    return this.textTransformation instanceof PasswordTransformationMethod;
  }

  protected useKeyListener(listener: KeyListener | null): void {
    this.inputKeyListener = listener;
    if (listener && !this.getEditableText()) this.store(this.storedText, this.bufferType);
    this.passFilters();
  }

  private applyLineMode(singleLine: boolean): void {
    this.hasOneLine = singleLine;
    if (singleLine) this.setLines(1);
    else this.setMaxLines(UNLIMITED);
    this.setHorizontallyScrolling(singleLine);
    this.setTransformationMethod(singleLine ? SingleLineTransformationMethod.getInstance() : null);
  }

  private markLineMode(): void {
    if (isTextClass(this.inputKind))
      this.inputKind =
        (this.inputKind & ~TYPE_TEXT_FLAG_MULTI_LINE) |
        (this.hasOneLine ? 0 : TYPE_TEXT_FLAG_MULTI_LINE);
  }

  private matchFocusToMethods(): void {
    const takesInput = this.movement !== null || this.inputKeyListener !== null;
    this.setFocusable(takesInput);
    this.setClickable(takesInput);
    this.setLongClickable(takesInput);
  }
}
