import type { Editable } from '@android/text/Editable';
import { ConcreteNoCopySpan } from '@android/text/NoCopySpan';
import { selectedRange, Selection } from '@android/text/Selection';
import type { Spannable } from '@android/text/Spannable';
import { SpannableStringBuilder } from '@android/text/SpannableStringBuilder';
import { SPAN_COMPOSING, SPAN_EXCLUSIVE_EXCLUSIVE } from '@android/text/Spanned';
import { TextUtils } from '@android/text/TextUtils';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, java, JavaObject } from '@vm';
import { keyStrokes } from '../KeyCharacterMap';
import { KeyEvent } from '../KeyEvent';
import type { View } from '../View';
import type { ExtractedText, ExtractedTextRequest } from './ExtractedText';
import { InputConnection } from './InputConnection';

const COMPOSING = new ConcreteNoCopySpan();

@java('android.view.inputmethod.BaseInputConnection', { since: 3, implements: [InputConnection] })
export class BaseInputConnection extends JavaObject implements InputConnection {
  private target!: View;
  /** A view that is no full editor gets what is committed as key events. */
  private isFullEditor = false;
  private ownText: Editable | null = null;

  @api('<init>(Landroid/view/View;Z)V') initBaseInputConnection(
    target: View,
    isFullEditor: boolean,
  ): this {
    return Object.assign(this, { target, isFullEditor });
  }

  @api('(Landroid/text/Spannable;)I') static getComposingSpanStart(text: Spannable): number {
    return text.getSpanStart(COMPOSING);
  }
  @api('(Landroid/text/Spannable;)I') static getComposingSpanEnd(text: Spannable): number {
    return text.getSpanEnd(COMPOSING);
  }
  @api('(Landroid/text/Spannable;)V') static removeComposingSpans(text: Spannable): void {
    text.removeSpan(COMPOSING);
  }

  @api('()Landroid/text/Editable;') getEditable(): Editable | null {
    return (this.ownText ??= new SpannableStringBuilder());
  }

  getExtractedText(_request: ExtractedTextRequest): ExtractedText | null {
    return null;
  }
  getTextBeforeCursor(length: number): CharSequence | null {
    return this.slice((start) => [start - length, start]);
  }
  getTextAfterCursor(length: number): CharSequence | null {
    return this.slice((_, end) => [end, end + length]);
  }
  getSelectedText(): CharSequence | null {
    return this.slice((start, end) => [start, end]) || null;
  }

  getCursorCapsMode(modes: number): number {
    const text = this.getEditable();
    return text ? TextUtils.getCapsMode(text, selectedRange(text)[0], modes) : 0;
  }

  deleteSurroundingText(before: number, after: number): boolean {
    const text = this.getEditable();
    if (!text) return false;
    const [start, end] = selectedRange(text);
    text.delete(end, Math.min(text.length(), end + Math.max(0, after)));
    text.delete(Math.max(0, start - Math.max(0, before)), start);
    return true;
  }

  setComposingText(typed: CharSequence, cursor: number): boolean {
    return this.put(typed, cursor, true);
  }

  commitText(typed: CharSequence, cursor: number): boolean {
    return this.put(typed, cursor, false) && this.finishComposingText();
  }

  finishComposingText(): boolean {
    const text = this.getEditable();
    text?.removeSpan(COMPOSING);
    if (!text || this.isFullEditor) return true;
    for (const character of text.toString())
      keyStrokes(character)?.forEach((event) => this.sendKeyEvent(event));
    text.clear();
    return true;
  }

  setSelection(start: number, end: number): boolean {
    const text = this.getEditable();
    if (text && Math.min(start, end) >= 0 && Math.max(start, end) <= text.length())
      Selection.setSelection(text, start, end);
    return text !== null;
  }

  performEditorAction(_action: number): boolean {
    for (const stroke of [KeyEvent.ACTION_DOWN, KeyEvent.ACTION_UP])
      this.sendKeyEvent(new KeyEvent().initKeyEvent(stroke, KeyEvent.KEYCODE_ENTER));
    return true;
  }

  performContextMenuAction(_id: number): boolean {
    return false;
  }
  beginBatchEdit(): boolean {
    return false;
  }
  endBatchEdit(): boolean {
    return false;
  }

  sendKeyEvent(event: KeyEvent): boolean {
    this.target.getRootView().dispatchKeyEvent(event);
    return false;
  }

  setComposingRegion(start: number, end: number): boolean {
    const text = this.getEditable();
    if (!text) return true;
    const [from, to] = [start, end]
      .map((at) => Math.max(0, Math.min(at, text.length())))
      .sort((a, b) => a - b);
    BaseInputConnection.removeComposingSpans(text);
    if (to > from) text.setSpan(COMPOSING, from, to, SPAN_EXCLUSIVE_EXCLUSIVE | SPAN_COMPOSING);
    return true;
  }

  deleteSurroundingTextInCodePoints(before: number, after: number): boolean {
    const behind = [...(this.slice((start) => [0, start]) ?? '')];
    const ahead = [...(this.slice((_, end) => [end, Infinity]) ?? '')];
    return this.deleteSurroundingText(
      behind.slice(Math.max(0, behind.length - before)).join('').length,
      ahead.slice(0, after).join('').length,
    );
  }

  /** No modifier stays on after its key is up. */
  clearMetaKeyStates(): boolean {
    return true;
  }
  reportFullscreenMode(): boolean {
    return true;
  }
  performPrivateCommand(): boolean {
    return false;
  }
  commitContent(): boolean {
    return false;
  }
  requestCursorUpdates(): boolean {
    return false;
  }
  closeConnection(): void {
    this.finishComposingText();
  }

  private slice(range: (start: number, end: number) => [number, number]): string | null {
    const text = this.getEditable();
    if (!text) return null;
    const [from, to] = range(...selectedRange(text));
    return text.toString().slice(Math.max(0, from), to);
  }

  /** A positive `cursor` counts from the last character put, and any other from the first. */
  private put(typed: CharSequence, cursor: number, composing: boolean): boolean {
    const text = this.getEditable();
    if (!text) return false;
    const [start, end] =
      text.getSpanStart(COMPOSING) < 0
        ? selectedRange(text)
        : [text.getSpanStart(COMPOSING), text.getSpanEnd(COMPOSING)];
    const tail = text.length() - end;
    // The cursor is placed first, so that it follows the edit and whatever watchers make of it.
    const offset = Math.max(
      0,
      Math.min(text.length(), cursor > 0 ? end + cursor - 1 : start + cursor),
    );
    Selection.setSelection(text, offset);
    text.replace(start, end, typed);
    if (cursor === 0) Selection.setSelection(text, Math.min(start, text.length()));
    if (composing && text.length() - tail > start)
      text.setSpan(
        COMPOSING,
        start,
        text.length() - tail,
        SPAN_EXCLUSIVE_EXCLUSIVE | SPAN_COMPOSING,
      );
    return true;
  }
}
