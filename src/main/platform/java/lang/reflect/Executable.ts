import { api, asThrowable, classOf, java, type JavaMethod, type Steps } from '@vm';
import { DexMethod } from '@vm/classes/dex-members';
import type { Code } from '@vm/classes/members';
import { sourceName } from '@vm/descriptors';
import { callCode } from '@vm/threads/blocking';
import type { Annotation } from '../annotation/Annotation';
import { annotationsIn } from '../annotation/instances';
import type { Class } from '../Class';
import { IllegalArgumentException } from '../exceptions';
import type { Throwable } from '../Throwable';
import { AccessibleObject } from './AccessibleObject';
import { unbox } from './boxing';
import { InvocationTargetException } from './exceptions';
import { GenericDeclaration, type TypeVariable } from './generic-interfaces';
import { describeVariables, typeName } from './generic-types';
import { genericTypes, typeParameters } from './generics';
import { Member, type Type } from './interfaces';
import { systemTypes, typeIn } from './metadata';

const VARARGS = 0x80;
const METHOD_MODIFIERS = 0xd3f;

@java('java.lang.reflect.Executable', { since: 26, implements: [Member, GenericDeclaration] })
export class Executable extends AccessibleObject<JavaMethod> {
  @api('()[Ljava/lang/Class;') getParameterTypes(): Class[] {
    return this.member.type.parameters.map((type) => this.classFor(type));
  }

  @api('()I', { since: 26 }) getParameterCount(): number {
    return this.member.type.parameters.length;
  }

  @api('()[Ljava/lang/Class;') getExceptionTypes(): Class[] {
    return systemTypes(this.member, 'Throws').map((type) => type.mirror as Class);
  }

  @api('()[[Ljava/lang/annotation/Annotation;') getParameterAnnotations(): Annotation[][] {
    const { member } = this;
    return member.type.parameters.map((_, index) => {
      if (!(member instanceof DexMethod)) return [];
      const set = member.owner.annotations.parameters.get(member.index)?.[index];
      return set ? annotationsIn(member.owner, set) : [];
    });
  }

  @api('()[Ljava/lang/reflect/Type;') getGenericParameterTypes(): Type[] {
    return genericTypes(this.member, 'parameters') ?? this.getParameterTypes();
  }

  @api('()[Ljava/lang/reflect/Type;') getGenericExceptionTypes(): Type[] {
    return genericTypes(this.member, 'thrown') ?? this.getExceptionTypes();
  }

  getTypeParameters(): TypeVariable[] {
    return typeParameters(this.member);
  }

  @api('()Z') isVarArgs(): boolean {
    return (this.member.flags & VARARGS) !== 0;
  }

  protected describe(
    name: string,
    parameters = this.member.type.parameters.map(sourceName),
    thrown: Type[] = this.getExceptionTypes(),
  ): string {
    const clause = thrown.length > 0 ? ` throws ${thrown.map(typeName).join(',')}` : '';
    return this.withModifiers(METHOD_MODIFIERS, `${name}(${parameters.join(',')})${clause}`);
  }

  protected describeGeneric(name: string): string {
    const parameters = this.getGenericParameterTypes().map(typeName);
    if (this.isVarArgs())
      parameters.push(...parameters.splice(-1).map((last) => last.replace(/\[]$/, '...')));
    const declared = `${describeVariables(this.getTypeParameters())} ${name}`.trimStart();
    return this.describe(declared, parameters, this.getGenericExceptionTypes());
  }

  protected unboxArguments(args: unknown[] | null): unknown[] {
    const { owner, name, type } = this.member;
    const given = args ?? [];
    if (given.length !== type.parameters.length) {
      throw new IllegalArgumentException(
        `Wrong number of arguments; expected ${type.parameters.length}, got ${given.length}`,
      );
    }
    return type.parameters.map((parameter, index) => {
      const value = unbox(typeIn(owner, parameter), given[index]);
      if (value !== undefined) return value;
      const got = given[index] === null ? 'null' : classOf(given[index] as object).name;
      throw new IllegalArgumentException(
        `method ${owner.name}.${name} argument ${index + 1} has type ${sourceName(parameter)}, got ${got}`,
      );
    });
  }

  protected *calling(code: Code, target: unknown, values: unknown[]): Steps<unknown> {
    try {
      return yield* callCode(code, target, values);
    } catch (error) {
      throw new InvocationTargetException(null, asThrowable<Throwable>(error));
    }
  }
}
