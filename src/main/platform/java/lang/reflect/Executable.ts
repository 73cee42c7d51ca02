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
import { Member } from './interfaces';
import { systemTypes, typeIn } from './metadata';

const VARARGS = 0x80;
const METHOD_MODIFIERS = 0xd3f;

@java('java.lang.reflect.Executable', { since: 26, implements: [Member] })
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

  @api('()Z') isVarArgs(): boolean {
    return (this.member.flags & VARARGS) !== 0;
  }

  protected describe(name: string): string {
    const thrown = this.getExceptionTypes().map((type) => type.getName());
    const signature = `${name}(${this.member.type.parameters.map(sourceName).join(',')})`;
    return this.withModifiers(
      METHOD_MODIFIERS,
      thrown.length > 0 ? `${signature} throws ${thrown.join(',')}` : signature,
    );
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
