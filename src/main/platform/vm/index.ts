/** All that a platform class needs from the VM. docs/platform-classes.md shows how it is used. */
export { classOf, componentTypeOf, newArrayLike, typedArray } from './classes/values';
export type { JavaClass } from './classes/JavaClass';
export { platformConstructor } from './classes/registry';
export {
  api,
  field,
  java,
  javaDefaults,
  javaInterface,
  javaPart,
  type Extendable,
  type JavaInterface,
} from './declare';
export { apiLevel, entropy, environment } from './environment';
export { gap, LabGap } from './faults';
export { findMethod, methodsNamed } from './link/lookup';
export type { JavaMethod } from './classes/members';
export { loadProviders, provides } from './modules';
export { instantiate, loadClass } from './reflection';
export { identityHashCode, JavaObject, type Reference } from './JavaObject';
export { equals, hasBlockingString, hashCode, stringOf, withStringOf } from './object-methods';
export {
  blocking,
  call,
  callWith,
  checkpoint,
  park,
  runPinned,
  sleep,
  type Steps,
} from './threads/blocking';
export { clock, spend, type Timer } from './threads/clock';
export { currentProcess, currentThread, processLocal } from './threads/current';
export { holdsLock, synchronized } from './threads/monitors';
export type { VmProcess } from './threads/VmProcess';
export type { VmThread } from './threads/VmThread';
export { WaitQueue } from './threads/WaitQueue';
export { asThrowable } from './throwing';
