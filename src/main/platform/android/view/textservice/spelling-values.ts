/** What is sent to a spell checker, and what comes back. */
import { Parcelable } from '@android/os/Parcelable';
import { ParcelledValue } from '@android/os/ParcelledValue';
import type { CharSequence } from '@java/lang/CharSequence';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, java, stringOf } from '@vm';

export const LOOKS_LIKE_TYPO = 2;
export const WORD = /[\p{L}\p{M}]+(?:['’]\p{L}+)*/gu;

@java('android.view.textservice.TextInfo', { since: 14, implements: [Parcelable] })
export class TextInfo extends ParcelledValue {
  constructor(
    private text = '',
    private cookie = 0,
    private sequence = 0,
  ) {
    super();
  }

  @api('<init>(Ljava/lang/String;)V') @api('<init>(Ljava/lang/String;II)V') initTextInfo(
    text: string | null,
    cookie = 0,
    sequence = 0,
  ): this {
    if (!text) throw new IllegalArgumentException('charSequence is empty');
    return Object.assign(this, { text, cookie, sequence });
  }

  @api('<init>(Ljava/lang/CharSequence;IIII)V', { since: 21 }) initPart(
    text: CharSequence,
    start: number,
    end: number,
    cookie: number,
    sequence: number,
  ): this {
    return this.initTextInfo(stringOf(text).slice(start, end), cookie, sequence);
  }

  @api('()Ljava/lang/String;')
  @api('getCharSequence()Ljava/lang/CharSequence;', { since: 21 })
  getText(): string {
    return this.text;
  }

  @api('()I') getCookie(): number {
    return this.cookie;
  }

  @api('()I') getSequence(): number {
    return this.sequence;
  }
}

@java('android.view.textservice.SuggestionsInfo', { since: 14, implements: [Parcelable] })
export class SuggestionsInfo extends ParcelledValue {
  suggestions: string[] | null = null;
  private attributes = 0;
  private cookie = 0;
  private sequence = 0;

  @api('<init>(I[Ljava/lang/String;)V') @api('<init>(I[Ljava/lang/String;II)V') initSuggestionsInfo(
    attributes: number,
    suggestions: string[] | null,
    cookie = 0,
    sequence = 0,
  ): this {
    return Object.assign(this, { attributes, suggestions, cookie, sequence });
  }

  @api('(II)V') setCookieAndSequence(cookie: number, sequence: number): void {
    Object.assign(this, { cookie, sequence });
  }

  @api('()I') getCookie(): number {
    return this.cookie;
  }

  @api('()I') getSequence(): number {
    return this.sequence;
  }

  @api('()I') getSuggestionsAttributes(): number {
    return this.attributes;
  }

  @api('()I') getSuggestionsCount(): number {
    return this.suggestions?.length ?? -1;
  }

  @api('(I)Ljava/lang/String;') getSuggestionAt(index: number): string | null {
    return this.suggestions?.[index] ?? null;
  }
}

export interface CheckedWord {
  info: SuggestionsInfo | null;
  offset: number;
  length: number;
}

@java('android.view.textservice.SentenceSuggestionsInfo', { since: 16, implements: [Parcelable] })
export class SentenceSuggestionsInfo extends ParcelledValue {
  constructor(public words: CheckedWord[] = []) {
    super();
  }

  @api('<init>([Landroid/view/textservice/SuggestionsInfo;[I[I)V') initSentenceSuggestionsInfo(
    infos: (SuggestionsInfo | null)[],
    offsets: Int32Array,
    lengths: Int32Array,
  ): this {
    if (infos.length !== offsets.length || infos.length !== lengths.length)
      throw new IllegalArgumentException();
    this.words = infos.map((info, at) => ({ info, offset: offsets[at], length: lengths[at] }));
    return this;
  }

  @api('()I') getSuggestionsCount(): number {
    return this.words.length;
  }

  @api('(I)Landroid/view/textservice/SuggestionsInfo;') getSuggestionsInfoAt(
    index: number,
  ): SuggestionsInfo | null {
    return this.words[index]?.info ?? null;
  }

  @api('(I)I') getOffsetAt(index: number): number {
    return this.words[index]?.offset ?? -1;
  }

  @api('(I)I') getLengthAt(index: number): number {
    return this.words[index]?.length ?? -1;
  }
}

export function wordsOf(text: TextInfo): { word: TextInfo; offset: number; length: number }[] {
  return [...text.getText().matchAll(WORD)].map(({ 0: word, index: offset }) => ({
    word: new TextInfo(word, text.getCookie(), text.getSequence()),
    offset,
    length: word.length,
  }));
}
