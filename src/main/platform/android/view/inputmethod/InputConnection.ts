import type { Bundle } from '@android/os/Bundle';
import type { CharSequence } from '@java/lang/CharSequence';
import { javaInterface } from '@vm';
import type { KeyEvent } from '../KeyEvent';
import type { ExtractedText, ExtractedTextRequest } from './ExtractedText';
import type { InputContentInfo } from './InputContentInfo';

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
  setComposingRegion(start: number, end: number): boolean;
  deleteSurroundingTextInCodePoints(before: number, after: number): boolean;
  clearMetaKeyStates(states: number): boolean;
  performPrivateCommand(action: string, data: Bundle | null): boolean;
  commitContent(content: InputContentInfo, flags: number, options: Bundle | null): boolean;
  reportFullscreenMode(enabled: boolean): boolean;
  requestCursorUpdates(mode: number): boolean;
  closeConnection(): void;
  getExtractedText(request: ExtractedTextRequest, flags: number): ExtractedText | null;
}
export const InputConnection = javaInterface<InputConnection>(
  'android.view.inputmethod.InputConnection',
  {
    since: 3,
    methods: {
      getTextBeforeCursor: '(II)Ljava/lang/CharSequence;',
      getTextAfterCursor: '(II)Ljava/lang/CharSequence;',
      getSelectedText: ['(I)Ljava/lang/CharSequence;', { since: 9 }],
      getExtractedText:
        '(Landroid/view/inputmethod/ExtractedTextRequest;I)Landroid/view/inputmethod/ExtractedText;',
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
      setComposingRegion: ['(II)Z', { since: 9 }],
      deleteSurroundingTextInCodePoints: ['(II)Z', { since: 24 }],
      clearMetaKeyStates: '(I)Z',
      performPrivateCommand: '(Ljava/lang/String;Landroid/os/Bundle;)Z',
      commitContent: [
        '(Landroid/view/inputmethod/InputContentInfo;ILandroid/os/Bundle;)Z',
        { since: 25 },
      ],
      reportFullscreenMode: '(Z)Z',
      requestCursorUpdates: ['(I)Z', { since: 21 }],
      closeConnection: ['()V', { since: 24 }],
      sendKeyEvent: '(Landroid/view/KeyEvent;)Z',
    },
  },
);
