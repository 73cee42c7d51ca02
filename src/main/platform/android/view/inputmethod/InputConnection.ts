import type { CharSequence } from '@java/lang/CharSequence';
import { javaInterface } from '@vm';
import type { KeyEvent } from '../KeyEvent';

export interface InputConnection {
  getTextBeforeCursor(length: number, flags: number): CharSequence | null;
  getTextAfterCursor(length: number, flags: number): CharSequence | null;
  getSelectedText(flags: number): CharSequence | null;
  getCursorCapsMode(modes: number): number;
  deleteSurroundingText(before: number, after: number): boolean;
  setComposingText(text: CharSequence, cursor: number): boolean;
  finishComposingText(): boolean;
  commitText(text: CharSequence, cursor: number): boolean;
  setSelection(start: number, end: number): boolean;
  performEditorAction(action: number): boolean;
  performContextMenuAction(id: number): boolean;
  beginBatchEdit(): boolean;
  endBatchEdit(): boolean;
  sendKeyEvent(event: KeyEvent): boolean;
}
export const InputConnection = javaInterface<InputConnection>('android.view.inputmethod.InputConnection', {
  methods: { getTextBeforeCursor: '', getTextAfterCursor: '', getSelectedText: '', getCursorCapsMode: '', deleteSurroundingText: '', setComposingText: '', finishComposingText: '', commitText: '', setSelection: '', performEditorAction: '', performContextMenuAction: '', beginBatchEdit: '', endBatchEdit: '', sendKeyEvent: '' },
});
