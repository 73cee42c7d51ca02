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
  constructor(
    private readonly rightToLeft = false,
    private readonly usual: TextDirectionHeuristic = TextDirectionHeuristics.FIRSTSTRONG_LTR,
    private readonly resetsBefore = true,
  ) {
    super();
  }

  @api('()Landroid/text/BidiFormatter;') @api('(Z)Landroid/text/BidiFormatter;') static getInstance(
    rightToLeft = localeIsRightToLeft(),
  ): BidiFormatter {
    return new BidiFormatter(rightToLeft);
  }

  @api('getInstance(Ljava/util/Locale;)Landroid/text/BidiFormatter;') static forLocale(
    locale: Locale,
  ): BidiFormatter {
    return new BidiFormatter(TextUtils.getLayoutDirectionFromLocale(locale) === 1);
  }

  @api('()Z') getStereoReset(): boolean {
    return this.resetsBefore;
  }

  @api('()Z') isRtlContext(): boolean {
    return this.rightToLeft;
  }
  @api('(Ljava/lang/String;)Z') @api('(Ljava/lang/CharSequence;)Z', { since: 26 }) isRtl(
    text: CharSequence,
  ): boolean {
    return this.usual.isRtl(text, 0, plainText(text).length);
  }

  /** Embeds text of the other direction, between marks of the context's own. */
  @api('(Ljava/lang/String;)Ljava/lang/String;')
  @api('(Ljava/lang/CharSequence;)Ljava/lang/CharSequence;', { since: 26 })
  @api('(Ljava/lang/String;Landroid/text/TextDirectionHeuristic;)Ljava/lang/String;')
  @api('(Ljava/lang/CharSequence;Landroid/text/TextDirectionHeuristic;)Ljava/lang/CharSequence;', {
    since: 26,
  })
  @api('(Ljava/lang/String;Landroid/text/TextDirectionHeuristic;Z)Ljava/lang/String;')
  @api('(Ljava/lang/CharSequence;Landroid/text/TextDirectionHeuristic;Z)Ljava/lang/CharSequence;', {
    since: 26,
  })
  unicodeWrap(
    text: CharSequence | null,
    heuristic = this.usual,
    isolate = true,
  ): CharSequence | null {
    if (text === null) return null;
    const characters = plainText(text);
    const isOpposite = heuristic.isRtl(text, 0, characters.length) !== this.rightToLeft;
    const [mark, embedding] = this.rightToLeft ? '\u200f\u202a' : '\u200e\u202b';
    const letters = characters.match(/\p{L}/gu);
    const markBeside = (letter?: string) =>
      isolate && (isOpposite || (letter && isRightToLeft(letter) !== this.rightToLeft)) ? mark : '';
    const before =
      (this.resetsBefore ? markBeside(letters?.at(0)) : '') + (isOpposite ? embedding : '');
    return TextUtils.concat([
      before,
      text,
      (isOpposite ? '\u202c' : '') + markBeside(letters?.at(-1)),
    ]);
  }

  @api('unicodeWrap(Ljava/lang/String;Z)Ljava/lang/String;')
  @api('unicodeWrap(Ljava/lang/CharSequence;Z)Ljava/lang/CharSequence;', { since: 26 })
  wrapIsolating(text: CharSequence | null, isolate: boolean): CharSequence | null {
    return this.unicodeWrap(text, this.usual, isolate);
  }
}

@java('android.text.BidiFormatter$Builder', { since: 18 })
export class BidiFormatterBuilder extends JavaObject {
  private rightToLeft = false;
  private heuristic: TextDirectionHeuristic = TextDirectionHeuristics.FIRSTSTRONG_LTR;
  private resetsBefore = true;

  @api('<init>()V')
  @api('<init>(Z)V')
  @api('<init>(Ljava/util/Locale;)V')
  initBuilder(context: boolean | Locale = Locale.getDefault()): this {
    this.rightToLeft =
      typeof context === 'boolean'
        ? context
        : TextUtils.getLayoutDirectionFromLocale(context) === 1;
    return this;
  }

  @api('(Z)Landroid/text/BidiFormatter$Builder;') stereoReset(resetsBefore: boolean): this {
    this.resetsBefore = resetsBefore;
    return this;
  }

  @api('(Landroid/text/TextDirectionHeuristic;)Landroid/text/BidiFormatter$Builder;')
  setTextDirectionHeuristic(heuristic: TextDirectionHeuristic): this {
    this.heuristic = heuristic;
    return this;
  }

  @api('()Landroid/text/BidiFormatter;') build(): BidiFormatter {
    return new BidiFormatter(this.rightToLeft, this.heuristic, this.resetsBefore);
  }
}
