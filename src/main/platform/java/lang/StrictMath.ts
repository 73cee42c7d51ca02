import { api, java, JavaObject } from '@vm';
import type { PlatformClass } from '@vm/classes/PlatformClass';
import { JavaMath } from './Math';

const ONLY_IN_MATH = /^(increment|decrement|negate)Exact/;

function sharedWithMath(_target: object): void {
  const { marks } = JavaMath.prototype.$class as PlatformClass;
  for (const { property, signature, options } of marks) {
    if (!ONLY_IN_MATH.test(property)) api(signature, options)(JavaMath, property, {});
  }
}

/** V8 follows fdlibm, as `StrictMath` specifies, but `pow` and `hypot` may differ in the last place. */
@java('java.lang.StrictMath', { final: true })
@sharedWithMath
export class StrictMath extends JavaObject {}
