/** What the VM's dynamic instructions need of this package. */
import { asThrowable, type JavaClass } from '@vm';
import type { InvokeSupport } from '@vm/link/dynamic-calls';
import { BootstrapMethodError, JavaError } from '../errors';
import { ClassCastException } from '../exceptions';
import { box } from '../reflect/boxing';
import type { Throwable } from '../Throwable';
import { CallSite } from './call-sites';
import { constantHandle } from './direct-handles';
import { WrongMethodTypeException } from './exceptions';
import { ALL_MODES, Lookup } from './Lookup';
import type { MethodHandle } from './MethodHandle';
import { MethodType } from './MethodType';

export const support: InvokeSupport = {
  methodType: (returns, parameters) => MethodType.of(returns, parameters),
  handle: constantHandle,
  invoke: (handle: MethodHandle, callType, exact, args) => handle.invokeAs(callType, exact, args),

  *link(caller: JavaClass, bootstrap: MethodHandle, args) {
    const boxed = [
      new Lookup(caller, ALL_MODES),
      ...args.map(({ type, value }) => box(type.descriptor, value)),
    ];
    try {
      const site = yield* bootstrap.invokeAs(
        MethodType.genericMethodType(boxed.length),
        false,
        boxed,
      );
      if (!(site instanceof CallSite))
        throw new ClassCastException('The bootstrap method gave no CallSite');
      if (site.type() !== args[1].value)
        throw new WrongMethodTypeException(
          `${site.getTarget()} should be of type ${args[1].value}`,
        );
      return () => site.getTarget();
    } catch (error) {
      const thrown = asThrowable<Throwable>(error);
      throw thrown instanceof JavaError
        ? thrown
        : new BootstrapMethodError('Exception from call site bootstrap method', thrown);
    }
  },
};
