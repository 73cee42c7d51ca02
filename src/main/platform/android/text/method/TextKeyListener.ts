import type { KeyEvent } from '@android/view/KeyEvent';
import type { View } from '@android/view/View';
import { Enum } from '@java/lang/Enum';
import { api, field, java } from '@vm';
import type { Editable } from '../Editable';
import {
  TYPE_CLASS_TEXT,
  TYPE_TEXT_FLAG_AUTO_CORRECT,
  TYPE_TEXT_FLAG_CAP_CHARACTERS,
  TYPE_TEXT_FLAG_CAP_SENTENCES,
  TYPE_TEXT_FLAG_CAP_WORDS,
} from '../InputType';
import { BaseKeyListener, replaceSelection } from './KeyListener';

@java('android.text.method.TextKeyListener$Capitalize')
export class Capitalize extends Enum {
  @field('Landroid/text/method/TextKeyListener$Capitalize;') static readonly NONE =
    new Capitalize().initEnum('NONE', 0);
  @field('Landroid/text/method/TextKeyListener$Capitalize;') static readonly SENTENCES =
    new Capitalize().initEnum('SENTENCES', 1);
  @field('Landroid/text/method/TextKeyListener$Capitalize;') static readonly WORDS =
    new Capitalize().initEnum('WORDS', 2);
  @field('Landroid/text/method/TextKeyListener$Capitalize;') static readonly CHARACTERS =
    new Capitalize().initEnum('CHARACTERS', 3);
}

/** By the ordinals of `Capitalize`, which are also the values of `android:capitalize`. */
export const CAPITALIZE_FLAGS = [
  0,
  TYPE_TEXT_FLAG_CAP_SENTENCES,
  TYPE_TEXT_FLAG_CAP_WORDS,
  TYPE_TEXT_FLAG_CAP_CHARACTERS,
];

/** Android neither capitalises nor corrects what is typed on a full keyboard. */
@java('android.text.method.TextKeyListener')
export class TextKeyListener extends BaseKeyListener {
  private static plain?: TextKeyListener;

  constructor(private type = TYPE_CLASS_TEXT) {
    super();
  }

  @api('<init>(Landroid/text/method/TextKeyListener$Capitalize;Z)V') initTextKeyListener(
    capitalize: Capitalize,
    autoText: boolean,
  ): this {
    this.type =
      TYPE_CLASS_TEXT |
      CAPITALIZE_FLAGS[capitalize.ordinal()] |
      (autoText ? TYPE_TEXT_FLAG_AUTO_CORRECT : 0);
    return this;
  }

  @api('()Landroid/text/method/TextKeyListener;') static getInstance(): TextKeyListener {
    return (TextKeyListener.plain ??= new TextKeyListener());
  }

  @api(
    'getInstance(ZLandroid/text/method/TextKeyListener$Capitalize;)Landroid/text/method/TextKeyListener;',
  )
  static getInstanceFor(autoText: boolean, capitalize: Capitalize): TextKeyListener {
    return new TextKeyListener().initTextKeyListener(capitalize, autoText);
  }

  @api('(Landroid/text/Editable;)V') static clear(text: Editable): void {
    text.clear();
  }

  getInputType(): number {
    return this.type;
  }

  override onKeyDown(view: View, text: Editable, keyCode: number, event: KeyEvent): boolean {
    const character = event.getUnicodeChar();
    if (character === 0) return super.onKeyDown(view, text, keyCode, event);
    replaceSelection(text, String.fromCharCode(character));
    return true;
  }
}
