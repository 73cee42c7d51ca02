import { api, java, JavaObject } from '@vm';

@java('java.text.ParsePosition')
export class ParsePosition extends JavaObject {
  index = 0;
  errorIndex = -1;

  @api('<init>(I)V') initParsePosition(index: number): this {
    this.index = index;
    return this;
  }

  @api('()I') getIndex(): number {
    return this.index;
  }

  @api('(I)V') setIndex(value: number): void {
    this.index = value;
  }

  @api('()I') getErrorIndex(): number {
    return this.errorIndex;
  }

  @api('(I)V') setErrorIndex(value: number): void {
    this.errorIndex = value;
  }

  /** Records where parsing failed, and gives the null that a parser then returns. */
  failAt(index: number): null {
    this.errorIndex = index;
    return null;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof ParsePosition &&
      other.index === this.index &&
      other.errorIndex === this.errorIndex
    );
  }

  override hashCode(): number {
    return (this.errorIndex << 16) | this.index;
  }

  override toString(): string {
    return `${this.$class.name}[index=${this.index},errorIndex=${this.errorIndex}]`;
  }
}
