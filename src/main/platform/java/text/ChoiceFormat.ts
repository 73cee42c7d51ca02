import { api, java } from '@vm';
import { Double } from '@java/lang/Double';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { JavaMath } from '@java/lang/Math';
import { doubleToString } from '@java/lang/numbers/float-text';
import { parseDouble } from '@java/lang/numbers/parse-float';
import type { StringBuffer } from '@java/lang/StringBuffer';
import { NumberFormat } from './NumberFormat';
import type { ParsePosition } from './ParsePosition';

const CHOICE = /([^#<\u2264|]*)([#<\u2264])((?:'[^']*'|[^|])*)/g;

@java('java.text.ChoiceFormat')
export class ChoiceFormat extends NumberFormat {
  private limits: number[] = [];
  private texts: string[] = [];

  @api('<init>(Ljava/lang/String;)V') initChoiceFormat(pattern: string): this {
    this.applyPattern(pattern);
    return this;
  }

  @api('<init>([D[Ljava/lang/String;)V') initWithChoices(
    limits: Float64Array,
    texts: string[],
  ): this {
    this.setChoices(limits, texts);
    return this;
  }

  @api('(D)D') static nextDouble(value: number): number {
    return JavaMath.nextUp(value);
  }

  @api('(D)D') static previousDouble(value: number): number {
    return JavaMath.nextDown(value);
  }

  @api('(Ljava/lang/String;)V') applyPattern(pattern: string): void {
    const choices = [...pattern.matchAll(CHOICE)];
    const limits = choices.map(([, number, relation]) => {
      const limit = parseDouble(number.replace('\u221e', 'Infinity'));
      return relation === '<' && Number.isFinite(limit) ? JavaMath.nextUp(limit) : limit;
    });
    if (limits.some((limit, index) => limit <= limits[index - 1])) {
      throw new IllegalArgumentException(
        'Incorrect order of intervals, must be in ascending order',
      );
    }
    this.limits = limits;
    this.texts = choices.map((choice) => choice[3].replace(/'('?)/g, '$1'));
  }

  @api('()Ljava/lang/String;') toPattern(): string {
    const distance = (value: number) => Math.abs(value - Math.round(value));
    const choices = this.limits.map((limit, index) => {
      const below = JavaMath.nextDown(limit);
      const bound =
        distance(below) < distance(limit)
          ? `${doubleToString(below)}<`
          : `${doubleToString(limit)}#`;
      const text = this.texts[index].replaceAll("'", "''");
      return bound.replace('Infinity', '\u221e') + (/[#<\u2264|]/.test(text) ? `'${text}'` : text);
    });
    return choices.join('|');
  }

  @api('([D[Ljava/lang/String;)V') setChoices(limits: Float64Array, texts: string[]): void {
    if (limits.length !== texts.length)
      throw new IllegalArgumentException('Array and limit arrays must be of the same length.');
    this.limits = [...limits];
    this.texts = [...texts];
  }

  @api('()[D') getLimits(): Float64Array {
    return Float64Array.from(this.limits);
  }

  @api('()[Ljava/lang/Object;') getFormats(): unknown[] {
    return [...this.texts];
  }

  formatDoubleTo(value: number, target: StringBuffer): StringBuffer {
    return target.append(
      this.texts[
        Math.max(
          0,
          this.limits.findLastIndex((limit) => value >= limit),
        )
      ],
    );
  }

  formatLongTo(value: bigint, target: StringBuffer): StringBuffer {
    return this.formatDoubleTo(Number(value), target);
  }

  parseAt(text: string, position: ParsePosition): Double {
    const [longest = ''] = this.texts
      .filter((each) => text.startsWith(each, position.index))
      .sort((first, second) => second.length - first.length);
    if (longest === '') position.failAt(position.index);
    position.index += longest.length;
    return new Double(longest === '' ? NaN : this.limits[this.texts.indexOf(longest)]);
  }
}
