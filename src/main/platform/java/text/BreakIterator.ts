import { api, java, JavaObject } from '@vm';
import { Cloneable } from '@java/lang/Cloneable';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { Locale } from '@java/util/Locale';

const DONE = -1;

type Granularity = 'grapheme' | 'word' | 'sentence';

@java('java.text.BreakIterator', { abstract: {}, implements: [Cloneable] })
export class BreakIterator extends JavaObject {
  private boundaries: readonly number[] = [0];
  private cursor = 0;

  constructor(
    private readonly granularity: Granularity,
    private readonly locale = Locale.getDefault(),
  ) {
    super();
  }

  @api('()Ljava/text/BreakIterator;')
  @api('(Ljava/util/Locale;)Ljava/text/BreakIterator;')
  static getCharacterInstance(locale?: Locale): BreakIterator {
    return new BreakIterator('grapheme', locale);
  }

  @api('()Ljava/text/BreakIterator;')
  @api('(Ljava/util/Locale;)Ljava/text/BreakIterator;')
  static getWordInstance(locale?: Locale): BreakIterator {
    return new BreakIterator('word', locale);
  }

  @api('()Ljava/text/BreakIterator;')
  @api('(Ljava/util/Locale;)Ljava/text/BreakIterator;')
  static getSentenceInstance(locale?: Locale): BreakIterator {
    return new BreakIterator('sentence', locale);
  }

  @api('(Ljava/lang/String;)V') setText(text: string): void {
    const segmenter = new Intl.Segmenter(this.locale.intlLocales(), {
      granularity: this.granularity,
    });
    this.boundaries = [...Array.from(segmenter.segment(text), ({ index }) => index), text.length];
    this.cursor = 0;
  }

  @api('()I') current(): number {
    return this.boundaries[this.cursor];
  }

  @api('()I') first(): number {
    return this.moveTo(0);
  }

  @api('()I') last(): number {
    return this.moveTo(this.boundaries.length - 1);
  }

  @api('()I') @api('(I)I') next(count = 1): number {
    return this.moveTo(this.cursor + count);
  }

  @api('()I') previous(): number {
    return this.moveTo(this.cursor - 1);
  }

  @api('(I)I') following(offset: number): number {
    return this.moveTo(this.atOrBefore(offset) + 1);
  }

  @api('(I)I') preceding(offset: number): number {
    const position = this.atOrBefore(offset);
    return this.moveTo(this.boundaries[position] === offset ? position - 1 : position);
  }

  @api('(I)Z') isBoundary(offset: number): boolean {
    const position = this.atOrBefore(offset);
    return this.moveTo(this.boundaries[position] === offset ? position : position + 1) === offset;
  }

  private atOrBefore(offset: number): number {
    if (offset < 0 || offset > this.boundaries[this.boundaries.length - 1])
      throw new IllegalArgumentException('offset out of bounds');
    return this.boundaries.findLastIndex((boundary) => boundary <= offset);
  }

  private moveTo(position: number): number {
    this.cursor = Math.max(0, Math.min(position, this.boundaries.length - 1));
    return this.boundaries[position] ?? DONE;
  }
}
