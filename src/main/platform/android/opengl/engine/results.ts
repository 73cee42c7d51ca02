/** Results that go into several of the caller's arrays. A place whose data is null is not wanted. */
import type { ObjectKind } from '@shared/gl/calls';
import { GL } from '@shared/gl/constants';
import type { Variable } from '@shared/gl/protocol';
import type { GlContext } from './GlContext';
import { intsOf, storeInts, storeText, type Data } from './memory';

export type Place = [data: Data, offset: number];

function storeCount([data, offset]: Place, count: number): void {
  if (data) storeInts(data, offset, [count]);
}

export function generateNames(gl: GlContext, kind: ObjectKind, count: number, into: Place): void {
  if (count < 0) return gl.fail(GL.INVALID_VALUE);
  storeInts(
    ...into,
    Array.from({ length: count }, () => gl.generate(kind)),
  );
}

export function removeNames(gl: GlContext, kind: ObjectKind, count: number, names: Place): void {
  if (count < 0) return gl.fail(GL.INVALID_VALUE);
  for (const name of intsOf(...names, count)) gl.remove(kind, name);
}

export function giveText(text: string, room: number, length: Place, into: Place): void {
  storeCount(length, into[0] ? storeText(...into, room, text) : 0);
}

export function giveList(values: number[], room: number, length: Place, into: Place): void {
  const given = values.slice(0, Math.max(0, room));
  storeCount(length, given.length);
  storeInts(...into, given);
}

/** Gives the variable's name. */
export function giveVariable(variable: Variable | undefined, size: Place, type: Place): string {
  if (!variable) return '';
  storeCount(size, variable.size);
  storeCount(type, variable.type);
  return variable.name;
}

export function givePrecision(values: number[], range: Place, precision: Place): void {
  storeInts(...range, values.slice(0, 2));
  storeInts(...precision, values.slice(2));
}

/** A vertex attribute's constant value, of which the first `count` components are given. */
export function setConstant(gl: GlContext, index: number, given: Iterable<number>): void {
  const [x, y = 0, z = 0, w = 1] = given;
  gl.send('vertexAttrib4f', index, x, y, z, w);
}
