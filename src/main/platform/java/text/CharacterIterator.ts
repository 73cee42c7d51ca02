import { api, java, javaInterface, JavaObject } from '@vm';
import { Cloneable } from '@java/lang/Cloneable';
import { IllegalArgumentException } from '@java/lang/exceptions';

const DONE = 0xffff;

export interface CharacterIterator {
  first(): number;
  last(): number;
  current(): number;
  next(): number;
  previous(): number;
  setIndex(index: number): number;
  getBeginIndex(): number;
  getEndIndex(): number;
  getIndex(): number;
}

export const CharacterIterator = javaInterface<CharacterIterator>('java.text.CharacterIterator', {
  extends: [Cloneable],
  methods: {
    first: '()C',
    last: '()C',
    current: '()C',
    next: '()C',
    previous: '()C',
    setIndex: '(I)C',
    getBeginIndex: '()I',
    getEndIndex: '()I',
    getIndex: '()I',
  },
});

@java('java.text.StringCharacterIterator', { final: true, implements: [CharacterIterator] })
export class StringCharacterIterator extends JavaObject implements CharacterIterator {
  private text = '';
  private begin = 0;
  private end = 0;
  private index = 0;

  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;I)V')
  initStringCharacterIterator(text: string, index = 0): this {
    return this.initWithRange(text, 0, text.length, index);
  }

  @api('<init>(Ljava/lang/String;III)V') initWithRange(
    text: string,
    begin: number,
    end: number,
    index: number,
  ): this {
    if (begin < 0 || begin > end || end > text.length)
      throw new IllegalArgumentException('Invalid substring range');
    if (index < begin || index > end) throw new IllegalArgumentException('Invalid position');
    return Object.assign(this, { text, begin, end, index });
  }

  @api('(Ljava/lang/String;)V') setText(text: string): void {
    this.initStringCharacterIterator(text);
  }

  first(): number {
    return this.setIndex(this.begin);
  }

  last(): number {
    return this.setIndex(Math.max(this.begin, this.end - 1));
  }

  current(): number {
    return this.index < this.end ? this.text.charCodeAt(this.index) : DONE;
  }

  next(): number {
    return this.setIndex(Math.min(this.index + 1, this.end));
  }

  previous(): number {
    return this.index > this.begin ? this.setIndex(this.index - 1) : DONE;
  }

  setIndex(index: number): number {
    if (index < this.begin || index > this.end) throw new IllegalArgumentException('Invalid index');
    this.index = index;
    return this.current();
  }

  getBeginIndex(): number {
    return this.begin;
  }

  getEndIndex(): number {
    return this.end;
  }

  getIndex(): number {
    return this.index;
  }
}
