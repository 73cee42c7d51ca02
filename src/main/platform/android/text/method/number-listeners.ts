/** Key listeners that take only some characters. Each is also the filter for pasted text. */
import type { KeyEvent } from '@android/view/KeyEvent';
import type { View } from '@android/view/View';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, java } from '@vm';
import { plainText } from '../characters';
import type { Editable } from '../Editable';
import { InputFilter } from '../InputFilter';
import {
  TYPE_CLASS_DATETIME,
  TYPE_CLASS_NUMBER,
  TYPE_CLASS_PHONE,
  TYPE_DATETIME_VARIATION_DATE,
  TYPE_DATETIME_VARIATION_TIME,
  TYPE_NUMBER_FLAG_DECIMAL,
  TYPE_NUMBER_FLAG_SIGNED,
} from '../InputType';
import type { Spannable } from '../Spannable';
import type { Spanned } from '../Spanned';
import { BaseKeyListener, replaceSelection } from './KeyListener';

const DIGITS = '0123456789';

const charsOf = (text: string) =>
  Uint16Array.from(text.split(''), (character) => character.charCodeAt(0));

@java('android.text.method.NumberKeyListener', {
  newable: true,
  implements: [InputFilter],
  abstract: { getAcceptedChars: '()[C' },
})
export abstract class NumberKeyListener extends BaseKeyListener implements InputFilter {
  protected abstract getAcceptedChars(): Uint16Array;

  @api('([CC)Z') protected static ok(accepted: Uint16Array, character: number): boolean {
    return accepted.includes(character);
  }

  @api('(Landroid/view/KeyEvent;Landroid/text/Spannable;)I') protected lookup(
    event: KeyEvent,
    _text: Spannable,
  ): number {
    return event.getMatch(this.getAcceptedChars(), event.getMetaState());
  }

  filter(
    source: CharSequence,
    start: number,
    end: number,
    _target: Spanned,
    _targetStart: number,
    _targetEnd: number,
  ): CharSequence | null {
    const accepted = this.getAcceptedChars();
    const kept = plainText(source)
      .slice(start, end)
      .split('')
      .filter((character) => accepted.includes(character.charCodeAt(0)));
    return kept.length === end - start ? null : kept.join('');
  }

  override onKeyDown(view: View, text: Editable, keyCode: number, event: KeyEvent): boolean {
    const character = this.lookup(event, text);
    if (character === 0) return super.onKeyDown(view, text, keyCode, event);
    replaceSelection(text, String.fromCharCode(character));
    return true;
  }
}

@java('android.text.method.DigitsKeyListener')
export class DigitsKeyListener extends NumberKeyListener {
  private signed = false;
  private decimal = false;
  private accepted = DIGITS;

  @api('<init>()V') @api('<init>(ZZ)V') initDigitsKeyListener(
    signed = false,
    decimal = false,
  ): this {
    return Object.assign(this, {
      signed,
      decimal,
      accepted: DIGITS + (signed ? '-+' : '') + (decimal ? '.' : ''),
    });
  }

  @api('()Landroid/text/method/DigitsKeyListener;')
  @api('(ZZ)Landroid/text/method/DigitsKeyListener;')
  static getInstance(signed = false, decimal = false): DigitsKeyListener {
    return new DigitsKeyListener().initDigitsKeyListener(signed, decimal);
  }

  @api('getInstance(Ljava/lang/String;)Landroid/text/method/DigitsKeyListener;') static accepting(
    accepted: string,
  ): DigitsKeyListener {
    return Object.assign(new DigitsKeyListener(), { accepted });
  }

  getInputType(): number {
    return (
      TYPE_CLASS_NUMBER |
      (this.signed ? TYPE_NUMBER_FLAG_SIGNED : 0) |
      (this.decimal ? TYPE_NUMBER_FLAG_DECIMAL : 0)
    );
  }

  protected getAcceptedChars(): Uint16Array {
    return charsOf(this.accepted);
  }

  /** Keeps a sign to the front, and the point to one. */
  override filter(
    source: CharSequence,
    start: number,
    end: number,
    target: Spanned,
    targetStart: number,
    targetEnd: number,
  ): CharSequence | null {
    const allowed = super.filter(source, start, end, target, targetStart, targetEnd);
    if (!this.signed && !this.decimal) return allowed;
    const [before, after] = [
      plainText(target).slice(0, targetStart),
      plainText(target).slice(targetEnd),
    ];
    if (/[-+]/.test(after)) return '';
    const typed = plainText(source).slice(start, end);
    let kept = '';
    for (const character of allowed === null ? typed : plainText(allowed)) {
      const isLateSign = '-+'.includes(character) && before + kept !== '';
      const isSecondPoint = character === '.' && (before + kept + after).includes('.');
      if (!isLateSign && !isSecondPoint) kept += character;
    }
    return kept === typed ? null : kept;
  }
}

@java('android.text.method.DialerKeyListener', { newable: true })
export class DialerKeyListener extends NumberKeyListener {
  @api('()Landroid/text/method/DialerKeyListener;') static getInstance(): DialerKeyListener {
    return new DialerKeyListener();
  }
  getInputType(): number {
    return TYPE_CLASS_PHONE;
  }
  protected getAcceptedChars(): Uint16Array {
    return charsOf(`${DIGITS}#*+-(),/N. ;`);
  }
}

@java('android.text.method.DateKeyListener', { newable: true })
export class DateKeyListener extends NumberKeyListener {
  @api('()Landroid/text/method/DateKeyListener;') static getInstance(): DateKeyListener {
    return new DateKeyListener();
  }
  getInputType(): number {
    return TYPE_CLASS_DATETIME | TYPE_DATETIME_VARIATION_DATE;
  }
  protected getAcceptedChars(): Uint16Array {
    return charsOf(`${DIGITS}/-.`);
  }
}

@java('android.text.method.TimeKeyListener', { newable: true })
export class TimeKeyListener extends NumberKeyListener {
  @api('()Landroid/text/method/TimeKeyListener;') static getInstance(): TimeKeyListener {
    return new TimeKeyListener();
  }
  getInputType(): number {
    return TYPE_CLASS_DATETIME | TYPE_DATETIME_VARIATION_TIME;
  }
  protected getAcceptedChars(): Uint16Array {
    return charsOf(`${DIGITS}amp:`);
  }
}

@java('android.text.method.DateTimeKeyListener', { newable: true })
export class DateTimeKeyListener extends NumberKeyListener {
  @api('()Landroid/text/method/DateTimeKeyListener;') static getInstance(): DateTimeKeyListener {
    return new DateTimeKeyListener();
  }
  getInputType(): number {
    return TYPE_CLASS_DATETIME;
  }
  protected getAcceptedChars(): Uint16Array {
    return charsOf(`${DIGITS}amp:/- `);
  }
}
