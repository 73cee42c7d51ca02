import { api, field, gap, java, JavaObject, type JavaClass } from '@vm';
import type { JavaField } from '@vm/classes/members';
import { allocate } from '@vm/reflection';
import type { Class } from '@java/lang/Class';
import { IllegalArgumentException, SecurityException } from '@java/lang/exceptions';
import type { Field } from '@java/lang/reflect/Field';

const ARRAY_BASE = 16;
const REFERENCE_SIZE = 4;
const SIZES: Record<string, number> = { Z: 1, B: 1, C: 2, S: 2, I: 4, F: 4, J: 8, D: 8 };
const FIELD_SPACING = 8;

/** A field's offset is its place among the fields that were asked about in its class's hierarchy. */
const fieldsByRoot = new WeakMap<object, JavaField[]>();

function fieldsNear(type: JavaClass): JavaField[] {
  let root = type;
  while (root.superclass?.superclass) root = root.superclass;
  const fields = fieldsByRoot.get(root) ?? [];
  fieldsByRoot.set(root, fields);
  return fields;
}

interface Place {
  get(target: JavaObject): unknown;
  set(target: JavaObject, value: unknown): void;
}

const sizeOf = (descriptor: string) => SIZES[descriptor] ?? REFERENCE_SIZE;

/** There is no memory to address, so an offset must name a whole field or element of the type `wanted`. */
function placeAt(target: JavaObject | null, offset: bigint, wanted: string): Place {
  const component = target?.$class.componentType?.descriptor;
  if (component) {
    const elements = target as unknown as unknown[];
    const index = (Number(offset) - ARRAY_BASE) / sizeOf(component);
    if (component.replace('[', 'L')[0] === wanted && index in elements) {
      return { get: () => elements[index], set: (_, value) => (elements[index] = value) };
    }
  } else if (target) {
    const found = fieldsNear(target.$class)[Number(offset) / FIELD_SPACING - 1];
    if (found?.descriptor.replace('[', 'L')[0] === wanted) return found;
  }
  return gap('Raw memory through sun.misc.Unsafe');
}

function swap(target: JavaObject, place: Place, expected: unknown, value: unknown): boolean {
  if (place.get(target) !== expected) return false;
  place.set(target, value);
  return true;
}

/** Threads never switch inside the platform, so every access here is atomic and ordered. */
@java('sun.misc.Unsafe', { hidden: true, final: true })
export class Unsafe extends JavaObject {
  @field('Lsun/misc/Unsafe;') static readonly theUnsafe = new Unsafe();
  @field('Lsun/misc/Unsafe;') static readonly THE_ONE = Unsafe.theUnsafe;

  @api('()Lsun/misc/Unsafe;') static getUnsafe(): Unsafe {
    throw new SecurityException('Unsafe access denied');
  }

  @api('(Ljava/lang/Class;)Ljava/lang/Object;') allocateInstance({ type }: Class): unknown {
    return type.name === 'java.lang.String' ? '' : allocate(type);
  }

  @api('(Ljava/lang/reflect/Field;)J') objectFieldOffset({ member }: Field): bigint {
    if (member.isStatic) throw new IllegalArgumentException('valid for instance fields only');
    const fields = fieldsNear(member.owner);
    return BigInt(FIELD_SPACING * (fields.indexOf(member) + 1 || fields.push(member)));
  }

  @api('(Ljava/lang/Class;)I') arrayBaseOffset(arrayType: Class): number {
    return this.arrayIndexScale(arrayType) && ARRAY_BASE;
  }

  @api('(Ljava/lang/Class;)I') arrayIndexScale({ type }: Class): number {
    if (!type.componentType)
      throw new IllegalArgumentException(`Valid for array classes only: ${type.name}`);
    return sizeOf(type.componentType.descriptor);
  }

  @api('(Ljava/lang/Object;J)I')
  @api('getIntVolatile(Ljava/lang/Object;J)I')
  getInt(target: JavaObject, offset: bigint): number {
    return placeAt(target, offset, 'I').get(target) as number;
  }

  @api('(Ljava/lang/Object;JI)V')
  @api('putIntVolatile(Ljava/lang/Object;JI)V')
  @api('putOrderedInt(Ljava/lang/Object;JI)V')
  putInt(target: JavaObject, offset: bigint, value: number): void {
    placeAt(target, offset, 'I').set(target, value);
  }

  @api('(Ljava/lang/Object;JII)Z')
  compareAndSwapInt(target: JavaObject, offset: bigint, expected: number, value: number): boolean {
    return swap(target, placeAt(target, offset, 'I'), expected, value);
  }

  @api('(Ljava/lang/Object;J)J')
  @api('getLongVolatile(Ljava/lang/Object;J)J')
  getLong(target: JavaObject, offset: bigint): bigint {
    return placeAt(target, offset, 'J').get(target) as bigint;
  }

  @api('(Ljava/lang/Object;JJ)V')
  @api('putLongVolatile(Ljava/lang/Object;JJ)V')
  @api('putOrderedLong(Ljava/lang/Object;JJ)V')
  putLong(target: JavaObject, offset: bigint, value: bigint): void {
    placeAt(target, offset, 'J').set(target, value);
  }

  @api('(Ljava/lang/Object;JJJ)Z')
  compareAndSwapLong(target: JavaObject, offset: bigint, expected: bigint, value: bigint): boolean {
    return swap(target, placeAt(target, offset, 'J'), expected, value);
  }

  @api('(Ljava/lang/Object;J)Ljava/lang/Object;')
  @api('getObjectVolatile(Ljava/lang/Object;J)Ljava/lang/Object;')
  getObject(target: JavaObject, offset: bigint): unknown {
    return placeAt(target, offset, 'L').get(target);
  }

  @api('(Ljava/lang/Object;JLjava/lang/Object;)V')
  @api('putObjectVolatile(Ljava/lang/Object;JLjava/lang/Object;)V')
  @api('putOrderedObject(Ljava/lang/Object;JLjava/lang/Object;)V')
  putObject(target: JavaObject, offset: bigint, value: unknown): void {
    placeAt(target, offset, 'L').set(target, value);
  }

  @api('(Ljava/lang/Object;JLjava/lang/Object;Ljava/lang/Object;)Z')
  compareAndSwapObject(
    target: JavaObject,
    offset: bigint,
    expected: unknown,
    value: unknown,
  ): boolean {
    return swap(target, placeAt(target, offset, 'L'), expected, value);
  }

  @api('(Ljava/lang/Object;JI)I', { since: 24 }) getAndSetInt(
    target: JavaObject,
    offset: bigint,
    value: number,
  ): number {
    const old = this.getInt(target, offset);
    this.putInt(target, offset, value);
    return old;
  }

  @api('(Ljava/lang/Object;JI)I', { since: 24 }) getAndAddInt(
    target: JavaObject,
    offset: bigint,
    delta: number,
  ): number {
    return this.getAndSetInt(target, offset, (this.getInt(target, offset) + delta) | 0);
  }

  @api('(Ljava/lang/Object;JJ)J', { since: 24 }) getAndSetLong(
    target: JavaObject,
    offset: bigint,
    value: bigint,
  ): bigint {
    const old = this.getLong(target, offset);
    this.putLong(target, offset, value);
    return old;
  }

  @api('(Ljava/lang/Object;JJ)J', { since: 24 }) getAndAddLong(
    target: JavaObject,
    offset: bigint,
    delta: bigint,
  ): bigint {
    return this.getAndSetLong(
      target,
      offset,
      BigInt.asIntN(64, this.getLong(target, offset) + delta),
    );
  }

  @api('(Ljava/lang/Object;JLjava/lang/Object;)Ljava/lang/Object;', { since: 24 }) getAndSetObject(
    target: JavaObject,
    offset: bigint,
    value: unknown,
  ): unknown {
    const old = this.getObject(target, offset);
    this.putObject(target, offset, value);
    return old;
  }
}
