import { createAdapter } from '../link/adapters';
import { Access } from './access';
import type { Mark, MemberOptions } from './declarations';
import { JavaField, JavaMethod, type Code, type Value } from './members';
import type { PlatformClass } from './PlatformClass';

function flagsOf(holder: object | null): number {
  if (holder === null) return Access.PUBLIC | Access.ABSTRACT;
  return typeof holder === 'function' ? Access.PUBLIC | Access.STATIC : Access.PUBLIC;
}

export class PlatformMethod extends JavaMethod {
  declare readonly owner: PlatformClass;
  private dispatching: Code | null = null;

  /**
   * @param property The TypeScript name.
   * @param holder What has the body under that name, or null for an abstract method.
   */
  constructor(
    owner: PlatformClass,
    readonly property: string,
    declared: string,
    readonly holder: Value,
    readonly options: MemberOptions = {},
  ) {
    const split = declared.indexOf('(');
    super(
      owner,
      split > 0 ? declared.slice(0, split) : property,
      declared.slice(split),
      flagsOf(holder),
    );
  }

  override get since(): number {
    return this.options.since ?? 1;
  }

  get isFinal(): boolean {
    return this.options.final ?? this.owner.options.final ?? false;
  }

  /** Reaches the receiver's own TypeScript method of this name, so an override needs no mark. */
  get virtualCode(): Code {
    if (this.isFinal && this.holder) return this.code;
    return (this.dispatching ??= createAdapter(this, null));
  }

  protected createCode(): Code {
    return createAdapter(this, this.holder[this.property]);
  }

  protected override createDirectCode(): Code {
    return createAdapter(this, this.holder[this.property], { takesReceiver: true });
  }
}

export class PlatformField extends JavaField {
  readonly options: MemberOptions;

  constructor(owner: PlatformClass, mark: Mark) {
    super(owner, mark.options?.name ?? mark.property, mark.signature, flagsOf(mark.holder));
    this.options = mark.options ?? {};
    this.property = mark.property;
    if (this.isStatic) this.holder = mark.holder;
  }

  override get since(): number {
    return this.options.since ?? 1;
  }

  override get(target: Value): Value {
    const value = super.get(target);
    return this.descriptor === 'Z' ? Number(value) : (value ?? null);
  }

  override set(target: Value, value: Value): void {
    super.set(target, this.descriptor === 'Z' ? value !== 0 : value);
  }
}
