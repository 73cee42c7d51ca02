/** Bridges carry a call from the platform to an app's override, under the method's TypeScript name. */
import type { JavaClass } from '../classes/JavaClass';
import type { JavaMethod, Value } from '../classes/members';
import type { PlatformMethod } from '../classes/platform-members';
import { PlatformClass } from '../classes/PlatformClass';
import { isInstance, platformType } from '../classes/values';
import { isReferenceType } from '../descriptors';
import { state } from '../state';
import type { Entry } from '../threads/blocking';
import { toBytecode, toPlatform } from './conversions';
import { defineLazily, ownSelector, platformPrototype } from './dispatch';
import { Constants } from './generate';
import { existsOnDevice } from './lookup';

let bridgeCount = 0;

function createBridge(method: PlatformMethod): Entry {
  const constants = new Constants();
  const machine = constants.name(state);
  const { parameters, returns } = method.type;
  const names = parameters.map((_, index) => `a${index}`);
  const call = `this.${ownSelector(method)}(${parameters.map((type, index) => toBytecode(type, names[index], constants))})`;
  const result = (value: string) =>
    returns === 'V' ? `void ${value}` : toPlatform(returns, value);
  const pinned = `function(${names}){${machine}.pinned++;try{return ${result(call)}}finally{${machine}.pinned--}}`;
  const resumable = `function*(${names}){const r=${call};return ${result(`(${machine}.unwinding?yield:r)`)}}`;
  // V8 shares what it learns between equal sources, and each class should have its own.
  return constants.generate(`Object.assign(${pinned},{resumable:${resumable}})//${bridgeCount++}`);
}

function fits(type: string, value: unknown): boolean {
  if (!isReferenceType(type))
    return typeof value === (type === 'Z' ? 'boolean' : type === 'J' ? 'bigint' : 'number');
  if (type[0] === '[' && type.length > 2) return value == null || Array.isArray(value);
  return value == null || isInstance(value, platformType(type));
}

/** One TypeScript name can stand for several Java methods. Then the arguments tell which is meant. */
function createChooser(methods: PlatformMethod[], property: string, parent: Value): Entry {
  const bridges = methods.map(createBridge);
  const choose = (args: unknown[]): Entry => {
    const count = args.findLastIndex((value) => value !== undefined) + 1;
    const index = methods.findIndex(
      ({ type: { parameters } }) =>
        parameters.length === count && parameters.every((type, at) => fits(type, args[at])),
    );
    return bridges[index] ?? parent[property] ?? bridges[0];
  };
  const chooser: Entry = function (...args) {
    return choose(args).apply(this, args);
  };
  chooser.resumable = function (...args) {
    const chosen = choose(args);
    return (chosen.resumable ?? chosen).apply(this, args);
  };
  return chooser;
}

function isUnambiguous(
  type: JavaClass,
  platform: PlatformClass[],
  method: PlatformMethod,
): boolean {
  if (method.owner.isInterface && method.property in platformPrototype(type)) {
    const inherited = platform.some((each) => !each.isInterface && each.isSubtypeOf(method.owner));
    if (!inherited) return false;
  }
  return platform.every((each) =>
    [...each.methods.values()].every(
      (other) => other.property !== method.property || other.signature === method.signature,
    ),
  );
}

/** @param bodies The app's methods that the platform may not yet reach on this class. */
export function installBridges(
  type: JavaClass,
  prototype: object,
  bodies: Iterable<JavaMethod>,
): void {
  const platform = [...type.supertypes].filter((each) => each instanceof PlatformClass);
  const overridden = new Map<string, PlatformMethod[]>();
  for (const { signature } of bodies) {
    for (const each of platform) {
      const method = each.methods.get(signature);
      if (!method?.isVirtual || !existsOnDevice(method)) continue;
      const named = overridden.get(method.property) ?? [];
      if (named.every((other) => other.signature !== signature))
        overridden.set(method.property, [...named, method]);
    }
  }
  for (const [property, methods] of overridden) {
    defineLazily(prototype, property, () =>
      isUnambiguous(type, platform, methods[0])
        ? createBridge(methods[0])
        : createChooser(methods, property, Object.getPrototypeOf(prototype)),
    );
  }
}
