/** The instructions of DEX 038 and 039 that work through `java.lang.invoke`. */
import { damagedDex } from '@apk/dex/DexCursor';
import type { MemberReference } from '@apk/dex/DexFile';
import { readArray, type EncodedValue } from '@apk/dex/encoded-values';
import type { JavaClass } from '../classes/JavaClass';
import type { Code, JavaField, JavaMethod, Value } from '../classes/members';
import { platformConstructor } from '../classes/registry';
import { parseMethodType } from '../descriptors';
import type { Steps } from '../threads/blocking';
import { NativeFrame } from '../threads/frames';
import { LinkFailure, linkNow } from './LinkFailure';
import type { Resolver } from './Resolver';

/** DEX's method handle types, in order. */
const HANDLE_KINDS = [
  'static-put',
  'static-get',
  'put',
  'get',
  'static',
  'virtual',
  'constructor',
  'direct',
  'virtual',
] as const;
export type HandleKind = (typeof HANDLE_KINDS)[number];

/** What the VM needs of `java.lang.invoke`, which is declared above it. Values are bytecode's. */
export interface InvokeSupport {
  methodType(returns: JavaClass, parameters: JavaClass[]): Value;
  /** `named` is the class that the reference names, which may have inherited the member. */
  handle(kind: HandleKind, member: JavaField | JavaMethod, named: JavaClass): Value;
  invoke(handle: Value, callType: Value, exact: boolean, args: Value[]): Steps<Value>;
  /** Runs a bootstrap method, and gives a function for the call site's present target. */
  link(
    caller: JavaClass,
    bootstrap: Value,
    args: { type: JavaClass; value: Value }[],
  ): Steps<() => Value>;
}

function support(): InvokeSupport {
  return platformConstructor<{ support: InvokeSupport }>('java.lang.invoke.MethodHandles').support;
}

function once<T>(create: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= linkNow(create));
}

function methodType(resolver: Resolver, descriptor: string): Value {
  const { parameters, returns } = parseMethodType(descriptor);
  resolver.type('Ljava/lang/invoke/MethodType;');
  return support().methodType(
    resolver.type(returns),
    parameters.map((type) => resolver.type(type)),
  );
}

function methodHandle(resolver: Resolver, index: number): Value {
  const { kind, memberIndex } = resolver.dex.methodHandle(index);
  const name = HANDLE_KINDS[kind];
  if (!name) throw damagedDex(`a method handle has the unknown type ${kind}`);
  resolver.type('Ljava/lang/invoke/MethodHandle;');
  const isStatic = name.startsWith('static');
  const reference = kind < 4 ? resolver.dex.field(memberIndex) : resolver.dex.method(memberIndex);
  const member =
    kind < 4 ? resolver.field(memberIndex, isStatic) : resolver.method(reference, isStatic);
  return support().handle(name, member, resolver.type(reference.owner));
}

export function methodTypeConstant(resolver: Resolver, index: number): () => Value {
  return once(() => methodType(resolver, resolver.dex.prototype(index)));
}

export function methodHandleConstant(resolver: Resolver, index: number): () => Value {
  return once(() => methodHandle(resolver, index));
}

const start = (steps: Steps<Value>) => new NativeFrame(steps).resume(undefined, false);

export function polymorphicCall(
  resolver: Resolver,
  { owner, name }: MemberReference,
  descriptor: string,
): Code {
  const type = resolver.type(owner);
  if (type.name !== 'java.lang.invoke.MethodHandle') throw LinkFailure.gap(`${type.name}.${name}`);
  const callType = once(() => methodType(resolver, descriptor));
  return function (...args) {
    return start(support().invoke(this, callType(), name === 'invokeExact', args));
  };
}

function bootstrapArgument(
  resolver: Resolver,
  encoded: EncodedValue,
): { type: JavaClass; value: Value } {
  const { dex } = resolver;
  const typed = (name: string, value: Value) => ({
    type: resolver.type(`Ljava/lang/${name};`),
    value,
  });
  switch (encoded.kind) {
    case 'primitive':
      return { type: resolver.type(encoded.type), value: encoded.value };
    case 'string':
      return typed('String', dex.string(encoded.index));
    case 'type':
      return typed('Class', resolver.type(dex.type(encoded.index)).mirror);
    case 'methodType':
      return typed('invoke/MethodType', methodType(resolver, dex.prototype(encoded.index)));
    case 'methodHandle':
      return typed('invoke/MethodHandle', methodHandle(resolver, encoded.index));
    default:
      throw damagedDex(`a call site has an argument of the kind ${encoded.kind}`);
  }
}

/** A call site is linked once in a process, whichever form of its method reaches it. */
const callSites = new WeakMap<Resolver, Map<number, () => Value>>();

export function customCall(
  resolver: Resolver,
  caller: JavaClass,
  index: number,
): { descriptor: string; code: Code } {
  const { dex } = resolver;
  const items = readArray(dex, dex.at(dex.item('callSite', index).int()));
  if (items[2]?.kind !== 'methodType') throw damagedDex('a call site has no type');
  const descriptor = dex.prototype(items[2].index);
  const callType = once(() => methodType(resolver, descriptor));
  const sites = callSites.get(resolver) ?? new Map<number, () => Value>();
  callSites.set(resolver, sites);
  function* linkAndCall(args: Value[]): Steps<Value> {
    const [bootstrap, ...given] = linkNow(() =>
      items.map((item) => bootstrapArgument(resolver, item)),
    );
    const linked = yield* support().link(caller, bootstrap.value, given);
    // Of several threads that link it at once, the first to finish decides.
    const target = sites.get(index) ?? linked;
    sites.set(index, target);
    return yield* support().invoke(target(), callType(), true, args);
  }
  const code: Code = (...args) => {
    const target = sites.get(index);
    return start(target ? support().invoke(target(), callType(), true, args) : linkAndCall(args));
  };
  return { descriptor, code };
}
