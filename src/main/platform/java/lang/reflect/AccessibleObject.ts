import { api, classOf, hashCode, java, JavaObject } from '@vm';
import { Access } from '@vm/classes/access';
import type { JavaField, JavaMethod } from '@vm/classes/members';
import { isInstance } from '@vm/classes/values';

import type { Annotation } from '../annotation/Annotation';
import { declaredAnnotations } from '../annotation/instances';
import type { Class } from '../Class';
import {
  IllegalAccessException,
  IllegalArgumentException,
  NullPointerException,
} from '../exceptions';
import { callerClass, mayAccess } from './access';
import { AnnotatedElement, type Member } from './interfaces';
import { typeIn } from './metadata';
import { Modifier } from './Modifier';

/** DEX marks a synchronized method with a flag of its own. */
const DECLARED_SYNCHRONIZED = 0x20000;

/** Also holds what `Field`, `Method` and `Constructor` share as members. */
@java('java.lang.reflect.AccessibleObject', { implements: [AnnotatedElement] })
export class AccessibleObject<Reflected extends JavaField | JavaMethod>
  extends JavaObject
  implements AnnotatedElement, Member
{
  private accessible = false;

  constructor(readonly member: Reflected) {
    super();
  }

  @api('setAccessible([Ljava/lang/reflect/AccessibleObject;Z)V')
  static setAllAccessible(objects: AccessibleObject<JavaMethod>[], accessible: boolean): void {
    for (const object of objects) object.setAccessible(accessible);
  }

  @api('()Z') isAccessible(): boolean {
    return this.accessible;
  }

  @api('(Z)V') setAccessible(accessible: boolean): void {
    this.accessible = accessible;
  }

  getDeclaredAnnotations(): Annotation[] {
    return declaredAnnotations(this.member);
  }

  getAnnotations(): Annotation[] {
    return this.getDeclaredAnnotations();
  }

  getAnnotation({ type }: Class): Annotation | null {
    return this.getAnnotations().find((each) => isInstance(each, type)) ?? null;
  }

  isAnnotationPresent(type: Class): boolean {
    return this.getAnnotation(type) !== null;
  }

  getDeclaringClass(): Class {
    return this.member.owner.mirror as Class;
  }

  getModifiers(): number {
    const { flags } = this.member;
    return (flags & 0xffff) | (flags & DECLARED_SYNCHRONIZED ? 0x20 : 0);
  }

  getName(): string {
    return this.member.name;
  }

  isSynthetic(): boolean {
    return (this.member.flags & Access.SYNTHETIC) !== 0;
  }

  override equals(other: unknown): boolean {
    return other instanceof AccessibleObject && other.member === this.member;
  }

  override hashCode(): number {
    return hashCode(this.member.owner.name) ^ hashCode(this.member.name);
  }

  protected classFor(descriptor: string): Class {
    return typeIn(this.member.owner, descriptor).mirror as Class;
  }

  protected withModifiers(mask: number, text: string): string {
    return `${Modifier.describe(this.getModifiers() & mask)} ${text}`.trimStart();
  }

  protected checkAccess(): void {
    if (this.accessible || this.member.flags & Access.PUBLIC) return;
    const caller = callerClass();
    if (caller && !mayAccess(caller, this.member)) {
      throw new IllegalAccessException(`Class ${caller.name} cannot access ${this.toString()}`);
    }
  }

  /** Checks that the member may be used on `target`, which a static one ignores. */
  protected checkTarget(target: unknown): void {
    const { owner, isStatic } = this.member;
    this.checkAccess();
    if (isStatic) return;
    if (target === null) throw new NullPointerException('null receiver');
    if (!isInstance(target, owner)) {
      throw new IllegalArgumentException(
        `Expected receiver of type ${owner.name}, but got ${classOf(target as object).name}`,
      );
    }
  }
}
