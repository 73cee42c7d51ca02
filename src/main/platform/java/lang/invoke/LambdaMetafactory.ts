/**
 * Lambdas that no tool desugared, as dx leaves them. Android cannot run these, so no APK has them;
 * they are here so that `dreamlab dex` runs Java 8 libraries.
 */
import { api, java, JavaObject, processLocal, type JavaClass } from '@vm';
import { Access } from '@vm/classes/access';
import { AppClass } from '@vm/classes/AppClass';
import { JavaMethod, type Code } from '@vm/classes/members';
import { platformClass } from '@vm/classes/registry';
import { NativeFrame } from '@vm/threads/frames';
import type { Class } from '../Class';
import type { Integer } from '../Integer';
import { ConstantCallSite, type CallSite } from './call-sites';
import type { Lookup } from './Lookup';
import { MethodHandle } from './MethodHandle';
import { objectType, type MethodType } from './MethodType';

const Flag = { SERIALIZABLE: 1, MARKERS: 2, BRIDGES: 4 };
const lambdas = processLocal(() => ({ count: 0 }));

class LambdaMethod extends JavaMethod {
  /** @param body Takes the captured values, then the method's arguments. */
  constructor(
    owner: JavaClass,
    name: string,
    type: MethodType,
    private readonly body: MethodHandle,
  ) {
    super(owner, name, type.toMethodDescriptorString(), Access.PUBLIC);
  }

  protected createCode(): Code {
    const { body } = this;
    return function (this: { captured: unknown[] }, ...args) {
      return new NativeFrame(body.run([...this.captured, ...args])).resume(undefined, false);
    };
  }
}

class LambdaClass extends AppClass {
  readonly flags = Access.FINAL | Access.SYNTHETIC;
  readonly superclass = objectType();
  readonly table = new Map<string, JavaMethod>();

  constructor(
    name: string,
    private readonly implemented: JavaClass[],
  ) {
    super(name);
  }

  override get interfaces(): readonly JavaClass[] {
    return this.implemented;
  }

  override get methods(): ReadonlyMap<string, JavaMethod> {
    return this.table;
  }
}

interface Lambda {
  name: string;
  factoryType: MethodType;
  /** The erased types of the interface's method and its bridges. */
  methodTypes: MethodType[];
  body: MethodHandle;
  /** The method's type with the interface's type arguments filled in. */
  preciseType: MethodType;
  markers: JavaClass[];
}

function factoryFor(
  caller: Lookup,
  { name, factoryType, methodTypes, body, preciseType, markers }: Lambda,
): CallSite {
  const type = new LambdaClass(`${caller.lookupClass().getName()}$$Lambda$${++lambdas().count}`, [
    factoryType.returns,
    ...markers,
  ]);
  const withCaptured = (each: MethodType) => each.replacing(0, 0, factoryType.parameters);
  const precise = body.asFixedArity().asType(withCaptured(preciseType));
  for (const each of methodTypes) {
    const method = new LambdaMethod(type, name, each, precise.asType(withCaptured(each)));
    type.table.set(method.signature, method);
  }
  const make = (captured: unknown[]): object =>
    Object.assign(new type.instanceConstructor(), { captured });
  const shared = factoryType.parameters.length === 0 ? make([]) : null;
  return new ConstantCallSite().initCallSite(
    MethodHandle.immediate(factoryType, (captured) => shared ?? make(captured)),
  );
}

@java('java.lang.invoke.LambdaMetafactory', { since: 26, hidden: true })
export class LambdaMetafactory extends JavaObject {
  @api(
    '(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;Ljava/lang/invoke/MethodType;Ljava/lang/invoke/MethodHandle;Ljava/lang/invoke/MethodType;)Ljava/lang/invoke/CallSite;',
  )
  static metafactory(
    caller: Lookup,
    name: string,
    factoryType: MethodType,
    methodType: MethodType,
    body: MethodHandle,
    preciseType: MethodType,
  ): CallSite {
    return factoryFor(caller, {
      name,
      factoryType,
      methodTypes: [methodType],
      body,
      preciseType,
      markers: [],
    });
  }

  @api(
    '(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;[Ljava/lang/Object;)Ljava/lang/invoke/CallSite;',
  )
  static altMetafactory(
    caller: Lookup,
    name: string,
    factoryType: MethodType,
    args: unknown[],
  ): CallSite {
    const [methodType, body, preciseType, flags, ...rest] = args as [
      MethodType,
      MethodHandle,
      MethodType,
      Integer,
      ...unknown[],
    ];
    const counted = <T>(flag: number) =>
      flags.value & flag ? (rest.splice(0, (rest.shift() as Integer).value) as T[]) : [];
    const markers = counted<Class>(Flag.MARKERS).map(({ type }) => type);
    if (flags.value & Flag.SERIALIZABLE) markers.push(platformClass('java.io.Serializable'));
    const methodTypes = [methodType, ...counted<MethodType>(Flag.BRIDGES)];
    return factoryFor(caller, { name, factoryType, methodTypes, body, preciseType, markers });
  }
}
