/** Handles that reach a field, a method or a constructor. */
import type { JavaClass, JavaMethod } from '@vm';
import type { JavaField } from '@vm/classes/members';
import { PlatformMethod } from '@vm/classes/platform-members';
import { superTarget } from '@vm/link/dispatch';
import type { HandleKind } from '@vm/link/dynamic-calls';
import { allocate, dispatch, initializing } from '@vm/reflection';
import { callCode } from '@vm/threads/blocking';
import type { Class } from '../Class';
import { NullPointerException } from '../exceptions';
import { typeIn } from '../reflect/metadata';
import { MethodHandle } from './MethodHandle';
import { MethodType, objectType, VOID } from './MethodType';

const VARARGS = 0x80;

function nonNull(receiver: unknown): unknown {
  if (receiver === null) throw new NullPointerException('null receiver');
  return receiver;
}

function declaredType({ owner, type }: JavaMethod): MethodType {
  return MethodType.of(
    typeIn(owner, type.returns),
    type.parameters.map((each) => typeIn(owner, each)),
  );
}

function withArityOf(method: JavaMethod, handle: MethodHandle): MethodHandle {
  const last = handle.methodType.parameters.at(-1);
  // The platform's marks do not say which methods have variable arity. Few that end in `Object[]` do not.
  const collects =
    method instanceof PlatformMethod
      ? last?.componentType === objectType()
      : method.flags & VARARGS;
  return collects && last?.componentType ? handle.asVarargsCollector(last.mirror as Class) : handle;
}

export function fieldHandle(
  field: JavaField,
  writes: boolean,
  receiver = field.owner,
): MethodHandle {
  const value = typeIn(field.owner, field.descriptor);
  const leading = field.isStatic ? [] : [receiver];
  const type = writes ? MethodType.of(VOID, [...leading, value]) : MethodType.of(value, leading);
  return new MethodHandle(type, function* (args) {
    if (field.isStatic) yield* initializing(field.owner);
    const target = field.isStatic ? null : nonNull(args[0]);
    return writes ? field.set(target, args.at(-1)) : field.get(target);
  });
}

export function methodHandle(method: JavaMethod, receiver = method.owner): MethodHandle {
  const type = declaredType(method);
  const handle = method.isStatic
    ? new MethodHandle(type, function* (args) {
        yield* initializing(method.owner);
        return yield* callCode(method.code, null, args);
      })
    : new MethodHandle(type.replacing(0, 0, [receiver]), ([target, ...args]) =>
        callCode(dispatch(method, nonNull(target)), target, args),
      );
  return withArityOf(method, handle);
}

/** Calls as `invoke-super` or `invoke-direct` would from `caller`, naming the class `named`. */
export function specialHandle(
  method: JavaMethod,
  named: JavaClass,
  caller: JavaClass,
): MethodHandle {
  const body = method.owner === caller ? method : superTarget(caller, named, method);
  const handle = new MethodHandle(
    declaredType(method).replacing(0, 0, [caller]),
    ([target, ...args]) => callCode(body.code, nonNull(target), args),
  );
  return withArityOf(method, handle);
}

export function constructorHandle(constructor: JavaMethod, made = constructor.owner): MethodHandle {
  const handle = new MethodHandle(
    MethodType.of(made, declaredType(constructor).parameters),
    function* (args) {
      yield* initializing(made);
      const instance = allocate(made);
      const result = yield* callCode(constructor.code, instance, args);
      return made.name === 'java.lang.String' ? result : instance;
    },
  );
  return withArityOf(constructor, handle);
}

/** A handle that a DEX file holds as a constant. `named` is the class that its reference names. */
export function constantHandle(
  kind: HandleKind,
  member: JavaField | JavaMethod,
  named: JavaClass,
): MethodHandle {
  if (kind.endsWith('get') || kind.endsWith('put'))
    return fieldHandle(member as JavaField, kind.endsWith('put'), named);
  const method = member as JavaMethod;
  if (kind === 'constructor') return constructorHandle(method, named);
  return kind === 'direct'
    ? specialHandle(method, named, method.owner)
    : methodHandle(method, named);
}
