import { gap } from '@vm';
import { translate, type Translation } from './translate';

/** `find` searches onward; `prefix` matches here; `whole` matches from here to the end. */
export type MatchMode = 'find' | 'prefix' | 'whole';

const NOT_ASCII = /[\u0080-\uffff]/;
const MOST_CACHED = 256;
const cache = new Map<string, Program>();

export function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text);
}

/** A translated pattern, with the JavaScript expressions that run it, each made on first use. */
export class Program {
  readonly translation: Translation;
  private readonly plain: Partial<Record<MatchMode, RegExp>> = {};
  private readonly withIndices: Partial<Record<MatchMode, RegExp>> = {};

  private constructor(pattern: string, flags: number, asciiOnly: boolean) {
    this.translation = translate(pattern, flags, asciiOnly);
  }

  /** Cached, because `String`'s methods compile their pattern on every call. */
  static of(pattern: string, flags: number, asciiOnly: boolean): Program {
    const key = String.fromCharCode(flags * 2 + Number(asciiOnly)) + pattern;
    let program = cache.get(key);
    if (!program) {
      if (cache.size >= MOST_CACHED) cache.clear();
      cache.set(key, (program = new Program(pattern, flags, asciiOnly)));
    }
    return program;
  }

  /** @param indices Whether to find where each group lies, which makes a match several times slower. */
  run(text: string, from: number, mode: MatchMode, indices = false): RegExpExecArray | null {
    const { source, flags, continues, references } = this.translation;
    const expression = ((indices ? this.withIndices : this.plain)[mode] ??= new RegExp(
      mode === 'whole' ? `(?:${source})$` : source,
      flags + (mode === 'find' && !continues ? 'g' : 'y') + (indices ? 'd' : ''),
    ));
    expression.lastIndex = from;
    const match = expression.exec(text);
    for (const [marker, target] of references) {
      // Java fails such a reference, where JavaScript lets it match the empty string.
      if (match?.[marker] !== undefined && match[target] === undefined)
        gap('a back reference to a group that took no part in the match');
    }
    return match;
  }
}
