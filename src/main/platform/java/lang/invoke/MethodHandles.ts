import { api, asThrowable, java, JavaObject, type JavaClass } from '@vm';
import { Access } from '@vm/classes/access';
import { primitiveType } from '@vm/classes/builtin-types';
import { platformClass } from '@vm/classes/registry';
import { checkStore, outOfBounds } from '@vm/runtime';
import type { Class } from '../Class';
import { IllegalArgumentException, NullPointerException } from '../exceptions';
import { callerClass } from '../reflect/access';
import { ALL_MODES, Lookup } from './Lookup';
import { fromObject, MethodHandle } from './MethodHandle';
import { MethodType, objectType, spliced, typesOf, VOID, type Classes } from './MethodType';
import { support } from './support';

function demand(holds: boolean, ...parts: (MethodHandle | MethodType)[]): void {
  if (!holds) throw new IllegalArgumentException(`types do not match: ${parts.join(', ')}`);
}

/** Whether a handle's parameters, from `start` on, begin with these. */
function takes({ methodType }: MethodHandle, start: number, types: readonly JavaClass[]): boolean {
  return (
    start >= 0 &&
    start <= methodType.parameters.length &&
    types.every((type, index) => methodType.parameters[start + index] === type)
  );
}

const resultOf = ({ methodType: { returns } }: MethodHandle) => (returns === VOID ? [] : [returns]);

function nonNull<T>(value: unknown): T {
  if (value === null) throw new NullPointerException();
  return value as T;
}

function elementAccess(arrayType: JavaClass, writes: boolean): MethodHandle {
  const component = arrayType.componentType;
  if (!component) throw new IllegalArgumentException(`not an array: ${arrayType.name}`);
  const place = [arrayType, primitiveType('I')];
  const type = writes
    ? MethodType.of(VOID, [...place, component])
    : MethodType.of(component, place);
  return MethodHandle.immediate(type, (args) => {
    const [array, index, value] = [nonNull<unknown[]>(args[0]), args[1] as number, args[2]];
    if (index >>> 0 >= array.length) throw outOfBounds(array, index);
    if (!writes) return array[index];
    if (!component.isPrimitive && value !== null) checkStore(array, value as object);
    return (array[index] = value);
  });
}

function invoker(type: MethodType, exact: boolean): MethodHandle {
  return new MethodHandle(
    type.replacing(0, 0, [platformClass('java.lang.invoke.MethodHandle')]),
    ([target, ...args]) => nonNull<MethodHandle>(target).invokeAs(type, exact, args),
  );
}

@java('java.lang.invoke.MethodHandles', { since: 26 })
export class MethodHandles extends JavaObject {
  static readonly support = support;

  @api('()Ljava/lang/invoke/MethodHandles$Lookup;') static lookup(): Lookup {
    return new Lookup(callerClass() ?? objectType(), ALL_MODES);
  }

  @api('()Ljava/lang/invoke/MethodHandles$Lookup;') static publicLookup(): Lookup {
    return new Lookup(objectType(), Access.PUBLIC);
  }

  @api('(Ljava/lang/Class;Ljava/lang/Object;)Ljava/lang/invoke/MethodHandle;') static constant(
    { type }: Class,
    boxed: unknown,
  ): MethodHandle {
    if (type === VOID) throw new IllegalArgumentException('void type');
    const value = fromObject(type, boxed);
    return MethodHandle.immediate(MethodType.of(type, []), () => value);
  }

  @api('(Ljava/lang/Class;)Ljava/lang/invoke/MethodHandle;') static identity({
    type,
  }: Class): MethodHandle {
    return MethodHandle.immediate(MethodType.of(type, [type]), ([value]) => value);
  }

  @api('(Ljava/lang/Class;Ljava/lang/Class;)Ljava/lang/invoke/MethodHandle;') static throwException(
    returns: Class,
    thrown: Class,
  ): MethodHandle {
    return MethodHandle.immediate(MethodType.of(returns.type, [thrown.type]), ([throwable]) => {
      throw nonNull(throwable);
    });
  }

  @api('(Ljava/lang/Class;)Ljava/lang/invoke/MethodHandle;') static arrayElementGetter({
    type,
  }: Class): MethodHandle {
    return elementAccess(type, false);
  }

  @api('(Ljava/lang/Class;)Ljava/lang/invoke/MethodHandle;') static arrayElementSetter({
    type,
  }: Class): MethodHandle {
    return elementAccess(type, true);
  }

  @api('(Ljava/lang/invoke/MethodType;)Ljava/lang/invoke/MethodHandle;') static invoker(
    type: MethodType,
  ): MethodHandle {
    return invoker(type, false);
  }

  @api('(Ljava/lang/invoke/MethodType;)Ljava/lang/invoke/MethodHandle;') static exactInvoker(
    type: MethodType,
  ): MethodHandle {
    return invoker(type, true);
  }

  @api('(Ljava/lang/invoke/MethodType;I)Ljava/lang/invoke/MethodHandle;') static spreadInvoker(
    type: MethodType,
    leadingCount: number,
  ): MethodHandle {
    const objects = MethodType.genericMethodType(0, true).parameterType(0);
    demand(leadingCount >= 0, type);
    return invoker(type, false).asSpreader(objects, type.parameters.length - leadingCount);
  }

  @api('(Ljava/lang/invoke/MethodHandle;I[Ljava/lang/Object;)Ljava/lang/invoke/MethodHandle;')
  static insertArguments(target: MethodHandle, position: number, boxed: unknown[]): MethodHandle {
    const { methodType } = target;
    const end = position + boxed.length;
    demand(position >= 0 && end <= methodType.parameters.length, target);
    const values = boxed.map((value, index) =>
      fromObject(methodType.parameters[position + index], value),
    );
    return new MethodHandle(methodType.replacing(position, end, []), (args) =>
      target.run(spliced(args, position, position, values)),
    );
  }

  @api('(Ljava/lang/invoke/MethodHandle;I[Ljava/lang/Class;)Ljava/lang/invoke/MethodHandle;')
  @api('(Ljava/lang/invoke/MethodHandle;ILjava/util/List;)Ljava/lang/invoke/MethodHandle;')
  static dropArguments(target: MethodHandle, position: number, classes: Classes): MethodHandle {
    const dropped = typesOf(classes);
    demand(takes(target, position, []), target);
    return new MethodHandle(target.methodType.replacing(position, position, dropped), (args) =>
      target.run(spliced(args, position, position + dropped.length, [])),
    );
  }

  @api(
    '(Ljava/lang/invoke/MethodHandle;Ljava/lang/invoke/MethodType;[I)Ljava/lang/invoke/MethodHandle;',
  )
  static permuteArguments(
    target: MethodHandle,
    type: MethodType,
    reorder: Int32Array,
  ): MethodHandle {
    const order = [...reorder];
    const { returns, parameters } = target.methodType;
    const fits =
      order.length === parameters.length &&
      order.every((from, index) => type.parameters[from] === parameters[index]);
    demand(fits && returns === type.returns, target, type);
    return new MethodHandle(type, (args) => target.run(order.map((from) => args[from])));
  }

  @api(
    '(Ljava/lang/invoke/MethodHandle;ILjava/lang/invoke/MethodHandle;)Ljava/lang/invoke/MethodHandle;',
  )
  static collectArguments(
    target: MethodHandle,
    position: number,
    filter: MethodHandle,
  ): MethodHandle {
    const given = resultOf(filter);
    const { parameters } = filter.methodType;
    const end = position + parameters.length;
    demand(takes(target, position, given), target, filter);
    return new MethodHandle(
      target.methodType.replacing(position, position + given.length, parameters),
      function* (args) {
        const result = yield* filter.run(args.slice(position, end));
        return yield* target.run(
          spliced(
            args,
            position,
            end,
            given.map(() => result),
          ),
        );
      },
    );
  }

  @api(
    '(Ljava/lang/invoke/MethodHandle;I[Ljava/lang/invoke/MethodHandle;)Ljava/lang/invoke/MethodHandle;',
  )
  static filterArguments(
    target: MethodHandle,
    position: number,
    filters: (MethodHandle | null)[],
  ): MethodHandle {
    // The outermost runs first, and filters run from left to right.
    return filters.reduceRight((handle: MethodHandle, filter, index) => {
      if (!filter) return handle;
      demand(
        filter.methodType.parameters.length === 1 && resultOf(filter).length === 1,
        target,
        filter,
      );
      return MethodHandles.collectArguments(handle, position + index, filter);
    }, target);
  }

  @api(
    '(Ljava/lang/invoke/MethodHandle;Ljava/lang/invoke/MethodHandle;)Ljava/lang/invoke/MethodHandle;',
  )
  static filterReturnValue(target: MethodHandle, filter: MethodHandle): MethodHandle {
    demand(filter.methodType.parameters.length === resultOf(target).length, target, filter);
    return MethodHandles.collectArguments(filter, 0, target);
  }

  @api(
    '(Ljava/lang/invoke/MethodHandle;Ljava/lang/invoke/MethodHandle;)Ljava/lang/invoke/MethodHandle;',
  )
  static foldArguments(target: MethodHandle, combiner: MethodHandle): MethodHandle {
    const given = resultOf(combiner);
    const { parameters } = combiner.methodType;
    demand(takes(target, 0, [...given, ...parameters]), target, combiner);
    return new MethodHandle(target.methodType.replacing(0, given.length, []), function* (args) {
      const result = yield* combiner.run(args.slice(0, parameters.length));
      return yield* target.run(given.length > 0 ? [result, ...args] : args);
    });
  }

  @api(
    '(Ljava/lang/invoke/MethodHandle;Ljava/lang/invoke/MethodHandle;Ljava/lang/invoke/MethodHandle;)Ljava/lang/invoke/MethodHandle;',
  )
  static guardWithTest(
    test: MethodHandle,
    target: MethodHandle,
    fallback: MethodHandle,
  ): MethodHandle {
    const { returns, parameters } = test.methodType;
    demand(
      returns.name === 'boolean' &&
        takes(target, 0, parameters) &&
        target.methodType === fallback.methodType,
      test,
      target,
      fallback,
    );
    return new MethodHandle(target.methodType, function* (args) {
      const passed = yield* test.run(args.slice(0, parameters.length));
      return yield* (passed ? target : fallback).run(args);
    });
  }

  @api(
    '(Ljava/lang/invoke/MethodHandle;Ljava/lang/Class;Ljava/lang/invoke/MethodHandle;)Ljava/lang/invoke/MethodHandle;',
  )
  static catchException(
    target: MethodHandle,
    { type }: Class,
    handler: MethodHandle,
  ): MethodHandle {
    const [caught, ...parameters] = handler.methodType.parameters;
    const fits = caught !== undefined && type.isSubtypeOf(caught) && takes(target, 0, parameters);
    demand(fits && handler.methodType.returns === target.methodType.returns, target, handler);
    return new MethodHandle(target.methodType, function* (args) {
      try {
        return yield* target.run(args);
      } catch (error) {
        const thrown = asThrowable(error);
        if (!thrown.$class.isSubtypeOf(type)) throw thrown;
        return yield* handler.run([thrown, ...args.slice(0, parameters.length)]);
      }
    });
  }
}
