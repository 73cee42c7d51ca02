import { api, hashCode, java, JavaObject } from '@vm';
import { Cloneable } from '@java/lang/Cloneable';
import { castFailure, Comparable } from '@java/lang/Comparable';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { compareStrings } from '@java/lang/strings';
import { Comparator } from '@java/util/Comparator';
import { Locale } from '@java/util/Locale';

/** By strength: `PRIMARY`, `SECONDARY`, `TERTIARY`, `IDENTICAL`. */
const SENSITIVITIES = ['base', 'accent', 'variant', 'variant'] as const;
const TERTIARY = 2;
const IDENTICAL = 3;

/** Android collates with ICU, as `Intl` does. */
@java('java.text.Collator', { abstract: {}, implements: [Comparator, Cloneable] })
export class Collator extends JavaObject implements Comparator {
  private strength = TERTIARY;
  private decomposition = 0;
  private order: Intl.Collator | null = null;

  constructor(private readonly locale = Locale.getDefault()) {
    super();
  }

  @api('()Ljava/text/Collator;')
  @api('(Ljava/util/Locale;)Ljava/text/Collator;')
  static getInstance(locale?: Locale): Collator {
    return new RuleBasedCollator(locale);
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)I')
  @api('(Ljava/lang/Object;Ljava/lang/Object;)I')
  compare(first: unknown, second: unknown): number {
    if (typeof first !== 'string') throw castFailure(first, 'java.lang.String');
    if (typeof second !== 'string') throw castFailure(second, 'java.lang.String');
    this.order ??= new Intl.Collator(this.locale.intlLocales(), {
      sensitivity: SENSITIVITIES[this.strength],
    });
    const order = this.order.compare(first, second);
    if (order !== 0 || this.strength !== IDENTICAL) return order;
    return Math.sign(compareStrings(first.normalize('NFD'), second.normalize('NFD')));
  }

  @api('equals(Ljava/lang/String;Ljava/lang/String;)Z') areEqual(
    first: string,
    second: string,
  ): boolean {
    return this.compare(first, second) === 0;
  }

  @api('(Ljava/lang/String;)Ljava/text/CollationKey;') getCollationKey(
    text: string | null,
  ): CollationKey | null {
    return text === null ? null : new CollationKey(this.clone() as Collator, text);
  }

  @api('()I') getStrength(): number {
    return this.strength;
  }

  @api('(I)V') setStrength(strength: number): void {
    if (!SENSITIVITIES[strength]) throw new IllegalArgumentException('Incorrect comparison level.');
    this.strength = strength;
    this.order = null;
  }

  @api('()I') getDecomposition(): number {
    return this.decomposition;
  }

  /** Canonically equal texts compare as equal in every mode. */
  @api('(I)V') setDecomposition(mode: number): void {
    if (mode !== 0 && mode !== 1) throw new IllegalArgumentException(`Bad mode: ${mode}`);
    this.decomposition = mode;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof Collator &&
      other.locale.equals(this.locale) &&
      other.strength === this.strength
    );
  }

  override hashCode(): number {
    return this.locale.hashCode() ^ this.strength;
  }
}

@java('java.text.RuleBasedCollator')
export class RuleBasedCollator extends Collator {}

@java('java.text.CollationKey', { implements: [Comparable] })
export class CollationKey extends JavaObject implements Comparable<CollationKey> {
  constructor(
    private readonly collator: Collator,
    private readonly source: string,
  ) {
    super();
  }

  @api('()Ljava/lang/String;') getSourceString(): string {
    return this.source;
  }

  @api('(Ljava/text/CollationKey;)I') compareTo(other: CollationKey): number {
    return this.collator.compare(this.source, other.source);
  }

  override equals(other: unknown): boolean {
    return other instanceof CollationKey && this.compareTo(other) === 0;
  }

  /** Of the plain letters alone, which keys that are equal at any strength share. */
  override hashCode(): number {
    return hashCode(
      this.source
        .normalize('NFKD')
        .toUpperCase()
        .replace(/[^A-Z]/g, ''),
    );
  }
}
