import { cloneArray } from './runtime';
import type { JavaClass } from './classes/JavaClass';
import { platformClass } from './classes/registry';
import { classOf } from './classes/values';
import { api, java } from './declare';
import { entropy } from './environment';
import { blocking } from './threads/blocking';
import { monitorNotify, monitorWait, type Monitor } from './threads/monitors';
import { newThrowable } from './throwing';

/** Any Java reference: an object, an array, a string or null. */
export type Reference = object | string | null;

/** `java.lang.Object`: the base of every platform class and every app class. */
@java('java.lang.Object', { newable: true })
export class JavaObject {
  /** The Java class, which lives on the prototype. */
  declare readonly $class: JavaClass;
  declare $hash?: number;
  declare $monitor?: Monitor;

  @api('(Ljava/lang/Object;)Z') equals(other: unknown): boolean {
    return this === other;
  }

  @api('()I') hashCode(): number {
    return identityHashCode(this);
  }

  @api('()Ljava/lang/String;') toString(): string {
    // An array comes here too, and has no methods of its own.
    const hash = this instanceof JavaObject ? this.hashCode() : identityHashCode(this);
    return `${classOf(this).name}@${(hash >>> 0).toString(16)}`;
  }

  @api('()Ljava/lang/Object;') clone(): JavaObject {
    // R8 names Object as the owner of an array's clone.
    if (Array.isArray(this) || ArrayBuffer.isView(this)) return cloneArray(this) as JavaObject;
    if (!this.$class.isSubtypeOf(platformClass('java.lang.Cloneable'))) {
      const message = `Class ${this.$class.name} doesn't implement Cloneable`;
      throw newThrowable('java.lang.CloneNotSupportedException', message);
    }
    const copy: Record<string, unknown> = Object.create(Object.getPrototypeOf(this));
    for (const [key, value] of Object.entries(this)) {
      if (key !== '$hash' && key !== '$monitor') copy[key] = value;
    }
    return copy as unknown as JavaObject;
  }

  /** Never called by the lab: when garbage is collected is not part of the journal. */
  @api('()V') finalize(): void {}

  @api('getClass()Ljava/lang/Class;', { final: true }) classMirror(): object {
    return classOf(this).mirror;
  }

  @api('wait()V', { blocks: true, final: true })
  @api('wait(J)V', { blocks: true, final: true })
  @api('wait(JI)V', { blocks: true, final: true })
  monitorWait(millis = 0n, nanos = 0): void {
    if (millis < 0n || nanos < 0 || nanos > 999_999) {
      const message = `timeout arguments out of range: ms=${millis} ns=${nanos}`;
      throw newThrowable('java.lang.IllegalArgumentException', message);
    }
    return blocking(monitorWait(this, Number(millis) + nanos / 1e6 || Infinity));
  }

  @api('notify()V', { final: true }) monitorNotify(): void {
    monitorNotify(this, 1);
  }

  @api('notifyAll()V', { final: true }) monitorNotifyAll(): void {
    monitorNotify(this, Infinity);
  }
}

const stringIdentities = new Map<string, number>();

/** `System.identityHashCode`. Equal strings are one object here, so they share a hash. */
export function identityHashCode(value: Reference): number {
  if (value === null) return 0;
  if (typeof value !== 'string') return ((value as JavaObject).$hash ??= entropy.nextInt() >>> 4);
  const hash = stringIdentities.get(value) ?? entropy.nextInt() >>> 4;
  stringIdentities.set(value, hash);
  return hash;
}
