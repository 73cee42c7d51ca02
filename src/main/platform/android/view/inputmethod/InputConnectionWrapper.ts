import type { Bundle } from '@android/os/Bundle';
import type { CharSequence } from '@java/lang/CharSequence';
import { SecurityException } from '@java/lang/exceptions';
import { api, java, JavaObject } from '@vm';
import type { KeyEvent } from '../KeyEvent';
import type { ExtractedText, ExtractedTextRequest } from './ExtractedText';
import { InputConnection } from './InputConnection';
import type { InputContentInfo } from './InputContentInfo';

@java('android.view.inputmethod.InputConnectionWrapper', {
  since: 3,
  implements: [InputConnection],
})
export class InputConnectionWrapper extends JavaObject implements InputConnection {
  private target!: InputConnection;
  private mutable = false;

  @api('<init>(Landroid/view/inputmethod/InputConnection;Z)V') initInputConnectionWrapper(
    target: InputConnection,
    mutable: boolean,
  ): this {
    return Object.assign(this, { target, mutable });
  }

  @api('(Landroid/view/inputmethod/InputConnection;)V') setTarget(target: InputConnection): void {
    if (this.target && !this.mutable) throw new SecurityException('not mutable');
    this.target = target;
  }

  getTextBeforeCursor(length: number, flags: number): CharSequence | null {
    return this.target.getTextBeforeCursor(length, flags);
  }
  getTextAfterCursor(length: number, flags: number): CharSequence | null {
    return this.target.getTextAfterCursor(length, flags);
  }
  getSelectedText(flags: number): CharSequence | null {
    return this.target.getSelectedText(flags);
  }
  getExtractedText(request: ExtractedTextRequest, flags: number): ExtractedText | null {
    return this.target.getExtractedText(request, flags);
  }
  getCursorCapsMode(modes: number): number {
    return this.target.getCursorCapsMode(modes);
  }
  deleteSurroundingText(before: number, after: number): boolean {
    return this.target.deleteSurroundingText(before, after);
  }
  setComposingText(text: CharSequence, cursor: number): boolean {
    return this.target.setComposingText(text, cursor);
  }
  finishComposingText(): boolean {
    return this.target.finishComposingText();
  }
  commitText(text: CharSequence, cursor: number): boolean {
    return this.target.commitText(text, cursor);
  }
  setSelection(start: number, end: number): boolean {
    return this.target.setSelection(start, end);
  }
  performEditorAction(action: number): boolean {
    return this.target.performEditorAction(action);
  }
  performContextMenuAction(id: number): boolean {
    return this.target.performContextMenuAction(id);
  }
  beginBatchEdit(): boolean {
    return this.target.beginBatchEdit();
  }
  endBatchEdit(): boolean {
    return this.target.endBatchEdit();
  }
  sendKeyEvent(event: KeyEvent): boolean {
    return this.target.sendKeyEvent(event);
  }

  setComposingRegion(start: number, end: number): boolean {
    return this.target.setComposingRegion(start, end);
  }
  deleteSurroundingTextInCodePoints(before: number, after: number): boolean {
    return this.target.deleteSurroundingTextInCodePoints(before, after);
  }
  clearMetaKeyStates(states: number): boolean {
    return this.target.clearMetaKeyStates(states);
  }
  performPrivateCommand(action: string, data: Bundle | null): boolean {
    return this.target.performPrivateCommand(action, data);
  }
  commitContent(content: InputContentInfo, flags: number, options: Bundle | null): boolean {
    return this.target.commitContent(content, flags, options);
  }
  reportFullscreenMode(enabled: boolean): boolean {
    return this.target.reportFullscreenMode(enabled);
  }
  requestCursorUpdates(mode: number): boolean {
    return this.target.requestCursorUpdates(mode);
  }
  closeConnection(): void {
    this.target.closeConnection();
  }
}
