import { api, java, JavaObject } from '@vm';
import {
  IllegalStateException,
  NullPointerException,
  UnsupportedOperationException,
} from '../exceptions';
import { WrongMethodTypeException } from './exceptions';
import { MethodHandle } from './MethodHandle';
import type { MethodType } from './MethodType';

function unlinked(): never {
  throw new IllegalStateException('uninitialized call site');
}

@java('java.lang.invoke.CallSite', { since: 26 })
export class CallSite extends JavaObject {
  protected target!: MethodHandle;

  initCallSite(start: MethodHandle | MethodType | null): this {
    if (start === null) throw new NullPointerException();
    this.target = start instanceof MethodHandle ? start : MethodHandle.immediate(start, unlinked);
    return this;
  }

  @api('()Ljava/lang/invoke/MethodType;') type(): MethodType {
    return this.target.methodType;
  }

  @api('()Ljava/lang/invoke/MethodHandle;') getTarget(): MethodHandle {
    return this.target;
  }

  @api('(Ljava/lang/invoke/MethodHandle;)V') setTarget(target: MethodHandle): void {
    if (target.methodType !== this.type())
      throw new WrongMethodTypeException(`${target} should be of type ${this.type()}`);
    this.target = target;
  }

  @api('()Ljava/lang/invoke/MethodHandle;') dynamicInvoker(): MethodHandle {
    return new MethodHandle(this.type(), (args) => this.target.run(args));
  }
}

@java('java.lang.invoke.ConstantCallSite', { since: 26 })
export class ConstantCallSite extends CallSite {
  @api('<init>(Ljava/lang/invoke/MethodHandle;)V') initConstantCallSite(
    target: MethodHandle,
  ): this {
    return this.initCallSite(target);
  }

  override setTarget(): void {
    throw new UnsupportedOperationException();
  }
}

@java('java.lang.invoke.MutableCallSite', { since: 26 })
export class MutableCallSite extends CallSite {
  @api('<init>(Ljava/lang/invoke/MethodHandle;)V')
  @api('<init>(Ljava/lang/invoke/MethodType;)V')
  initMutableCallSite(start: MethodHandle | MethodType): this {
    return this.initCallSite(start);
  }
}

@java('java.lang.invoke.VolatileCallSite', { since: 26 })
export class VolatileCallSite extends CallSite {
  @api('<init>(Ljava/lang/invoke/MethodHandle;)V')
  @api('<init>(Ljava/lang/invoke/MethodType;)V')
  initVolatileCallSite(start: MethodHandle | MethodType): this {
    return this.initCallSite(start);
  }
}
