/**
 * Java's pattern syntax as JavaScript's. One difference of the engines remains: a group inside a
 * repeated group forgets what an earlier round captured.
 */
import { gap } from '@vm';
import { escapeCodePoint, predefinedMembers, rangeOf } from './character-sets';
import { Flag, PatternReader } from './PatternReader';

export interface Translation {
  source: string;
  flags: string;
  /** The JavaScript number of each Java group; atomic groups take numbers too. */
  groups: number[];
  names: Map<string, number>;
  /** For each back reference, the numbers of a group around it and of its target. */
  references: [marker: number, target: number][];
  /** It starts with `\G`. */
  continues: boolean;
  /** It has anchors, boundaries or look-arounds, which can tell where a region ends. */
  seesBounds: boolean;
}

const INLINE_FLAGS: Record<string, number> = {
  d: Flag.UNIX_LINES,
  i: Flag.CASE_INSENSITIVE,
  m: Flag.MULTILINE,
  s: Flag.DOTALL,
  u: Flag.UNICODE_CASE,
  x: Flag.COMMENTS,
  U: Flag.UNICODE_CHARACTER_CLASS,
};

const TERMINATORS = '\\n\\r\\x85\\u2028\\u2029';
const NOT_WITHIN_CRLF = '(?!(?<=\\r)\\n)';

/** Groups get their numbers last, so until then `«id»` labels one and `‹id›` refers to one. */
class Translator extends PatternReader {
  private groupCount = 0;
  private atomicCount = 0;
  private readonly referenced: number[] = [];
  private lookingBehind = false;
  private seesBounds = false;
  private readonly names = new Map<string, number>();

  translate(): Translation {
    const leadingFlags = this.take(/(?=\(\?[a-z]+\)\\G)/y) ? this.term() : '';
    const continues = this.skip('\\G');
    const labelled = leadingFlags + this.alternatives();
    if (this.peek() !== '') this.fail("Unmatched closing ')'");
    const numbers = new Map<string, number>();
    const source = labelled
      .replace(/«(\w+)»/g, (_, id: string) => (numbers.set(id, numbers.size + 1), ''))
      .replace(/‹(\w+)›/g, (_, id: string) => (numbers.has(id) ? `\\${numbers.get(id)}` : '[]'));
    const length = this.groupCount + 1;
    return {
      source,
      flags: this.caseModes.has(true) && !this.options.spellCases ? 'iu' : 'u',
      groups: Array.from({ length }, (_, group) => numbers.get(String(group)) ?? 0),
      names: this.names,
      references: this.referenced.map((group, index) => [
        numbers.get(`use${index}`) ?? 0,
        numbers.get(String(group)) ?? 0,
      ]),
      continues,
      seesBounds: this.seesBounds,
    };
  }

  private alternatives(): string {
    let source = '';
    while (this.peek() !== '' && this.peek() !== ')') {
      source += this.skip('|') ? '|' : this.term();
    }
    return source;
  }

  private term(): string {
    const atom = this.atom();
    const count = atom && this.quantifier();
    if (count === '') return atom;
    const source = `(?:${atom})${count}`;
    if (this.skip('?')) return `${source}?`;
    return this.skip('+') ? this.atomic(source) : source;
  }

  private quantifier(): string {
    if (this.peek() !== '{') return this.take(/[*+?]/y)?.[0] ?? '';
    const bounds =
      this.take(/\{(\d+)(?:,(\d*))?/y) ?? this.fail('Illegal repetition', this.position + 1);
    if (!this.skip('}')) this.fail('Unclosed counted closure', this.position);
    if (bounds[2] && Number(bounds[2]) < Number(bounds[1])) this.fail('Illegal repetition range');
    return `${bounds[0]}}`;
  }

  /** A look-ahead never gives back what it matched, and a reference then consumes it. */
  private atomic(source: string): string {
    if (this.lookingBehind) return `(?:${source})`;
    const id = `atomic${this.atomicCount++}`;
    return `(?=(«${id}»${source}))‹${id}›`;
  }

  private atom(): string {
    const next = this.peek();
    if ('*+?'.includes(next)) this.fail(`Dangling meta character '${next}'`, this.position);
    if (next === '{') return '(?:)';
    if (this.skip('(')) return this.group();
    if (this.skip('[')) return this.characterClass().source;
    if (this.skip('.')) return this.has(Flag.DOTALL) ? '[^]' : `[^${this.terminators()}]`;
    if (this.skip('\\R')) return '(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])';
    if (this.skip('\\k')) return this.namedReference();
    const digit = this.take(/\\([1-9])/y);
    if (digit) return this.numberedReference(Number(digit[1]));
    const anchor = this.take(/[$^]|\\[AbBGzZ]/y);
    if (anchor) return this.anchor(anchor[0].slice(-1));
    const char = this.character();
    if (typeof char !== 'number') return char.source;
    return this.spellsCases() ? rangeOf(char, char, true).source : escapeCodePoint(char);
  }

  private terminators(): string {
    return this.has(Flag.UNIX_LINES) ? '\\n' : TERMINATORS;
  }

  private anchor(kind: string): string {
    this.seesBounds = true;
    const multiline = this.has(Flag.MULTILINE);
    const unix = this.has(Flag.UNIX_LINES);
    const terminator = `[${this.terminators()}]`;
    const whole = unix ? '' : NOT_WITHIN_CRLF;
    if (kind === 'G') gap('\\G within a pattern');
    if (kind === 'z') return '$';
    if (kind === '^' && multiline) return `(?<=^|${terminator})${whole}(?!$)`;
    if (kind === '^' || kind === 'A') return '^';
    if (kind === '$' && multiline) return `(?=${terminator}|$)${whole}`;
    if (kind === '$' || kind === 'Z')
      return `(?=(?:${unix ? '' : '\\r\\n|'}${terminator})?$)${whole}`;
    if (this.options.asciiOnly) return `\\${kind}`;
    const word = `[${predefinedMembers('w', false)}]`;
    const boundary = `(?<=${word})(?!${word})|(?<!${word})(?=${word})`;
    return kind === 'b' ? `(?:${boundary})` : `(?!${boundary})`;
  }

  private numberedReference(firstDigit: number): string {
    let group = firstDigit;
    while (/\d/.test(this.peek()) && group * 10 + Number(this.peek()) <= this.groupCount) {
      group = group * 10 + Number(this.peek());
      this.position++;
    }
    return this.reference(group);
  }

  private namedReference(): string {
    if (!this.skip('<'))
      this.fail("\\k is not followed by '<' for named capturing group", this.position);
    const name = this.groupName();
    return this.reference(
      this.names.get(name) ?? this.fail(`named capturing group <${name}> does not exist`),
    );
  }

  private reference(group: number): string {
    if (this.spellsCases()) gap('a back reference in a pattern that ignores case only in part');
    return `(«use${this.referenced.push(group) - 1}»‹${group}›)`;
  }

  private groupName(): string {
    const name = this.take(/[a-z][a-z\d]*/iy);
    if (!name) this.fail('capturing group name does not start with a Latin letter', this.position);
    if (!this.skip('>')) this.fail("named capturing group is missing trailing '>'", this.position);
    return name[0];
  }

  /** What follows a `(`. Flags set inside a group end with it. */
  private group(): string {
    const { flags, lookingBehind } = this;
    const kind = this.take(/\?(?:[:=!>]|<[=!])/y)?.[0];
    let opening = kind ?? '?:';
    if (kind) {
      this.seesBounds ||= /[=!]/.test(kind);
      if (/[=!]/.test(kind)) this.lookingBehind = kind[1] === '<';
    } else if (this.skip('?<')) {
      const name = this.groupName();
      if (this.names.has(name)) this.fail(`Named capturing group <${name}> is already defined`);
      this.names.set(name, ++this.groupCount);
      opening = `«${this.groupCount}»`;
    } else if (this.skip('?')) {
      this.inlineFlags();
      if (this.skip(')')) return '';
      if (!this.skip(':')) this.fail('Unknown inline modifier', this.position);
    } else {
      opening = `«${++this.groupCount}»`;
    }
    const body = this.alternatives();
    if (!this.skip(')')) this.fail('Unclosed group', Infinity);
    this.flags = flags;
    this.lookingBehind = lookingBehind;
    return kind === '?>' ? this.atomic(body) : `(${opening}${body})`;
  }

  private inlineFlags(): void {
    const [, on, off = ''] = this.take(/([dimsuxU]*)(?:-([dimsuxU]*))?/y) as RegExpExecArray;
    for (const letter of on) this.flags |= INLINE_FLAGS[letter];
    for (const letter of off) this.flags &= ~INLINE_FLAGS[letter];
  }
}

/** Throws `PatternSyntaxException`. */
export function translate(pattern: string, flags: number, asciiOnly: boolean): Translation {
  const translator = new Translator(pattern, flags, { asciiOnly, spellCases: false });
  const translation = translator.translate();
  if (translator.caseModes.size < 2) return translation;
  return new Translator(pattern, flags, { asciiOnly, spellCases: true }).translate();
}
