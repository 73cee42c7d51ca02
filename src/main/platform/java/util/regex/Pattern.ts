import { api, java, JavaObject } from '@vm';
import { splitDropsEmptyStart } from '@rules/text-library';
import { Serializable } from '@java/io/Serializable';
import type { CharSequence } from '@java/lang/CharSequence';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { Matcher } from './Matcher';
import { Flag } from './PatternReader';
import { Program } from './Program';

/** A pattern that is one literal character, as most of those that split a string are. */
const ONE_CHARACTER = /^(?:[^.$|()[{^?*+\\\ud800-\udfff]|\\[!-/:-@[-`{-~])$/;

function withoutTrailingBlanks(parts: string[]): string[] {
  while (parts.at(-1) === '') parts.pop();
  return parts;
}

/** `String.split`. */
export function splitString(text: string, regex: string, limit = 0): string[] {
  if (limit > 0 || text === '' || !ONE_CHARACTER.test(regex)) {
    return Pattern.compile(regex).split(text, limit);
  }
  const parts = text.split(regex.slice(-1));
  return limit === 0 ? withoutTrailingBlanks(parts) : parts;
}

@java('java.util.regex.Pattern', { final: true, implements: [Serializable] })
export class Pattern extends JavaObject {
  private readonly asciiProgram: Program;
  private unicodeProgram: Program | null = null;

  constructor(
    private readonly source: string,
    private readonly options: number,
  ) {
    super();
    this.asciiProgram = Program.of(source, options, true);
  }

  @api('(Ljava/lang/String;)Ljava/util/regex/Pattern;')
  @api('(Ljava/lang/String;I)Ljava/util/regex/Pattern;')
  static compile(regex: string, flags = 0): Pattern {
    // Android documents that it refuses canonical equivalence.
    const unsupported = flags & (Flag.CANON_EQ | ~0x1ff);
    if (unsupported) throw new IllegalArgumentException(`Unsupported flags: ${unsupported}`);
    return new Pattern(regex.toString(), flags);
  }

  @api('(Ljava/lang/String;Ljava/lang/CharSequence;)Z') static matches(
    regex: string,
    input: CharSequence,
  ): boolean {
    return Pattern.compile(regex).matcher(input).matches();
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') static quote(text: string): string {
    return `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`;
  }

  programFor(asciiOnly: boolean): Program {
    if (asciiOnly) return this.asciiProgram;
    return (this.unicodeProgram ??= Program.of(this.source, this.options, false));
  }

  @api('(Ljava/lang/CharSequence;)Ljava/util/regex/Matcher;') matcher(
    input: CharSequence,
  ): Matcher {
    return new Matcher(this, input);
  }

  @api('()Ljava/lang/String;') pattern(): string {
    return this.source;
  }

  @api('()I') flags(): number {
    return this.options;
  }

  @api('(Ljava/lang/CharSequence;)[Ljava/lang/String;')
  @api('(Ljava/lang/CharSequence;I)[Ljava/lang/String;')
  split(input: CharSequence, limit = 0): string[] {
    const text = input.toString();
    const matcher = this.matcher(text);
    const parts: string[] = [];
    let start = 0;
    while (parts.length !== limit - 1 && matcher.find()) {
      if (matcher.end() === 0 && !splitDropsEmptyStart.noted()) parts.push('');
      if (matcher.end() === 0) continue;
      parts.push(text.slice(start, matcher.start()));
      start = matcher.end();
    }
    if (start === 0) return [text];
    parts.push(text.slice(start));
    return limit === 0 ? withoutTrailingBlanks(parts) : parts;
  }

  override toString(): string {
    return this.source;
  }
}
