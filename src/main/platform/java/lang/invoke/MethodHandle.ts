import { api, blocking, java, JavaObject, type JavaClass, type Steps } from '@vm';
import { newArray } from '@vm/classes/values';
import type { List } from '@java/util/List';
import type { Class } from '../Class';
import {
  IllegalArgumentException,
  NullPointerException,
  UnsupportedOperationException,
} from '../exceptions';
import { conversion, type Conversion } from './conversions';
import { WrongMethodTypeException } from './exceptions';
import { MethodType, objectType } from './MethodType';

/** What a handle does, given arguments of its own type in bytecode's form. */
export type Behaviour = (args: unknown[]) => Steps<unknown>;

function componentOf(arrayType: JavaClass | undefined): JavaClass {
  if (!arrayType?.componentType)
    throw new IllegalArgumentException(`not an array type: ${arrayType?.name}`);
  return arrayType.componentType;
}

@java('java.lang.invoke.MethodHandle', { since: 26 })
export class MethodHandle extends JavaObject {
  /** A call site asks for the same type each time. */
  private lastAdapted: MethodHandle | null = null;
  /** The type of array that it collects its trailing arguments into, if its arity is variable. */
  private collected: Class | null = null;

  constructor(
    readonly methodType: MethodType,
    readonly run: Behaviour,
  ) {
    super();
  }

  /** A handle that calls nothing which could wait. */
  static immediate(type: MethodType, compute: (args: unknown[]) => unknown): MethodHandle {
    // eslint-disable-next-line require-yield -- every behaviour is steps, and these have none to take
    return new MethodHandle(type, function* (args) {
      return compute(args);
    });
  }

  /** The `invoke-polymorphic` instruction. */
  invokeAs(callType: MethodType, exact: boolean, args: unknown[]): Steps<unknown> {
    if (exact && callType !== this.methodType) {
      throw new WrongMethodTypeException(`Expected ${this.methodType} but was ${callType}`);
    }
    return this.asType(callType).run(args);
  }

  /** Only reflection gets here: compiled calls of these two are instructions of their own. */
  @api('invoke([Ljava/lang/Object;)Ljava/lang/Object;')
  @api('invokeExact([Ljava/lang/Object;)Ljava/lang/Object;')
  refuse(_args: unknown[]): unknown {
    throw new UnsupportedOperationException('A method handle cannot be invoked reflectively');
  }

  @api('([Ljava/lang/Object;)Ljava/lang/Object;', { blocks: true })
  @api('(Ljava/util/List;)Ljava/lang/Object;', { blocks: true })
  invokeWithArguments(given: unknown[] | List | null): unknown {
    const args = given === null ? [] : Array.isArray(given) ? given : given.toArray();
    return blocking(this.invokeAs(MethodType.genericMethodType(args.length), false, [...args]));
  }

  @api('()Ljava/lang/invoke/MethodType;') type(): MethodType {
    return this.methodType;
  }

  @api('(Ljava/lang/invoke/MethodType;)Ljava/lang/invoke/MethodHandle;') asType(
    type: MethodType,
  ): MethodHandle {
    if (type === this.methodType) return this;
    if (this.lastAdapted?.methodType === type) return this.lastAdapted;
    return (this.lastAdapted = this.collectingFor(type).converted(type));
  }

  @api('(Ljava/lang/Object;)Ljava/lang/invoke/MethodHandle;') bindTo(
    receiver: unknown,
  ): MethodHandle {
    const [first] = this.methodType.parameters;
    if (!first || first.isPrimitive)
      throw new IllegalArgumentException('no leading reference parameter');
    (first.mirror as Class).cast(receiver);
    return new MethodHandle(this.methodType.replacing(0, 1, []), (args) =>
      this.run([receiver, ...args]),
    );
  }

  @api('(Ljava/lang/Class;I)Ljava/lang/invoke/MethodHandle;') asCollector(
    { type }: Class,
    length: number,
  ): MethodHandle {
    const component = componentOf(type);
    const last = this.methodType.parameters.length - 1;
    if (length < 0 || last < 0 || !type.isSubtypeOf(this.methodType.parameters[last])) {
      throw new IllegalArgumentException(
        `${this} cannot collect ${length} arguments into ${type.name}`,
      );
    }
    const collected = Array<JavaClass>(length).fill(component);
    return new MethodHandle(this.methodType.replacing(last, last + 1, collected), (args) => {
      const array = newArray(component, length);
      for (let index = 0; index < length; index++) array[index] = args[last + index];
      return this.run([...args.slice(0, last), array]);
    });
  }

  @api('(Ljava/lang/Class;I)Ljava/lang/invoke/MethodHandle;') asSpreader(
    { type }: Class,
    length: number,
  ): MethodHandle {
    const count = this.methodType.parameters.length;
    const start = count - length;
    if (length < 0 || start < 0) throw new IllegalArgumentException('bad spread array length');
    const spread = Array<JavaClass>(length).fill(componentOf(type));
    const target = this.asFixedArity().asType(this.methodType.replacing(start, count, spread));
    return new MethodHandle(this.methodType.replacing(start, count, [type]), (args) => {
      const array = args[start] as ArrayLike<unknown> | null;
      if (array === null && length > 0) throw new NullPointerException('null array reference');
      if ((array?.length ?? 0) !== length)
        throw new IllegalArgumentException(`array is not of length ${length}`);
      return target.run([...args.slice(0, start), ...Array.from(array ?? [])]);
    });
  }

  @api('(Ljava/lang/Class;)Ljava/lang/invoke/MethodHandle;') asVarargsCollector(
    arrayType: Class,
  ): MethodHandle {
    // This refuses a type that the last parameter cannot take.
    this.asCollector(arrayType, 0);
    const collector = new MethodHandle(this.methodType, this.run);
    collector.collected = arrayType;
    return collector;
  }

  @api('()Ljava/lang/invoke/MethodHandle;') asFixedArity(): MethodHandle {
    return this.collected ? new MethodHandle(this.methodType, this.run) : this;
  }

  @api('()Z') isVarargsCollector(): boolean {
    return this.collected !== null;
  }

  override toString(): string {
    return `MethodHandle${this.methodType}`;
  }

  /** The handle that takes as many arguments as a call of `type` gives, if this one collects. */
  private collectingFor({ parameters }: MethodType): MethodHandle {
    const last = this.methodType.parameters.length - 1;
    if (!this.collected || parameters.length < last) return this;
    const passesArray =
      parameters.length === last + 1 &&
      parameters[last].isSubtypeOf(this.methodType.parameters[last]);
    return passesArray ? this : this.asCollector(this.collected, parameters.length - last);
  }

  private converted(type: MethodType): MethodHandle {
    const { methodType: own, run } = this;
    const refuse = (): Conversion => {
      throw new WrongMethodTypeException(`Cannot convert ${this} to ${type}`);
    };
    if (own.parameters.length !== type.parameters.length) refuse();
    const inward = type.parameters.map(
      (from, index) => conversion(from, own.parameters[index]) ?? refuse(),
    );
    const outward = conversion(own.returns, type.returns) ?? refuse();
    return new MethodHandle(type, function* (args) {
      return outward(yield* run(args.map((value, index) => inward[index](value))));
    });
  }
}

/** An `Object` as a value of `type`, as `insertArguments` and `constant` take it. */
export function fromObject(type: JavaClass, value: unknown): unknown {
  return conversion(objectType(), type)?.(value);
}
