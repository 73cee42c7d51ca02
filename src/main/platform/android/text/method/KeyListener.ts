import { KeyEvent } from '@android/view/KeyEvent';
import type { View } from '@android/view/View';
import { api, java, javaInterface, JavaObject } from '@vm';
import { offsetAfter, offsetBefore, plainText, wordEndAfter, wordStartBefore } from '../characters';
import type { Editable } from '../Editable';
import type { CharSequence } from '@java/lang/CharSequence';
import { selectedRange, Selection } from '../Selection';
import { findSpans } from '../SpannedText';
import { ReplacementSpan } from '../style/ReplacementSpan';

export interface KeyListener {
  getInputType(): number;
  onKeyDown(view: View, text: Editable, keyCode: number, event: KeyEvent): boolean;
  onKeyUp(view: View, text: Editable, keyCode: number, event: KeyEvent): boolean;
  onKeyOther(view: View, text: Editable, event: KeyEvent): boolean;
  clearMetaKeyState(view: View, text: Editable, states: number): void;
}
export const KeyListener = javaInterface<KeyListener>('android.text.method.KeyListener', {
  methods: {
    getInputType: ['()I', { since: 3 }],
    onKeyDown: '(Landroid/view/View;Landroid/text/Editable;ILandroid/view/KeyEvent;)Z',
    onKeyUp: '(Landroid/view/View;Landroid/text/Editable;ILandroid/view/KeyEvent;)Z',
    onKeyOther: [
      '(Landroid/view/View;Landroid/text/Editable;Landroid/view/KeyEvent;)Z',
      { since: 3 },
    ],
    clearMetaKeyState: ['(Landroid/view/View;Landroid/text/Editable;I)V', { since: 3 }],
  },
});

/** Puts text where the selection is, and leaves the cursor after it. */
export function replaceSelection(text: Editable, typed: CharSequence): void {
  const [start, end] = selectedRange(text);
  Selection.setSelection(text, end);
  text.replace(start, end, typed);
}

/** The keyboard's modifiers act only while they are held, so a text holds no state for them. */
@java('android.text.method.MetaKeyKeyListener', { newable: true })
export abstract class MetaKeyKeyListener extends JavaObject {
  @api('(Landroid/view/View;Landroid/text/Editable;ILandroid/view/KeyEvent;)Z') onKeyDown(
    _view: View,
    _text: Editable,
    _keyCode: number,
    _event: KeyEvent,
  ): boolean {
    return false;
  }
  @api('(Landroid/view/View;Landroid/text/Editable;ILandroid/view/KeyEvent;)Z') onKeyUp(
    _view: View,
    _text: Editable,
    _keyCode: number,
    _event: KeyEvent,
  ): boolean {
    return false;
  }
  @api('(Landroid/view/View;Landroid/text/Editable;I)V', { since: 3 }) clearMetaKeyState(
    _view: View,
    _text: Editable,
    _states: number,
  ): void {}
  @api('(Ljava/lang/CharSequence;)I') @api('(Ljava/lang/CharSequence;I)I') static getMetaState(
    _text: CharSequence,
  ): number {
    return 0;
  }
}

@java('android.text.method.BaseKeyListener', { newable: true, implements: [KeyListener] })
export abstract class BaseKeyListener extends MetaKeyKeyListener implements KeyListener {
  abstract getInputType(): number;

  @api('(Landroid/view/View;Landroid/text/Editable;ILandroid/view/KeyEvent;)Z') backspace(
    _view: View,
    text: Editable,
    _keyCode: number,
    event: KeyEvent,
  ): boolean {
    return this.erase(text, event.isCtrlPressed() ? wordStartBefore : offsetBefore);
  }

  @api('(Landroid/view/View;Landroid/text/Editable;ILandroid/view/KeyEvent;)Z', { since: 11 })
  forwardDelete(_view: View, text: Editable, _keyCode: number, event: KeyEvent): boolean {
    return this.erase(text, event.isCtrlPressed() ? wordEndAfter : offsetAfter);
  }

  override onKeyDown(view: View, text: Editable, keyCode: number, event: KeyEvent): boolean {
    if (keyCode === KeyEvent.KEYCODE_DEL) return this.backspace(view, text, keyCode, event);
    return (
      keyCode === KeyEvent.KEYCODE_FORWARD_DEL && this.forwardDelete(view, text, keyCode, event)
    );
  }

  onKeyOther(_view: View, text: Editable, event: KeyEvent): boolean {
    const characters = event.getCharacters();
    if (characters === null) return false;
    replaceSelection(text, characters);
    return true;
  }

  private erase(text: Editable, reach: (characters: string, cursor: number) => number): boolean {
    let [start, end] = selectedRange(text);
    if (start === end) {
      const far = reach(plainText(text), start);
      [start, end] = [Math.min(start, far), Math.max(end, far)];
      if (start === end) return false;
      // An image goes whole, however many characters it stands for.
      for (const image of findSpans(text, ReplacementSpan, start, end))
        [start, end] = [Math.min(start, image.start), Math.max(end, image.end)];
    }
    text.delete(start, end);
    return true;
  }
}
