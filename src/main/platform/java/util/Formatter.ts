import { api, classOf, hashCode, java, javaInterface, JavaObject, stringOf } from '@vm';
import { Closeable, Flushable } from '@java/io/Closeable';
import type { Appendable } from '@java/lang/Appendable';
import { JavaBoolean } from '@java/lang/Boolean';
import { Byte } from '@java/lang/Byte';
import { Character } from '@java/lang/Character';
import { isCodePoint } from '@java/lang/code-points';
import { Integer } from '@java/lang/Integer';
import { Short } from '@java/lang/Short';
import { StringBuilder } from '@java/lang/StringBuilder';
import * as errors from './format/exceptions';
import { formatInteger, formatReal } from './format/numbers';
import { parseFormat, refuseFlags, type Specifier } from './format/specifiers';
import { formatTime } from './format/times';
import { Locale } from './Locale';
import { numberSymbols } from './locale/number-symbols';

export interface Formattable {
  formatTo(formatter: Formatter, flags: number, width: number, precision: number): void;
}

export const Formattable = javaInterface<Formattable>('java.util.Formattable', {
  methods: { formatTo: '(Ljava/util/Formatter;III)V' },
});

function formatCharacter(argument: unknown): string | null {
  if (argument instanceof Character) return argument.toString();
  if (!(argument instanceof Integer || argument instanceof Short || argument instanceof Byte))
    return null;
  if (isCodePoint(argument.value)) return String.fromCodePoint(argument.value);
  throw new errors.IllegalFormatCodePointException(
    `Code point = 0x${Integer.toHexString(argument.value)}`,
  );
}

/** Null for an argument that the conversion does not take. */
function convert(specifier: Specifier, argument: unknown, locale: Locale): string | null {
  const { conversion, precision } = specifier;
  const cut = (text: string) => (precision < 0 ? text : text.slice(0, precision));
  if (conversion === 'b')
    return cut(String(argument instanceof JavaBoolean ? argument.value : argument !== null));
  if (conversion === 's') refuseFlags(specifier, '#');
  if (conversion === 's' || argument === null) return cut(stringOf(argument) ?? 'null');
  switch (conversion) {
    case 'h':
      return cut(Integer.toHexString(hashCode(argument)));
    case 'c':
      return formatCharacter(argument);
    case 't':
      return formatTime(specifier.timeField, argument, locale);
    case 'd':
    case 'o':
    case 'x':
      return formatInteger(specifier, argument, numberSymbols(locale));
    default:
      return formatReal(specifier, argument, numberSymbols(locale));
  }
}

function justify({ flags, width }: Specifier, text: string): string {
  return flags.includes('-') ? text.padEnd(width) : text.padStart(width);
}

function formatArgument(specifier: Specifier, argument: unknown, locale: Locale): string {
  const { conversion, flags, upperCase, timeField } = specifier;
  if (conversion === 's' && typeof argument !== 'string' && Formattable.is(argument)) {
    const formatter = new Formatter().initFormatter(null, locale);
    const bits =
      (flags.includes('-') ? 1 : 0) | (upperCase ? 2 : 0) | (flags.includes('#') ? 4 : 0);
    argument.formatTo(formatter, bits, specifier.width, specifier.precision);
    return formatter.toString();
  }
  const text = convert(specifier, argument, locale);
  if (text === null) {
    throw new errors.IllegalFormatConversionException(
      `${timeField || conversion} != ${classOf(argument as object).name}`,
    );
  }
  return justify(specifier, upperCase ? text.toUpperCase() : text);
}

/** `String.format`. A null locale formats as US English does. */
export function formatString(
  format: string,
  args: readonly unknown[] | null,
  locale: Locale | null = Locale.forFormats(),
): string {
  let text = '';
  let ordinary = 0;
  let last = -1;
  for (const part of parseFormat(format)) {
    if (typeof part === 'string') text += part;
    else if (part.conversion === 'n') text += '\n';
    else if (part.conversion === '%') text += justify(part, '%');
    else {
      if (!part.flags.includes('<')) last = part.index > 0 ? part.index - 1 : ordinary++;
      if (last < 0 || (args !== null && last >= args.length)) {
        throw new errors.MissingFormatArgumentException(`Format specifier '${part.source}'`);
      }
      text += formatArgument(part, args?.[last] ?? null, locale ?? Locale.US);
    }
  }
  return text;
}

@java('java.util.Formatter', { final: true, newable: true, implements: [Closeable, Flushable] })
export class Formatter extends JavaObject {
  private target: Appendable | null = new StringBuilder();
  private ownLocale: Locale | null = Locale.forFormats();

  @api('<init>(Ljava/lang/Appendable;)V')
  @api('<init>(Ljava/io/PrintStream;)V')
  @api('<init>(Ljava/lang/Appendable;Ljava/util/Locale;)V')
  initFormatter(target: Appendable | null, locale = this.ownLocale): this {
    this.target = target ?? this.target;
    this.ownLocale = locale;
    return this;
  }

  @api('<init>(Ljava/util/Locale;)V') initWithLocale(locale: Locale | null): this {
    return this.initFormatter(null, locale);
  }

  @api('(Ljava/lang/String;[Ljava/lang/Object;)Ljava/util/Formatter;') format(
    format: string,
    args: unknown[] | null,
  ): this {
    return this.formatIn(this.ownLocale, format, args);
  }

  @api('format(Ljava/util/Locale;Ljava/lang/String;[Ljava/lang/Object;)Ljava/util/Formatter;')
  formatIn(locale: Locale | null, format: string, args: unknown[] | null): this {
    this.out().append(formatString(format, args, locale));
    return this;
  }

  @api('()Ljava/lang/Appendable;') out(): Appendable {
    if (this.target === null) throw new errors.FormatterClosedException();
    return this.target;
  }

  @api('()Ljava/util/Locale;') locale(): Locale | null {
    this.out();
    return this.ownLocale;
  }

  @api('()V') flush(): void {
    const target = this.out();
    if (Flushable.is(target)) target.flush();
  }

  @api('()V') close(): void {
    const { target } = this;
    this.target = null;
    if (Closeable.is(target)) target.close();
  }

  override toString(): string {
    return this.out().toString();
  }
}
