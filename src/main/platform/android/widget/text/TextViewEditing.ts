import { ClipData } from '@android/content/ClipData';
import { clipboard } from '@android/content/ClipboardManager';
import type { Rect } from '@android/graphics/Rect';
import { R } from '@android/R';
import { plainText, wordAround } from '@android/text/characters';
import { isMultiLine, isTextClass, TYPE_MASK_VARIATION } from '@android/text/InputType';
import { replaceSelection } from '@android/text/method/KeyListener';
import { isDragging } from '@android/text/method/ScrollingMovementMethod';
import { selectedRange, Selection } from '@android/text/Selection';
import { TextUtils } from '@android/text/TextUtils';
import { IME_MASK_ACTION } from '@android/view/inputmethod/EditorInfo';
import { KeyEvent } from '@android/view/KeyEvent';
import { MotionEvent } from '@android/view/MotionEvent';
import { View } from '@android/view/View';
import { ViewConfiguration } from '@android/view/ViewConfiguration';
import { enterCarriesEditorAction } from '@rules/text';
import { api, javaPart } from '@vm';
import { TextViewInput } from './TextViewInput';
import { offerSuggestions } from './spell-checking';

const SHORTCUTS = new Map([
  [KeyEvent.KEYCODE_A, R.id.selectAll],
  [KeyEvent.KEYCODE_C, R.id.copy],
  [KeyEvent.KEYCODE_V, R.id.paste],
  [KeyEvent.KEYCODE_X, R.id.cut],
]);
/** An e-mail address and an e-mail subject. */
const ONE_LINE_VARIATIONS = [0x20, 0x30];

const isEnter = (keyCode: number) =>
  keyCode === KeyEvent.KEYCODE_ENTER || keyCode === KeyEvent.KEYCODE_NUMPAD_ENTER;

/** Keys, touches, focus and the clipboard, as they edit a text view's text and move its cursor. */
@javaPart('android.widget.TextView')
export abstract class TextViewEditing extends TextViewInput {
  private selectsAllOnFocus = false;
  private enterWasTaken = false;
  private lastTap: { time: bigint; offset: number } | null = null;
  private touchedOffset = -1;
  private touchGaveFocus = false;
  /** The word that a long press selected, while the finger that may widen it is down. */
  private pressedWord: [start: number, end: number] | null = null;

  /** Runs an edit that comes from the keyboard, which takes away the error that the view had. */
  abstract editByUser(edit: () => boolean): boolean;

  @api('(Z)V') setSelectAllOnFocus(selectsAll: boolean): void {
    this.selectsAllOnFocus = selectsAll;
  }
  @api('()Z', { since: 3 }) didTouchFocusSelect(): boolean {
    return this.selectsAllOnFocus && this.touchGaveFocus;
  }

  override onKeyDown(keyCode: number, event: KeyEvent): boolean {
    return (
      (this.isEnabled() && this.takeKeyDown(keyCode, event)) || super.onKeyDown(keyCode, event)
    );
  }

  override onKeyUp(keyCode: number, event: KeyEvent): boolean {
    return (this.isEnabled() && this.takeKeyUp(keyCode, event)) || super.onKeyUp(keyCode, event);
  }

  override onKeyMultiple(keyCode: number, count: number, event: KeyEvent): boolean {
    const [text, listener] = [this.getEditableText(), this.inputKeyListener];
    return (
      (text !== null && listener !== null && listener.onKeyOther(this, text, event)) ||
      super.onKeyMultiple(keyCode, count, event)
    );
  }

  @api('(I)Z', { since: 3 }) onTextContextMenuItem(id: number): boolean {
    const text = this.spannableText;
    if (!text) return false;
    const editable = this.inputKeyListener ? this.getEditableText() : null;
    const [start, end] = selectedRange(text);
    if (id === R.id.selectAll) Selection.selectAll(text);
    else if (id === R.id.paste || id === R.id.pasteAsPlainText) {
      const pasted = clipboard.text(this.getContext());
      if (editable && pasted !== null)
        replaceSelection(editable, id === R.id.paste ? pasted : plainText(pasted));
    } else if (id !== R.id.copy && id !== R.id.cut) return false;
    else if (start < end && !this.hidesText()) {
      clipboard.set(
        ClipData.newPlainText(null, TextUtils.stringOrSpannedString(text.subSequence(start, end))),
      );
      if (id === R.id.cut) editable?.delete(start, end);
    }
    return true;
  }

  override onTouchEvent(event: MotionEvent): boolean {
    const action = event.getActionMasked();
    const wasFocused = this.isFocused();
    const handled = super.onTouchEvent(event);
    const text = this.spannableText;
    if (!text || !this.movement || !this.isEnabled() || !this.getLayout()) return handled;
    const offset = this.getOffsetForPosition(event.getX(), event.getY());
    if (action === MotionEvent.ACTION_DOWN) [this.touchedOffset, this.pressedWord] = [offset, null];
    if (this.pressedWord) {
      const [start, end] = this.pressedWord;
      if (offset < start) this.selectWithin(end, offset);
      else this.selectWithin(start, Math.max(end, offset));
      return true;
    }
    const isTap = action === MotionEvent.ACTION_UP && !isDragging(this.textView);
    if (action === MotionEvent.ACTION_UP) this.touchGaveFocus = !wasFocused && this.isFocused();
    const moved = this.movement.onTouchEvent(this.textView, text, event);
    if (isTap && this.isFocused() && this.movement.canSelectArbitrarily())
      this.placeCursor(offset, event);
    return moved || handled;
  }

  override onGenericMotionEvent(event: MotionEvent): boolean {
    const text = this.spannableText;
    return (
      (text !== null && this.movement?.onGenericMotionEvent(this.textView, text, event)) ||
      super.onGenericMotionEvent(event)
    );
  }

  /** False where the text cannot be selected. */
  protected selectPressedWord(): boolean {
    if (!this.movement?.canSelectArbitrarily() || this.touchedOffset < 0 || !this.requestFocus())
      return false;
    this.pressedWord = this.selectWord(this.touchedOffset);
    this.getParent()?.requestDisallowInterceptTouchEvent(true);
    return true;
  }

  override onFocusChanged(focused: boolean, direction: number, previous: Rect | null): void {
    const text = this.spannableText;
    if (text && focused) {
      if (this.selectsAllOnFocus) Selection.selectAll(text);
      else if (this.getSelectionEnd() <= 0 && !this.hasSelection())
        this.movement?.onTakeFocus(this.textView, text, direction);
    }
    if (text) this.cursorMoved();
    this.textTransformation?.onFocusChanged(this, this.storedText, focused, direction, previous);
    super.onFocusChanged(focused, direction, previous);
  }

  private placeCursor(offset: number, event: MotionEvent): void {
    const time = event.getEventTime();
    const { lastTap } = this;
    this.lastTap = { time, offset };
    if (this.didTouchFocusSelect() || event.getMetaState() & KeyEvent.META_SHIFT_ON) return;
    const isDouble =
      lastTap &&
      lastTap.offset === offset &&
      Number(event.getDownTime() - lastTap.time) < ViewConfiguration.getDoubleTapTimeout();
    if (isDouble) this.selectWord(offset);
    else this.selectWithin(offset, offset);
    if (!isDouble && this.inputKeyListener) offerSuggestions(this.textView, offset);
  }

  private selectWord(offset: number): [start: number, end: number] {
    const word: [number, number] = this.hidesText()
      ? [0, this.length()]
      : wordAround(plainText(this.storedText), offset);
    this.selectWithin(...word);
    return word;
  }

  private enterLeavesField(): boolean {
    const type = this.getInputType();
    if (!this.inputKeyListener) return false;
    return (
      this.isSingleLine() ||
      (isTextClass(type)
        ? ONE_LINE_VARIATIONS.includes(type & TYPE_MASK_VARIATION)
        : !isMultiLine(type))
    );
  }

  private offerEnter(event: KeyEvent): boolean {
    const action =
      this.isSingleLine() && enterCarriesEditorAction()
        ? this.getImeOptions() & IME_MASK_ACTION
        : 0;
    return this.editorActionListener?.onEditorAction(this.textView, action, event) ?? false;
  }

  private takeKeyDown(keyCode: number, event: KeyEvent): boolean {
    if (isEnter(keyCode) && event.hasNoModifiers()) {
      this.enterWasTaken = this.offerEnter(event);
      if (this.enterWasTaken) return true;
    }
    if (isEnter(keyCode) && this.enterLeavesField()) return !this.hasOnClickListeners();
    if (keyCode === KeyEvent.KEYCODE_TAB) return false;
    const text = this.spannableText;
    if (!text) return false;
    const shortcut =
      event.isCtrlPressed() && this.movement?.canSelectArbitrarily()
        ? SHORTCUTS.get(keyCode)
        : undefined;
    if (shortcut !== undefined) return this.editByUser(() => this.onTextContextMenuItem(shortcut));
    const [editable, listener] = [this.getEditableText(), this.inputKeyListener];
    if (
      editable &&
      listener &&
      this.editByUser(() => listener.onKeyDown(this, editable, keyCode, event))
    )
      return true;
    return this.movement?.onKeyDown(this.textView, text, keyCode, event) ?? false;
  }

  private takeKeyUp(keyCode: number, event: KeyEvent): boolean {
    if (isEnter(keyCode) && event.hasNoModifiers()) {
      const wasTaken = this.enterWasTaken;
      this.enterWasTaken = false;
      if (wasTaken && this.offerEnter(event)) return true;
      if (this.enterLeavesField() && !this.hasOnClickListeners()) {
        return this.focusSearch(View.FOCUS_DOWN)?.requestFocusFrom(View.FOCUS_DOWN, null) ?? false;
      }
    }
    const [text, editable] = [this.spannableText, this.getEditableText()];
    if (editable && this.inputKeyListener?.onKeyUp(this, editable, keyCode, event)) return true;
    return text !== null && (this.movement?.onKeyUp(this.textView, text, keyCode, event) ?? false);
  }
}
