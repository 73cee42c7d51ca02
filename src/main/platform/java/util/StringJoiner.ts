import { api, java, JavaObject, stringOf } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import { nonNull } from './checks';

@java('java.util.StringJoiner', { since: 24, final: true })
export class StringJoiner extends JavaObject {
  private readonly parts: string[] = [];
  private delimiter = '';
  private prefix = '';
  private suffix = '';
  private emptyValue: string | null = null;

  @api('<init>(Ljava/lang/CharSequence;)V')
  @api('<init>(Ljava/lang/CharSequence;Ljava/lang/CharSequence;Ljava/lang/CharSequence;)V')
  initStringJoiner(
    delimiter: CharSequence,
    prefix: CharSequence = '',
    suffix: CharSequence = '',
  ): this {
    this.delimiter = delimiter.toString();
    this.prefix = prefix.toString();
    this.suffix = suffix.toString();
    return this;
  }

  @api('(Ljava/lang/CharSequence;)Ljava/util/StringJoiner;') add(part: CharSequence | null): this {
    this.parts.push(stringOf(part));
    return this;
  }

  @api('(Ljava/lang/CharSequence;)Ljava/util/StringJoiner;') setEmptyValue(
    text: CharSequence,
  ): this {
    this.emptyValue = nonNull(text, 'The empty value must not be null').toString();
    return this;
  }

  @api('(Ljava/util/StringJoiner;)Ljava/util/StringJoiner;') merge(other: StringJoiner): this {
    return other.parts.length > 0 ? this.add(other.parts.join(other.delimiter)) : this;
  }
  @api('()I') length(): number {
    return this.toString().length;
  }
  override toString(): string {
    return (
      (this.parts.length === 0 ? this.emptyValue : null) ??
      this.prefix + this.parts.join(this.delimiter) + this.suffix
    );
  }
}
