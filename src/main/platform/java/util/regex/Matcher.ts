import { api, gap, java, JavaObject, spend } from '@vm';
import type { AbstractStringBuilder } from '@java/lang/AbstractStringBuilder';
import type { CharSequence } from '@java/lang/CharSequence';
import {
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
} from '@java/lang/exceptions';
import { MatchResult } from './MatchResult';
import type { Pattern } from './Pattern';
import { isAscii, type MatchMode, type Program } from './Program';

/** What a match costs on the device's clock, in instructions. */
const MATCH_WORK = 200;

/** A region is matched as a text of its own, so positions in `match` are relative to `from`. */
@java('java.util.regex.Matcher', { final: true, implements: [MatchResult] })
export class Matcher extends JavaObject implements MatchResult {
  declare private program: Program;
  private text = '';
  private regionText = '';
  private from = 0;
  private match: RegExpExecArray | null = null;
  private mode: MatchMode = 'find';
  /** Where the next `find` starts, within the region. */
  private searchFrom = 0;
  private appended = 0;
  private anchoring = true;
  private transparent = false;

  constructor(
    private owner: Pattern,
    private input: CharSequence,
  ) {
    super();
    this.reset(input);
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') static quoteReplacement(text: string): string {
    return text.replace(/[\\$]/g, '\\$&');
  }

  @api('()Ljava/util/regex/Matcher;')
  @api('(Ljava/lang/CharSequence;)Ljava/util/regex/Matcher;')
  reset(input = this.input): this {
    this.input = input;
    this.text = this.regionText = input.toString();
    this.program = this.owner.programFor(isAscii(this.text));
    this.from = this.searchFrom = this.appended = 0;
    this.match = null;
    return this;
  }

  @api('()Ljava/util/regex/Pattern;') pattern(): Pattern {
    return this.owner;
  }

  @api('(Ljava/util/regex/Pattern;)Ljava/util/regex/Matcher;') usePattern(
    pattern: Pattern | null,
  ): this {
    if (pattern === null) throw new IllegalArgumentException('Pattern cannot be null');
    this.owner = pattern;
    this.program = pattern.programFor(isAscii(this.text));
    this.match = null;
    return this;
  }

  @api('(II)Ljava/util/regex/Matcher;') region(start: number, end: number): this {
    this.reset();
    if (start < 0 || start > this.text.length) throw new IndexOutOfBoundsException('start');
    if (end < 0 || end > this.text.length) throw new IndexOutOfBoundsException('end');
    if (start > end) throw new IndexOutOfBoundsException('start > end');
    this.from = start;
    this.regionText = this.text.slice(start, end);
    return this;
  }

  @api('()I') regionStart(): number {
    return this.from;
  }

  @api('()I') regionEnd(): number {
    return this.from + this.regionText.length;
  }

  @api('(Z)Ljava/util/regex/Matcher;') useAnchoringBounds(anchoring: boolean): this {
    this.anchoring = anchoring;
    return this;
  }

  @api('()Z') hasAnchoringBounds(): boolean {
    return this.anchoring;
  }

  @api('(Z)Ljava/util/regex/Matcher;') useTransparentBounds(transparent: boolean): this {
    this.transparent = transparent;
    return this;
  }

  @api('()Z') hasTransparentBounds(): boolean {
    return this.transparent;
  }

  @api('()Z') matches(): boolean {
    return this.run(0, 'whole');
  }

  @api('()Z') lookingAt(): boolean {
    return this.run(0, 'prefix');
  }

  @api('()Z') find(): boolean {
    return this.run(this.searchFrom, 'find');
  }

  @api('find(I)Z') findFrom(start: number): boolean {
    this.reset();
    if (start < 0 || start > this.text.length)
      throw new IndexOutOfBoundsException('Illegal start index');
    return this.run(start, 'find');
  }

  @api('()I') groupCount(): number {
    return this.program.translation.groups.length - 1;
  }

  @api('(I)Ljava/lang/String;') @api('(Ljava/lang/String;)Ljava/lang/String;', { since: 26 }) group(
    group: number | string = 0,
  ): string | null {
    return this.current('No match found')[this.slotOf(group)] ?? null;
  }

  @api('(I)I') @api('(Ljava/lang/String;)I', { since: 26 }) start(
    group: number | string = 0,
  ): number {
    return group === 0 ? this.matchStart() : this.boundOf(group, 0);
  }

  @api('(I)I') @api('(Ljava/lang/String;)I', { since: 26 }) end(
    group: number | string = 0,
  ): number {
    return group === 0 ? this.matchEnd() : this.boundOf(group, 1);
  }

  @api('group()Ljava/lang/String;') matchedText(): string {
    return this.current('No match found')[0];
  }

  @api('start()I') matchStart(): number {
    return this.from + this.current().index;
  }

  @api('end()I') matchEnd(): number {
    return this.matchStart() + this.current()[0].length;
  }

  @api('()Ljava/util/regex/MatchResult;') toMatchResult(): MatchResult {
    return Object.assign(new Matcher(this.owner, ''), this);
  }

  @api('(Ljava/lang/StringBuffer;Ljava/lang/String;)Ljava/util/regex/Matcher;')
  @api('(Ljava/lang/StringBuilder;Ljava/lang/String;)Ljava/util/regex/Matcher;', { since: 34 })
  appendReplacement(builder: AbstractStringBuilder, replacement: string): this {
    builder.append(this.replaced(replacement));
    return this;
  }

  @api('(Ljava/lang/StringBuffer;)Ljava/lang/StringBuffer;')
  @api('(Ljava/lang/StringBuilder;)Ljava/lang/StringBuilder;', { since: 34 })
  appendTail<T extends AbstractStringBuilder>(builder: T): T {
    return builder.append(this.text.slice(this.appended));
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') replaceAll(replacement: string): string {
    let result = '';
    for (this.reset(); this.find();) result += this.replaced(replacement);
    return result + this.text.slice(this.appended);
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') replaceFirst(replacement: string): string {
    const head = this.reset().find() ? this.replaced(replacement) : '';
    return head + this.text.slice(this.appended);
  }

  override toString(): string {
    const region = `${this.from},${this.regionEnd()}`;
    return `java.util.regex.Matcher[pattern=${this.owner.pattern()} region=${region} lastmatch=${this.match?.[0] ?? ''}]`;
  }

  private run(start: number, mode: MatchMode): boolean {
    const { program, regionText } = this;
    if (
      (this.transparent || !this.anchoring) &&
      regionText !== this.text &&
      program.translation.seesBounds
    ) {
      gap('matching a region with transparent or non-anchoring bounds');
    }
    spend(MATCH_WORK);
    this.mode = mode;
    const match = (this.match = program.run(regionText, start, mode));
    if (match === null) return false;
    this.searchFrom = match.index + match[0].length;
    if (match[0] === '')
      this.searchFrom += (regionText.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
    return true;
  }

  private current(message = 'No match available'): RegExpExecArray {
    if (this.match === null) throw new IllegalStateException(message);
    return this.match;
  }

  private slotOf(group: number | string): number {
    const { groups, names } = this.program.translation;
    const number = typeof group === 'number' ? group : names.get(group);
    if (number === undefined) throw new IllegalArgumentException(`No group with name <${group}>`);
    if (number < 0 || number >= groups.length)
      throw new IndexOutOfBoundsException(`No group ${group}`);
    return groups[number];
  }

  private boundOf(group: number | string, side: 0 | 1): number {
    const { index, indices } = this.current();
    if (!indices) this.match = this.program.run(this.regionText, index, this.mode, true);
    const bounds = this.current().indices?.[this.slotOf(group)];
    return bounds ? this.from + bounds[side] : -1;
  }

  /** The text since the last replacement, then this one. */
  private replaced(replacement: string): string {
    const before = this.text.slice(this.appended, this.matchStart());
    const plain = !replacement.includes('$') && !replacement.includes('\\');
    const expanded = plain ? replacement : this.expand(replacement);
    this.appended = this.matchEnd();
    return before + expanded;
  }

  private expand(replacement: string): string {
    const token = /\\([^]?)|\$(?:(\d+)|\{([a-z\d]*)(\}?)|([^]?))/gi;
    return replacement.replace(token, (_, ...parts: (string | undefined)[]) => {
      const [escaped, digits, name, brace, other] = parts;
      if (escaped) return escaped;
      if (digits) {
        let length = digits.length;
        while (length > 1 && Number(digits.slice(0, length)) > this.groupCount()) length--;
        return (this.group(Number(digits.slice(0, length))) ?? '') + digits.slice(length);
      }
      if (name && brace && this.program.translation.names.has(name)) return this.group(name) ?? '';
      let problem = other
        ? 'Illegal group reference'
        : 'Illegal group reference: group index is missing';
      if (escaped === '') problem = 'character to be escaped is missing';
      else if (name === '') problem = 'named capturing group has 0 length name';
      else if (name)
        problem = brace
          ? `No group with name {${name}}`
          : "named capturing group is missing trailing '}'";
      throw new IllegalArgumentException(problem);
    });
  }
}
