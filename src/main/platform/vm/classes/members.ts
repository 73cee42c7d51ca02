import { parseMethodType, type MethodType } from '../descriptors';
import { callPinned } from '../link/conversions';
import { Access } from './access';
import type { JavaClass } from './JavaClass';

/**
 * A value as bytecode holds it: a boolean is 0 or 1, a char is its code, a long is a bigint.
 * This is the VM's boundary, where types come from descriptors and not from TypeScript.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Value = any;

/** A function in bytecode's calling convention. Its caller must test `state.unwinding` after it. */
export type Code = (this: Value, ...args: Value[]) => Value;

abstract class JavaMember {
  constructor(
    readonly owner: JavaClass,
    readonly name: string,
    readonly descriptor: string,
    readonly flags: number,
  ) {}

  get isStatic(): boolean {
    return (this.flags & Access.STATIC) !== 0;
  }

  /** The level that added it. */
  get since(): number {
    return 1;
  }
}

export abstract class JavaMethod extends JavaMember {
  /** The name and descriptor, such as `stopSelf(I)V`. */
  readonly signature = this.name + this.descriptor;
  /** Set by the linker, whose modules extend this class and so cannot be imported by it. */
  static selectorOf: (method: JavaMethod) => string;
  private parsed: MethodType | null = null;

  get type(): MethodType {
    return (this.parsed ??= parseMethodType(this.descriptor));
  }

  get isAbstract(): boolean {
    return (this.flags & Access.ABSTRACT) !== 0;
  }

  get isVirtual(): boolean {
    return (this.flags & (Access.STATIC | Access.PRIVATE)) === 0 && this.name[0] !== '<';
  }

  /** This very method, with no dispatch. It is made on first use, and is then a constant to V8. */
  get code(): Code {
    const value = this.createCode();
    Object.defineProperty(this, 'code', { value });
    return value;
  }

  /** As `code`, with the receiver as its first argument. V8 inlines that, and not `code.call`. */
  get directCode(): Code {
    const value = this.createDirectCode();
    Object.defineProperty(this, 'directCode', { value });
    return value;
  }

  /** Calls this very method from TypeScript, with arguments and result in TypeScript's form. */
  invoke(target: unknown, args: readonly unknown[]): unknown {
    return callPinned(this, this.code, target, args);
  }

  /** As `invoke`, but reaches the target's override. */
  invokeVirtual(target: unknown, args: readonly unknown[]): unknown {
    return callPinned(
      this,
      this.isVirtual ? (target as Value)[JavaMethod.selectorOf(this)] : this.code,
      target,
      args,
    );
  }

  protected abstract createCode(): Code;

  protected createDirectCode(): Code {
    return (receiver, ...args) => this.code.apply(receiver, args);
  }

  override toString(): string {
    return `${this.owner.name}.${this.signature}`;
  }
}

export class JavaField extends JavaMember {
  /** The JavaScript property that holds it. It never comes from an APK's text. */
  property = '';
  /** What has that property, for a static field. */
  holder: Value = null;

  get(target: Value): Value {
    return (this.holder ?? target)[this.property];
  }

  set(target: Value, value: Value): void {
    (this.holder ?? target)[this.property] = value;
  }
}
