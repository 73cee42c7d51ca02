import {
  api,
  asThrowable,
  call,
  classOf,
  field,
  java,
  JavaObject,
  type JavaMethod,
  type Steps,
} from '@vm';
import { UndeclaredClass } from '@vm/classes/builtin-types';
import { DexClass } from '@vm/classes/DexClass';
import { NativeFrame } from '@vm/threads/frames';
import { Serializable } from '@java/io/Serializable';
import type { Class } from '../Class';
import { JavaError } from '../errors';
import {
  ClassCastException,
  IllegalArgumentException,
  NullPointerException,
  RuntimeException,
} from '../exceptions';
import type { Throwable } from '../Throwable';
import { box, unbox } from './boxing';
import { UndeclaredThrowableException } from './exceptions';
import type { InvocationHandler } from './interfaces';
import { systemTypes, typeIn } from './metadata';
import { Method } from './Method';
import { newProxy, ProxyClass, proxyClassFor } from './ProxyClass';

function mayThrow(method: JavaMethod, thrown: Throwable): boolean {
  if (thrown instanceof RuntimeException || thrown instanceof JavaError) return true;
  // The platform's declarations do not list what they throw.
  if (!(method.owner instanceof DexClass)) return ['call', 'close'].includes(method.name);
  return systemTypes(method, 'Throws').some((type) => thrown.$class.isSubtypeOf(type));
}

function* forward(proxy: JavaProxy, method: JavaMethod, args: unknown[]): Steps<unknown> {
  const { parameters, returns } = method.type;
  const boxed = args.length > 0 ? args.map((value, index) => box(parameters[index], value)) : null;
  let result: unknown;
  try {
    result = yield* call(proxy.h as InvocationHandler, 'invoke', proxy, new Method(method), boxed);
  } catch (error) {
    const thrown = asThrowable<Throwable>(error);
    throw mayThrow(method, thrown) ? thrown : new UndeclaredThrowableException(null, thrown);
  }
  if (returns === 'V') return undefined;
  const type = typeIn(method.owner, returns);
  const value = unbox(type, result);
  if (value !== undefined) return value;
  if (result === null)
    throw new NullPointerException(
      `Expected to unbox a '${type.name}' primitive type but was returned null`,
    );
  throw new ClassCastException(
    `Couldn't convert result of type ${classOf(result as object).name} to ${type.name}`,
  );
}

function interfacesOf(classes: Class[]) {
  const wrong = classes.find(({ type }) => !type.isInterface && !(type instanceof UndeclaredClass));
  if (wrong) throw new IllegalArgumentException(`${wrong.getName()} is not an interface`);
  return classes.map(({ type }) => type);
}

@java('java.lang.reflect.Proxy', { implements: [Serializable] })
export class JavaProxy extends JavaObject {
  @field('Ljava/lang/reflect/InvocationHandler;') h: InvocationHandler | null = null;

  @api(
    '(Ljava/lang/ClassLoader;[Ljava/lang/Class;Ljava/lang/reflect/InvocationHandler;)Ljava/lang/Object;',
  )
  static newProxyInstance(
    _loader: unknown,
    interfaces: Class[],
    handler: InvocationHandler | null,
  ): JavaProxy {
    if (handler === null) throw new NullPointerException();
    const proxy = newProxy(interfacesOf(interfaces), (target, method, args) =>
      new NativeFrame(forward(target as JavaProxy, method, args)).resume(undefined, false),
    ) as JavaProxy;
    proxy.h = handler;
    return proxy;
  }

  @api('(Ljava/lang/ClassLoader;[Ljava/lang/Class;)Ljava/lang/Class;') static getProxyClass(
    _loader: unknown,
    interfaces: Class[],
  ): Class {
    return proxyClassFor(interfacesOf(interfaces)).mirror as Class;
  }

  @api('(Ljava/lang/Class;)Z') static isProxyClass({ type }: Class): boolean {
    return type instanceof ProxyClass;
  }

  @api('(Ljava/lang/Object;)Ljava/lang/reflect/InvocationHandler;') static getInvocationHandler(
    proxy: unknown,
  ): InvocationHandler | null {
    if (!(proxy instanceof JavaProxy)) throw new IllegalArgumentException('not a proxy instance');
    return proxy.h;
  }
}
