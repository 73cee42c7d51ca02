import { api, blocking, java, type Steps } from '@vm';
import { sourceName } from '@vm/descriptors';
import { dispatch, initializing } from '@vm/reflection';
import { defaultValue } from '../annotation/instances';
import type { Class } from '../Class';
import { box } from './boxing';
import { Executable } from './Executable';
import { typeName } from './generic-types';
import { genericTypes } from './generics';
import type { Type } from './interfaces';

const BRIDGE = 0x40;

@java('java.lang.reflect.Method', { final: true })
export class Method extends Executable {
  @api('(Ljava/lang/Object;[Ljava/lang/Object;)Ljava/lang/Object;', { blocks: true }) invoke(
    target: unknown,
    args: unknown[] | null,
  ): unknown {
    this.checkTarget(target);
    return blocking(this.invoking(target, this.unboxArguments(args)));
  }

  @api('()Ljava/lang/Class;') getReturnType(): Class {
    return this.classFor(this.member.type.returns);
  }

  @api('()Ljava/lang/reflect/Type;') getGenericReturnType(): Type {
    return genericTypes(this.member, 'types')?.[0] ?? this.getReturnType();
  }

  @api('()Ljava/lang/String;') toGenericString(): string {
    const { owner, name } = this.member;
    return this.describeGeneric(`${typeName(this.getGenericReturnType())} ${owner.name}.${name}`);
  }

  @api('()Ljava/lang/Object;') getDefaultValue(): unknown {
    const value = defaultValue(this.member);
    return value === undefined ? null : box(this.member.type.returns, value);
  }

  @api('()Z') isBridge(): boolean {
    return (this.member.flags & BRIDGE) !== 0;
  }

  @api('()Z', { since: 24 }) isDefault(): boolean {
    return this.member.owner.isInterface && this.member.isVirtual && !this.member.isAbstract;
  }

  override toString(): string {
    const { owner, name, type } = this.member;
    return this.describe(`${sourceName(type.returns)} ${owner.name}.${name}`);
  }

  private *invoking(target: unknown, values: unknown[]): Steps<unknown> {
    if (this.member.isStatic) yield* initializing(this.member.owner);
    return box(
      this.member.type.returns,
      yield* this.calling(dispatch(this.member, target), target, values),
    );
  }
}
