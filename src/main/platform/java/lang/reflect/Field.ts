import { api, classOf, java } from '@vm';
import { Access } from '@vm/classes/access';
import type { JavaField } from '@vm/classes/members';
import { sourceName } from '@vm/descriptors';
import type { Class } from '../Class';
import { IllegalAccessException, IllegalArgumentException } from '../exceptions';
import { AccessibleObject } from './AccessibleObject';
import { box, unbox, widen } from './boxing';
import { typeName } from './generic-types';
import { genericTypes } from './generics';
import { Member, type Type } from './interfaces';

const FIELD_MODIFIERS = 0xdf;

@java('java.lang.reflect.Field', { final: true, implements: [Member] })
export class Field extends AccessibleObject<JavaField> {
  @api('()Ljava/lang/Class;') getType(): Class {
    return this.classFor(this.member.descriptor);
  }

  @api('()Ljava/lang/reflect/Type;') getGenericType(): Type {
    return genericTypes(this.member, 'types')?.[0] ?? this.getType();
  }

  @api('()Ljava/lang/String;') toGenericString(): string {
    const { owner, name } = this.member;
    return this.withModifiers(
      FIELD_MODIFIERS,
      `${typeName(this.getGenericType())} ${owner.name}.${name}`,
    );
  }

  @api('()Z') isEnumConstant(): boolean {
    return (this.member.flags & Access.ENUM) !== 0;
  }

  @api('(Ljava/lang/Object;)Ljava/lang/Object;') get(target: unknown): unknown {
    this.checkTarget(target);
    return box(this.member.descriptor, this.member.get(target));
  }

  @api('(Ljava/lang/Object;Ljava/lang/Object;)V') set(target: unknown, boxed: unknown): void {
    this.checkTarget(target);
    const { owner, name, descriptor, flags } = this.member;
    if (flags & Access.FINAL && !this.isAccessible())
      throw new IllegalAccessException(`Cannot set ${this.toString()}`);
    const value = unbox(this.getType().type, boxed);
    if (value === undefined) {
      const got = boxed === null ? 'null' : classOf(boxed as object).name;
      throw new IllegalArgumentException(
        `field ${owner.name}.${name} has type ${sourceName(descriptor)}, got ${got}`,
      );
    }
    this.member.set(target, value);
  }

  @api('(Ljava/lang/Object;)Z') getBoolean(target: unknown): boolean {
    return this.read(target, 'Z') !== 0;
  }

  @api('(Ljava/lang/Object;Z)V') setBoolean(target: unknown, value: boolean): void {
    this.set(target, box('Z', value));
  }

  @api('(Ljava/lang/Object;)B') getByte(target: unknown): number {
    return this.read(target, 'B') as number;
  }

  @api('(Ljava/lang/Object;B)V') setByte(target: unknown, value: number): void {
    this.set(target, box('B', value));
  }

  @api('(Ljava/lang/Object;)C') getChar(target: unknown): number {
    return this.read(target, 'C') as number;
  }

  @api('(Ljava/lang/Object;C)V') setChar(target: unknown, value: number): void {
    this.set(target, box('C', value));
  }

  @api('(Ljava/lang/Object;)S') getShort(target: unknown): number {
    return this.read(target, 'S') as number;
  }

  @api('(Ljava/lang/Object;S)V') setShort(target: unknown, value: number): void {
    this.set(target, box('S', value));
  }

  @api('(Ljava/lang/Object;)I') getInt(target: unknown): number {
    return this.read(target, 'I') as number;
  }

  @api('(Ljava/lang/Object;I)V') setInt(target: unknown, value: number): void {
    this.set(target, box('I', value));
  }

  @api('(Ljava/lang/Object;)J') getLong(target: unknown): bigint {
    return this.read(target, 'J') as bigint;
  }

  @api('(Ljava/lang/Object;J)V') setLong(target: unknown, value: bigint): void {
    this.set(target, box('J', value));
  }

  @api('(Ljava/lang/Object;)F') getFloat(target: unknown): number {
    return this.read(target, 'F') as number;
  }

  @api('(Ljava/lang/Object;F)V') setFloat(target: unknown, value: number): void {
    this.set(target, box('F', value));
  }

  @api('(Ljava/lang/Object;)D') getDouble(target: unknown): number {
    return this.read(target, 'D') as number;
  }

  @api('(Ljava/lang/Object;D)V') setDouble(target: unknown, value: number): void {
    this.set(target, box('D', value));
  }

  override toString(): string {
    const { owner, name, descriptor } = this.member;
    return this.withModifiers(FIELD_MODIFIERS, `${sourceName(descriptor)} ${owner.name}.${name}`);
  }

  protected override checkTarget(target: unknown): void {
    super.checkTarget(target);
    if (this.member.isStatic) this.member.owner.initialize();
  }

  private read(target: unknown, type: string): number | bigint {
    this.checkTarget(target);
    const { descriptor } = this.member;
    const value = widen(descriptor, type, this.member.get(target));
    if (value !== undefined) return value;
    throw new IllegalArgumentException(
      `Invalid primitive conversion from ${sourceName(descriptor)} to ${sourceName(type)}`,
    );
  }
}
