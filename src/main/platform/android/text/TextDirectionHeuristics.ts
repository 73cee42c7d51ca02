import type { CharSequence } from '@java/lang/CharSequence';
import { Locale } from '@java/util/Locale';
import { api, field, java, javaInterface, JavaObject } from '@vm';
import { plainText, textOfChars } from './characters';
import { isRightToLeft } from './layout/lines';
import { TextUtils } from './TextUtils';

export interface TextDirectionHeuristic {
  isRtl(text: CharSequence, start: number, count: number): boolean;
  areCharsRtl(chars: Uint16Array, start: number, count: number): boolean;
}
export const TextDirectionHeuristic = javaInterface<TextDirectionHeuristic>(
  'android.text.TextDirectionHeuristic',
  { since: 18, methods: { isRtl: '(Ljava/lang/CharSequence;II)Z', areCharsRtl: 'isRtl([CII)Z' } },
);

@java('dreamlab.TextDirectionTest', { hidden: true, implements: [TextDirectionHeuristic] })
class DirectionTest extends JavaObject implements TextDirectionHeuristic {
  constructor(private readonly test: (text: string) => boolean) {
    super();
  }

  isRtl(text: CharSequence, start: number, count: number): boolean {
    return this.test(plainText(text).slice(start, start + count));
  }
  areCharsRtl(chars: Uint16Array, start: number, count: number): boolean {
    return this.test(textOfChars(chars, start, count));
  }
}

const localeIsRightToLeft = () => TextUtils.getLayoutDirectionFromLocale(Locale.getDefault()) === 1;

@java('android.text.TextDirectionHeuristics', { since: 18 })
export class TextDirectionHeuristics extends JavaObject {
  @field('Landroid/text/TextDirectionHeuristic;') static readonly LTR = new DirectionTest(
    () => false,
  );
  @field('Landroid/text/TextDirectionHeuristic;') static readonly RTL = new DirectionTest(
    () => true,
  );
  @field('Landroid/text/TextDirectionHeuristic;') static readonly FIRSTSTRONG_LTR =
    new DirectionTest(isRightToLeft);
  @field('Landroid/text/TextDirectionHeuristic;') static readonly FIRSTSTRONG_RTL =
    new DirectionTest((text) => isRightToLeft(text) || !/\p{L}/u.test(text));
  @field('Landroid/text/TextDirectionHeuristic;') static readonly ANYRTL_LTR = new DirectionTest(
    (text) => [...text].some(isRightToLeft),
  );
  @field('Landroid/text/TextDirectionHeuristic;') static readonly LOCALE = new DirectionTest(
    localeIsRightToLeft,
  );
}

@java('android.text.BidiFormatter', { since: 18 })
export class BidiFormatter extends JavaObject {
  constructor(private readonly rightToLeft = false) {
    super();
  }

  @api('()Landroid/text/BidiFormatter;') @api('(Z)Landroid/text/BidiFormatter;') static getInstance(
    rightToLeft = localeIsRightToLeft(),
  ): BidiFormatter {
    return new BidiFormatter(rightToLeft);
  }

  @api('()Z') isRtlContext(): boolean {
    return this.rightToLeft;
  }
  @api('(Ljava/lang/String;)Z') @api('(Ljava/lang/CharSequence;)Z', { since: 26 }) isRtl(
    text: CharSequence,
  ): boolean {
    return isRightToLeft(plainText(text));
  }

  /** Embeds text of the other direction, between marks of the context's own. */
  @api('(Ljava/lang/String;)Ljava/lang/String;')
  @api('(Ljava/lang/CharSequence;)Ljava/lang/CharSequence;', { since: 26 })
  @api('(Ljava/lang/String;Landroid/text/TextDirectionHeuristic;)Ljava/lang/String;')
  @api('(Ljava/lang/CharSequence;Landroid/text/TextDirectionHeuristic;)Ljava/lang/CharSequence;', {
    since: 26,
  })
  unicodeWrap(
    text: CharSequence | null,
    heuristic: TextDirectionHeuristic = TextDirectionHeuristics.FIRSTSTRONG_LTR,
  ): CharSequence | null {
    if (text === null || heuristic.isRtl(text, 0, plainText(text).length) === this.rightToLeft)
      return text;
    const [mark, embedding] = this.rightToLeft ? '\u200f\u202a' : '\u200e\u202b';
    return TextUtils.concat([mark + embedding, text, `\u202c${mark}`]);
  }
}
