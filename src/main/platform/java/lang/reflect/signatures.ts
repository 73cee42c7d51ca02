/** Parses generic signatures, in the grammar of the class file's `Signature` attribute. */
import { GenericSignatureFormatError } from './exceptions';

export type TypeSignature =
  | { kind: 'class'; descriptor: string; args: TypeSignature[]; owner: TypeSignature | null }
  | { kind: 'variable'; name: string }
  | { kind: 'array'; component: TypeSignature }
  | { kind: 'wildcard'; upper?: TypeSignature; lower?: TypeSignature };

export interface Signature {
  variables: { name: string; bounds: TypeSignature[] }[];
  parameters: TypeSignature[];
  /** A field's type, a method's result, or a class's superclass and then its interfaces. */
  types: TypeSignature[];
  thrown: TypeSignature[];
}

class SignatureParser {
  private position = 0;

  constructor(private readonly text: string) {}

  parse(): Signature {
    const variables = this.skip('<') ? this.until('>', () => this.variable()) : [];
    const parameters = this.skip('(') ? this.until(')', () => this.type()) : [];
    const signature: Signature = { variables, parameters, types: [], thrown: [] };
    while (this.position < this.text.length)
      (this.skip('^') ? signature.thrown : signature.types).push(this.type());
    return signature;
  }

  private variable(): Signature['variables'][number] {
    const name = this.take(/[^:>]+/y);
    const bounds: TypeSignature[] = [];
    // The class bound is empty where every bound is an interface.
    while (this.skip(':')) if (this.text[this.position] !== ':') bounds.push(this.type());
    return { name, bounds };
  }

  private type(): TypeSignature {
    if (this.skip('[')) return { kind: 'array', component: this.type() };
    if (this.skip('T')) return { kind: 'variable', name: this.take(/[^;]+;/y).slice(0, -1) };
    if (this.skip('L')) return this.classType('L', null);
    return { kind: 'class', descriptor: this.take(/[VZBCSIJFD]/y), args: [], owner: null };
  }

  private classType(prefix: string, owner: TypeSignature | null): TypeSignature {
    const name = prefix + this.take(/[^<.;]+/y);
    const args = this.skip('<') ? this.until('>', () => this.argument()) : [];
    const type: TypeSignature = { kind: 'class', descriptor: `${name};`, args, owner };
    if (this.take(/[.;]/y) === ';') return type;
    return this.classType(`${name}$`, args.length > 0 || owner ? type : null);
  }

  private argument(): TypeSignature {
    if (this.skip('*')) return { kind: 'wildcard' };
    if (this.skip('+')) return { kind: 'wildcard', upper: this.type() };
    return this.skip('-') ? { kind: 'wildcard', lower: this.type() } : this.type();
  }

  private until<T>(end: string, read: () => T): T[] {
    const items: T[] = [];
    while (!this.skip(end)) items.push(read());
    return items;
  }

  private skip(character: string): boolean {
    if (this.text[this.position] !== character) return false;
    this.position++;
    return true;
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (!match) throw new GenericSignatureFormatError(`Malformed signature: ${this.text}`);
    this.position = pattern.lastIndex;
    return match[0];
  }
}

export const parseSignature = (text: string): Signature => new SignatureParser(text).parse();
