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
export const InputConnection = javaInterface<InputConnection>(
  'android.view.inputmethod.InputConnection',
  {
    since: 3,
    methods: {
      getTextBeforeCursor: '(II)Ljava/lang/CharSequence;',
      getTextAfterCursor: '(II)Ljava/lang/CharSequence;',
      getSelectedText: ['(I)Ljava/lang/CharSequence;', { since: 9 }],
      getCursorCapsMode: '(I)I',
      deleteSurroundingText: '(II)Z',
      setComposingText: '(Ljava/lang/CharSequence;I)Z',
      finishComposingText: '()Z',
      commitText: '(Ljava/lang/CharSequence;I)Z',
      setSelection: '(II)Z',
      performEditorAction: '(I)Z',
      performContextMenuAction: '(I)Z',
      beginBatchEdit: '()Z',
      endBatchEdit: '()Z',
      sendKeyEvent: '(Landroid/view/KeyEvent;)Z',
    },
  },
);
