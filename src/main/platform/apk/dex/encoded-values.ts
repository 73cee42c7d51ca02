/** DEX's encoded values: static initial values, call sites and annotations. */
import { damagedDex, type DexCursor } from './DexCursor';
import type { ClassDefinition, DexFile } from './DexFile';

export type EncodedValue =
  /** `type` is the primitive's descriptor. A boolean is 0 or 1. */
  | { kind: 'primitive'; type: string; value: number | bigint }
  | { kind: IndexKind; index: number }
  | { kind: 'array'; values: EncodedValue[] }
  | { kind: 'annotation'; annotation: Annotation }
  | { kind: 'null' };

export interface Annotation {
  /** A type descriptor. */
  type: string;
  elements: Map<string, EncodedValue>;
}

const INDEX_KINDS = [
  'methodType',
  'methodHandle',
  'string',
  'type',
  'field',
  'method',
  'enum',
] as const;
type IndexKind = (typeof INDEX_KINDS)[number];
const FIRST_INDEX_TYPE = 0x15;
const INTEGER_TYPES: Record<number, string> = { 0: 'B', 2: 'S', 3: 'C', 4: 'I', 6: 'J' };
const DEEPEST_NESTING = 64;

function readValue(dex: DexFile, cursor: DexCursor, depth: number): EncodedValue {
  if (depth > DEEPEST_NESTING) throw damagedDex('a value is nested too deeply');
  const header = cursor.byte();
  const type = header & 0x1f;
  const size = (header >> 5) + 1;
  if (type === 0x1c) return { kind: 'array', values: readArray(dex, cursor, depth + 1) };
  if (type === 0x1d)
    return { kind: 'annotation', annotation: readAnnotation(dex, cursor, depth + 1) };
  if (type === 0x1e) return { kind: 'null' };
  if (type === 0x1f) return { kind: 'primitive', type: 'Z', value: size - 1 };

  let bits = 0n;
  for (let index = 0; index < size; index++) bits |= BigInt(cursor.byte()) << BigInt(8 * index);
  if (type === 0x10 || type === 0x11) {
    // A floating-point value leaves out its low bytes where they are zero.
    const view = new DataView(new ArrayBuffer(8));
    view.setBigUint64(0, bits << BigInt(64 - 8 * size));
    if (type === 0x10) return { kind: 'primitive', type: 'F', value: view.getFloat32(0) };
    return { kind: 'primitive', type: 'D', value: view.getFloat64(0) };
  }
  const integer = INTEGER_TYPES[type];
  if (integer) {
    const value = integer === 'C' ? bits : BigInt.asIntN(8 * size, bits);
    return { kind: 'primitive', type: integer, value: integer === 'J' ? value : Number(value) };
  }
  const kind = INDEX_KINDS[type - FIRST_INDEX_TYPE];
  if (!kind) throw damagedDex(`a value has the unknown type ${type}`);
  return { kind, index: Number(bits) };
}

export function readArray(dex: DexFile, cursor: DexCursor, depth = 0): EncodedValue[] {
  return cursor.list(cursor.unsigned(), () => readValue(dex, cursor, depth));
}

function readAnnotation(dex: DexFile, cursor: DexCursor, depth: number): Annotation {
  const type = dex.type(cursor.unsigned());
  const element = () => [dex.string(cursor.unsigned()), readValue(dex, cursor, depth)] as const;
  return { type, elements: new Map(cursor.list(cursor.unsigned(), element)) };
}

export interface AnnotationSet {
  /** Those that reflection shows. */
  runtime: Annotation[];
  /** Dalvik's own, which hold inner classes, signatures, defaults and thrown types. */
  system: Annotation[];
}

export interface ClassAnnotations {
  ofClass: AnnotationSet;
  /** By index in the field or method table. */
  fields: Map<number, AnnotationSet>;
  methods: Map<number, AnnotationSet>;
  parameters: Map<number, AnnotationSet[]>;
}

function readSet(dex: DexFile, offset: number): AnnotationSet {
  const set: AnnotationSet = { runtime: [], system: [] };
  if (offset === 0) return set;
  const cursor = dex.at(offset);
  for (const item of cursor.list(cursor.int(), () => dex.at(cursor.int()))) {
    [undefined, set.runtime, set.system][item.byte()]?.push(readAnnotation(dex, item, 0));
  }
  return set;
}

export function readAnnotations(
  dex: DexFile,
  { annotationsOffset }: ClassDefinition,
): ClassAnnotations {
  const cursor = dex.at(annotationsOffset);
  const [own, fields, methods, parameters] = cursor.list(4, () =>
    annotationsOffset ? cursor.int() : 0,
  );
  const byMember = <T>(count: number, read: (offset: number) => T) =>
    new Map(cursor.list(count, () => [cursor.int(), read(cursor.int())] as const));
  return {
    ofClass: readSet(dex, own),
    fields: byMember(fields, (offset) => readSet(dex, offset)),
    methods: byMember(methods, (offset) => readSet(dex, offset)),
    parameters: byMember(parameters, (offset) => {
      const list = dex.at(offset);
      return list.list(list.int(), () => readSet(dex, list.int()));
    }),
  };
}
