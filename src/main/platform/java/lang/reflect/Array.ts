import { api, componentTypeOf, java, JavaObject, type JavaClass } from '@vm';
import { arrayTypeOf } from '@vm/classes/builtin-types';
import { checkArrayLength, newArray } from '@vm/classes/values';
import { outOfBounds } from '@vm/runtime';
import type { Class } from '../Class';
import { IllegalArgumentException } from '../exceptions';
import { box, unbox, widen } from './boxing';

function componentOf(array: unknown[], index?: number): JavaClass {
  const component = componentTypeOf(array);
  if (!component) throw new IllegalArgumentException('Argument is not an array');
  if (index !== undefined && index >>> 0 >= array.length) throw outOfBounds(array, index);
  return component;
}

function fitting<T>(value: T | undefined): T {
  if (value === undefined) throw new IllegalArgumentException('argument type mismatch');
  return value;
}

function read(array: unknown[], index: number, type: string): number | bigint {
  return fitting(widen(componentOf(array, index).descriptor, type, array[index]));
}

function nested(element: JavaClass, [length, ...inner]: number[]): unknown[] {
  const array = newArray(inner.reduce(arrayTypeOf, element), length);
  if (inner.length > 0)
    for (let index = 0; index < length; index++) array[index] = nested(element, inner);
  return array;
}

@java('java.lang.reflect.Array', { final: true })
export class JavaArray extends JavaObject {
  @api('(Ljava/lang/Class;I)Ljava/lang/Object;')
  @api('(Ljava/lang/Class;[I)Ljava/lang/Object;')
  static newInstance({ type }: Class, lengths: number | Int32Array): unknown {
    const all = typeof lengths === 'number' ? [lengths] : [...lengths];
    if (all.length === 0 || type.name === 'void') throw new IllegalArgumentException();
    return nested(type, all.map(checkArrayLength));
  }

  @api('(Ljava/lang/Object;)I') static getLength(array: unknown[]): number {
    componentOf(array);
    return array.length;
  }

  @api('(Ljava/lang/Object;I)Ljava/lang/Object;') static get(
    array: unknown[],
    index: number,
  ): unknown {
    return box(componentOf(array, index).descriptor, array[index]);
  }

  @api('(Ljava/lang/Object;ILjava/lang/Object;)V') static set(
    array: unknown[],
    index: number,
    boxed: unknown,
  ): void {
    array[index] = fitting(unbox(componentOf(array, index), boxed));
  }

  @api('(Ljava/lang/Object;I)Z') static getBoolean(array: unknown[], index: number): boolean {
    return read(array, index, 'Z') !== 0;
  }

  @api('(Ljava/lang/Object;IZ)V') static setBoolean(
    array: unknown[],
    index: number,
    value: boolean,
  ): void {
    JavaArray.set(array, index, box('Z', value));
  }

  @api('(Ljava/lang/Object;I)B') static getByte(array: unknown[], index: number): number {
    return read(array, index, 'B') as number;
  }

  @api('(Ljava/lang/Object;IB)V') static setByte(
    array: unknown[],
    index: number,
    value: number,
  ): void {
    JavaArray.set(array, index, box('B', value));
  }

  @api('(Ljava/lang/Object;I)C') static getChar(array: unknown[], index: number): number {
    return read(array, index, 'C') as number;
  }

  @api('(Ljava/lang/Object;IC)V') static setChar(
    array: unknown[],
    index: number,
    value: number,
  ): void {
    JavaArray.set(array, index, box('C', value));
  }

  @api('(Ljava/lang/Object;I)S') static getShort(array: unknown[], index: number): number {
    return read(array, index, 'S') as number;
  }

  @api('(Ljava/lang/Object;IS)V') static setShort(
    array: unknown[],
    index: number,
    value: number,
  ): void {
    JavaArray.set(array, index, box('S', value));
  }

  @api('(Ljava/lang/Object;I)I') static getInt(array: unknown[], index: number): number {
    return read(array, index, 'I') as number;
  }

  @api('(Ljava/lang/Object;II)V') static setInt(
    array: unknown[],
    index: number,
    value: number,
  ): void {
    JavaArray.set(array, index, box('I', value));
  }

  @api('(Ljava/lang/Object;I)J') static getLong(array: unknown[], index: number): bigint {
    return read(array, index, 'J') as bigint;
  }

  @api('(Ljava/lang/Object;IJ)V') static setLong(
    array: unknown[],
    index: number,
    value: bigint,
  ): void {
    JavaArray.set(array, index, box('J', value));
  }

  @api('(Ljava/lang/Object;I)F') static getFloat(array: unknown[], index: number): number {
    return read(array, index, 'F') as number;
  }

  @api('(Ljava/lang/Object;IF)V') static setFloat(
    array: unknown[],
    index: number,
    value: number,
  ): void {
    JavaArray.set(array, index, box('F', value));
  }

  @api('(Ljava/lang/Object;I)D') static getDouble(array: unknown[], index: number): number {
    return read(array, index, 'D') as number;
  }

  @api('(Ljava/lang/Object;ID)V') static setDouble(
    array: unknown[],
    index: number,
    value: number,
  ): void {
    JavaArray.set(array, index, box('D', value));
  }
}
