import { api, java, JavaObject, loadClass, type JavaClass } from '@vm';
import { primitiveType } from '@vm/classes/builtin-types';
import { platformClass } from '@vm/classes/registry';
import { nameOfDescriptor, parseMethodType } from '@vm/descriptors';
import { Serializable } from '@java/io/Serializable';
import { Arrays } from '@java/util/Arrays';
import { Collections } from '@java/util/Collections';
import type { List } from '@java/util/List';
import type { Class } from '../Class';
import type { ClassLoader } from '../ClassLoader';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  IndexOutOfBoundsException,
} from '../exceptions';
import { boxTypeOf, primitiveOf } from '../reflect/boxing';

export type Classes = Class[] | List<Class>;

export const typesOf = (classes: Classes): JavaClass[] =>
  ((Array.isArray(classes) ? classes : classes.toArray()) as Class[]).map(({ type }) => type);

export const objectType = (): JavaClass => platformClass('java.lang.Object');
export const VOID = primitiveType('V');

/** Equal types are one object: they are found by a path of their classes, which keeps none alive. */
class Branch {
  readonly next = new WeakMap<JavaClass, Branch>();
  type: MethodType | null = null;
}
const root = new Branch();

const DESCRIPTOR = /^\((\[*([ZBCSIJFD]|L[^;]+;))*\)(V|\[*([ZBCSIJFD]|L[^;]+;))$/;

@java('java.lang.invoke.MethodType', { since: 26, final: true, implements: [Serializable] })
export class MethodType extends JavaObject {
  private constructor(
    readonly returns: JavaClass,
    readonly parameters: readonly JavaClass[],
  ) {
    super();
  }

  static of(returns: JavaClass, parameters: readonly JavaClass[]): MethodType {
    if (parameters.includes(VOID))
      throw new IllegalArgumentException('parameter type cannot be void');
    let branch = root;
    for (const type of [returns, ...parameters]) {
      const next = branch.next.get(type) ?? new Branch();
      branch.next.set(type, next);
      branch = next;
    }
    return (branch.type ??= new MethodType(returns, parameters));
  }

  @api('(Ljava/lang/Class;)Ljava/lang/invoke/MethodType;')
  @api('(Ljava/lang/Class;[Ljava/lang/Class;)Ljava/lang/invoke/MethodType;')
  @api('(Ljava/lang/Class;Ljava/util/List;)Ljava/lang/invoke/MethodType;')
  static methodType(returns: Class, parameters: Classes = []): MethodType {
    return MethodType.of(returns.type, typesOf(parameters));
  }

  @api('methodType(Ljava/lang/Class;Ljava/lang/Class;)Ljava/lang/invoke/MethodType;')
  @api(
    'methodType(Ljava/lang/Class;Ljava/lang/Class;[Ljava/lang/Class;)Ljava/lang/invoke/MethodType;',
  )
  static startingWith(returns: Class, first: Class, rest: Class[] = []): MethodType {
    return MethodType.methodType(returns, [first, ...rest]);
  }

  @api('methodType(Ljava/lang/Class;Ljava/lang/invoke/MethodType;)Ljava/lang/invoke/MethodType;')
  static withParametersOf(returns: Class, model: MethodType): MethodType {
    return model.changeReturnType(returns);
  }

  @api('(I)Ljava/lang/invoke/MethodType;')
  @api('(IZ)Ljava/lang/invoke/MethodType;')
  static genericMethodType(count: number, endsInArray = false): MethodType {
    if (count < 0 || count > 255)
      throw new IllegalArgumentException(`bad parameter count ${count}`);
    const last = endsInArray ? [loadClass('[Ljava.lang.Object;')] : [];
    return MethodType.of(objectType(), [...Array<JavaClass>(count).fill(objectType()), ...last]);
  }

  @api('(Ljava/lang/String;Ljava/lang/ClassLoader;)Ljava/lang/invoke/MethodType;')
  static fromMethodDescriptorString(descriptor: string, loader: ClassLoader | null): MethodType {
    if (!DESCRIPTOR.test(descriptor))
      throw new IllegalArgumentException(`not a method descriptor: ${descriptor}`);
    const load = (type: string) => {
      if (type.length === 1) return primitiveType(type);
      return loader?.loadClass(nameOfDescriptor(type)).type ?? loadClass(nameOfDescriptor(type));
    };
    const { parameters, returns } = parseMethodType(descriptor);
    return MethodType.of(load(returns), parameters.map(load));
  }

  @api('()Ljava/lang/Class;') returnType(): Class {
    return this.returns.mirror as Class;
  }

  @api('()I') parameterCount(): number {
    return this.parameters.length;
  }

  @api('(I)Ljava/lang/Class;') parameterType(index: number): Class {
    if (!this.parameters[index])
      throw new ArrayIndexOutOfBoundsException(`length=${this.parameters.length}; index=${index}`);
    return this.parameters[index].mirror as Class;
  }

  @api('()[Ljava/lang/Class;') parameterArray(): Class[] {
    return this.parameters.map((type) => type.mirror as Class);
  }

  @api('()Ljava/util/List;') parameterList(): List<Class> {
    return Collections.unmodifiableList(Arrays.asList(this.parameterArray()));
  }

  @api('(Ljava/lang/Class;)Ljava/lang/invoke/MethodType;') changeReturnType({
    type,
  }: Class): MethodType {
    return MethodType.of(type, this.parameters);
  }

  @api('(ILjava/lang/Class;)Ljava/lang/invoke/MethodType;') changeParameterType(
    index: number,
    { type }: Class,
  ): MethodType {
    return this.replacing(index, index + 1, [type]);
  }

  @api('(I[Ljava/lang/Class;)Ljava/lang/invoke/MethodType;')
  @api('(ILjava/util/List;)Ljava/lang/invoke/MethodType;')
  insertParameterTypes(index: number, added: Classes): MethodType {
    return this.replacing(index, index, typesOf(added));
  }

  @api('([Ljava/lang/Class;)Ljava/lang/invoke/MethodType;')
  @api('(Ljava/util/List;)Ljava/lang/invoke/MethodType;')
  appendParameterTypes(added: Classes): MethodType {
    return this.insertParameterTypes(this.parameters.length, added);
  }

  @api('(II)Ljava/lang/invoke/MethodType;') dropParameterTypes(
    start: number,
    end: number,
  ): MethodType {
    return this.replacing(start, end, []);
  }

  @api('()Z') hasPrimitives(): boolean {
    return this.wrap() !== this;
  }

  @api('()Z') hasWrappers(): boolean {
    return this.unwrap() !== this;
  }

  @api('()Ljava/lang/invoke/MethodType;') erase(): MethodType {
    return this.mapping((type) => (type.isPrimitive ? type : objectType()));
  }

  @api('()Ljava/lang/invoke/MethodType;') generic(): MethodType {
    return this.mapping(objectType);
  }

  @api('()Ljava/lang/invoke/MethodType;') wrap(): MethodType {
    return this.mapping((type) => (type.isPrimitive ? boxTypeOf(type) : type));
  }

  @api('()Ljava/lang/invoke/MethodType;') unwrap(): MethodType {
    const unwrapped = (type: JavaClass) => primitiveOf(type) ?? type;
    const returns = this.returns.name === 'java.lang.Void' ? VOID : unwrapped(this.returns);
    return MethodType.of(returns, this.parameters.map(unwrapped));
  }

  @api('()Ljava/lang/String;') toMethodDescriptorString(): string {
    return `(${this.parameters.map((type) => type.descriptor).join('')})${this.returns.descriptor}`;
  }

  /** This type with other parameters in place of those from `start` to `end`. */
  replacing(start: number, end: number, added: readonly JavaClass[]): MethodType {
    if (start < 0 || start > end || end > this.parameters.length) {
      throw new IndexOutOfBoundsException(`start=${start} end=${end}`);
    }
    return MethodType.of(this.returns, spliced(this.parameters, start, end, added));
  }

  override toString(): string {
    const names = this.parameterArray().map((type) => type.getSimpleName());
    return `(${names.join(',')})${this.returnType().getSimpleName()}`;
  }

  private mapping(change: (type: JavaClass) => JavaClass): MethodType {
    return MethodType.of(change(this.returns), this.parameters.map(change));
  }
}

export function spliced<T>(
  items: readonly T[],
  start: number,
  end: number,
  added: readonly T[],
): T[] {
  return [...items.slice(0, start), ...added, ...items.slice(end)];
}
