/** The lexical side of a pattern: quoting, comments, escapes and character classes. */
import { gap } from '@vm';
import {
  complement,
  intersection,
  namedSet,
  predefinedMembers,
  rangeOf,
  setOf,
  union,
  type CharacterSet,
} from './character-sets';
import { PatternSyntaxException } from './PatternSyntaxException';

export const Flag = {
  UNIX_LINES: 1,
  CASE_INSENSITIVE: 2,
  COMMENTS: 4,
  MULTILINE: 8,
  LITERAL: 16,
  DOTALL: 32,
  UNICODE_CASE: 64,
  CANON_EQ: 128,
  UNICODE_CHARACTER_CLASS: 256,
} as const;

export interface ReadingOptions {
  /** The text to match is all ASCII. */
  asciiOnly: boolean;
  /** Spell out both cases where case is ignored, since JavaScript's flag covers a whole pattern. */
  spellCases: boolean;
}

const CONTROL_ESCAPES: Record<string, number> = { a: 7, e: 27, f: 12, n: 10, r: 13, t: 9 };

function escapeAll(text: string): string {
  return text.replace(/[^]/gu, (char) => `\\x{${char.codePointAt(0)?.toString(16)}}`);
}

function unquote(pattern: string): string {
  return pattern.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g, (whole, quoted?: string) =>
    quoted === undefined ? whole : escapeAll(quoted),
  );
}

export class PatternReader {
  /** Whether case was ignored, for each part of the pattern where that matters. */
  readonly caseModes = new Set<boolean>();
  protected position = 0;
  private readonly text: string;

  constructor(
    private readonly pattern: string,
    protected flags: number,
    protected readonly options: ReadingOptions,
  ) {
    this.text = flags & Flag.LITERAL ? escapeAll(pattern) : unquote(pattern);
  }

  protected fail(description: string, index = this.position - 1): never {
    throw new PatternSyntaxException(
      description,
      this.pattern,
      Math.min(index, this.pattern.length),
    );
  }

  protected has(flag: number): boolean {
    return (this.flags & flag) !== 0;
  }

  /** The next character that is not white space or a comment; empty at the end. */
  protected peek(): string {
    if (this.has(Flag.COMMENTS)) this.take(/(?:[ \t-\r]|#.*)+/y);
    return this.text.charAt(this.position);
  }

  protected skip(expected: string): boolean {
    this.peek();
    if (!this.text.startsWith(expected, this.position)) return false;
    this.position += expected.length;
    return true;
  }

  /** Consumes what a sticky expression matches here. */
  protected take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.position;
    const match = sticky.exec(this.text);
    if (match) this.position = sticky.lastIndex;
    return match;
  }

  /** Notes that case matters here, and says whether both cases must be spelt out. */
  protected spellsCases(): boolean {
    this.caseModes.add(this.has(Flag.CASE_INSENSITIVE));
    return this.options.spellCases && this.has(Flag.CASE_INSENSITIVE);
  }

  /** A literal character, or an escape for a character or a set. */
  protected character(): number | CharacterSet {
    const char = this.take(/[^]/uy)?.[0] ?? '';
    return char === '\\' ? this.escape() : (char.codePointAt(0) ?? 0);
  }

  /** What follows a `[`, up to and including its `]`. */
  protected characterClass(): CharacterSet {
    const negated = this.take(/\^/y) !== null;
    const operands: CharacterSet[][] = [[]];
    for (let first = true; first || !this.skip(']'); first = false) {
      if (this.peek() === '') this.fail('Unclosed character class');
      if (this.skip('&&')) operands.unshift([]);
      else operands[0].push(this.skip('[') ? this.characterClass() : this.range());
    }
    const sets = operands.filter((members) => members.length > 0).map(union);
    if (sets.length === 0) this.fail('Bad class syntax');
    const set = sets.reduce(intersection);
    return negated ? complement(set) : set;
  }

  private range(): CharacterSet {
    const first = this.character();
    if (typeof first !== 'number') return first;
    const last = this.peek() === '-' && this.take(/-(?=[^\][])/y) ? this.character() : first;
    if (typeof last !== 'number' || last < first) this.fail('Illegal character range');
    return rangeOf(first, last, this.spellsCases());
  }

  private escape(): number | CharacterSet {
    const letter = this.take(/[^]/uy)?.[0];
    if (letter === undefined) this.fail('Unexpected internal error', this.position);
    if (!/[a-z\d]/i.test(letter)) return letter.codePointAt(0) ?? 0;
    const lower = letter.toLowerCase();
    const members = predefinedMembers(lower, this.options.asciiOnly);
    const set = lower === 'p' ? this.property() : members && setOf(members);
    if (set) return letter === lower ? set : complement(set);
    switch (letter) {
      case '0':
        return this.number(/([0-3][0-7]{2}|[0-7]{1,2})/y, 8, 'octal');
      case 'x':
        return this.number(/([\da-f]{2})|\{0*((?:10|[\da-f])?[\da-f]{1,4})\}/iy, 16, 'hexadecimal');
      case 'u': {
        const unit = this.number(/([\da-f]{4})/iy, 16, 'Unicode');
        const low = (unit & 0xfc00) === 0xd800 && this.take(/\\u(d[c-f][\da-f]{2})/iy);
        return low ? 0x10000 + ((unit & 0x3ff) << 10) + (parseInt(low[1], 16) & 0x3ff) : unit;
      }
      case 'c':
        return (
          (this.take(/[^]/y) ?? this.fail('Illegal control escape sequence'))[0].charCodeAt(0) ^ 64
        );
      case 'N':
      case 'X':
        return gap(`\\${letter} in a pattern`);
      default:
        return CONTROL_ESCAPES[letter] ?? this.fail('Illegal/unsupported escape sequence');
    }
  }

  private number(digits: RegExp, radix: number, kind: string): number {
    const match = this.take(digits) ?? this.fail(`Illegal ${kind} escape sequence`, this.position);
    return parseInt(match[1] ?? match[2], radix);
  }

  private property(): CharacterSet {
    const match =
      this.take(/\{([^}]*)\}|([^{])/y) ?? this.fail('Unclosed character family', Infinity);
    const name = match[1] ?? match[2];
    this.spellsCases();
    return namedSet(name) ?? this.fail(`Unknown character property name {${name}}`);
  }
}
