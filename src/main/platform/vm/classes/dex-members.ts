import type { MemberDefinition } from '@apk/dex/DexFile';
import { compile } from '../compiler/compile';
import { gap } from '../faults';
import { missingMethod } from '../link/dispatch';
import { Access } from './access';
import type { DexClass } from './DexClass';
import { JavaField, JavaMethod, type Code, type Value } from './members';

export class DexMethod extends JavaMethod {
  declare readonly owner: DexClass;
  readonly index: number;
  readonly codeOffset: number;
  private resumable: Code | null = null;

  constructor(owner: DexClass, { index, flags, codeOffset }: MemberDefinition) {
    const { name, descriptor } = owner.resolver.dex.method(index);
    super(owner, name, descriptor, flags);
    this.index = index;
    this.codeOffset = codeOffset;
  }

  /** The form of the method that goes on from a saved frame. */
  get resumableCode(): (place: number, values: unknown[], outcome: Value, threw: boolean) => Value {
    return (this.resumable ??= compile(this, 'resumable'));
  }

  get twinCode(): Code {
    const value = compile(this, 'twin');
    Object.defineProperty(this, 'twinCode', { value });
    return value;
  }

  protected createCode(): Code {
    if (this.codeOffset !== 0) return compile(this, 'plain');
    if (this.flags & Access.NATIVE)
      return () => gap(`Native code (${this.owner.name}.${this.name})`);
    return () => missingMethod(this.owner, this.signature);
  }

  protected override createDirectCode(): Code {
    return this.codeOffset === 0 ? super.createDirectCode() : compile(this, 'direct');
  }
}

export class DexField extends JavaField {
  declare readonly owner: DexClass;
  readonly index: number;

  /** @param slot Sets it apart from the other fields of its holder. */
  constructor(owner: DexClass, { index, flags }: MemberDefinition, slot: number) {
    const { name, descriptor } = owner.resolver.dex.field(index);
    super(owner, name, descriptor, flags);
    this.index = index;
    this.property = `f${slot}`;
  }
}
