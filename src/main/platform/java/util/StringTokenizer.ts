import { api, java, JavaObject } from '@vm';
import { codePointAt } from '@java/lang/strings';
import { NoSuchElementException } from './exceptions';
import { Enumeration } from './Iterator';

@java('java.util.StringTokenizer', { implements: [Enumeration] })
export class StringTokenizer extends JavaObject implements Enumeration<string> {
  private text = '';
  private delimiters = '';
  private returnsDelimiters = false;
  private position = 0;

  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;Ljava/lang/String;Z)V')
  initStringTokenizer(text: string, delimiters = ' \t\n\r\f', returnsDelimiters = false): this {
    this.text = text.toString();
    this.delimiters = delimiters;
    this.returnsDelimiters = returnsDelimiters;
    return this;
  }

  @api('()Z') hasMoreTokens(): boolean {
    return this.tokenStart(this.position) < this.text.length;
  }

  @api('()Ljava/lang/String;') @api('(Ljava/lang/String;)Ljava/lang/String;') nextToken(
    delimiters = this.delimiters,
  ): string {
    this.delimiters = delimiters;
    const start = this.tokenStart(this.position);
    if (start >= this.text.length) throw new NoSuchElementException();
    return this.text.slice(start, (this.position = this.tokenEnd(start)));
  }

  @api('()I') countTokens(): number {
    let count = 0;
    for (let start = this.tokenStart(this.position); start < this.text.length; count++)
      start = this.tokenStart(this.tokenEnd(start));
    return count;
  }

  hasMoreElements(): boolean {
    return this.hasMoreTokens();
  }

  nextElement(): string {
    return this.nextToken();
  }

  private characterAt(index: number): string {
    return String.fromCodePoint(codePointAt(this.text, index));
  }

  /** The end of the run of delimiters, or of other characters, that starts at `index`. */
  private endOfRun(index: number, ofDelimiters: boolean): number {
    while (index < this.text.length) {
      const char = this.characterAt(index);
      if (this.delimiters.includes(char) !== ofDelimiters) break;
      index += char.length;
    }
    return index;
  }

  private tokenStart(index: number): number {
    return this.returnsDelimiters ? index : this.endOfRun(index, true);
  }

  private tokenEnd(start: number): number {
    const end = this.endOfRun(start, false);
    return end > start ? end : start + this.characterAt(start).length;
  }
}
