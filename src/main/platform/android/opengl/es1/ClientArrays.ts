import type { GlContext } from '../engine/GlContext';
import { sourceOf, type Data } from '../engine/memory';
import { ES } from './constants';

/** The vertex attribute that carries each of ES 1's arrays. Each texture unit has the next. */
export enum Slot {
  Position,
  Colour,
  Normal,
  PointSize,
  Weights,
  MatrixIndices,
  Coordinates,
}

const WHOLE_OR_REAL = [ES.BYTE, ES.SHORT, ES.FIXED, ES.FLOAT];
const REAL = [ES.FIXED, ES.FLOAT];

interface ArrayKind {
  slot: Slot;
  sizes: number[];
  types: number[];
  /** The parameters that give its size, type, stride and buffer. */
  queries: number[];
}

const KINDS: Record<number, ArrayKind | undefined> = {
  [ES.VERTEX_ARRAY]: {
    slot: Slot.Position,
    sizes: [2, 3, 4],
    types: WHOLE_OR_REAL,
    queries: [
      ES.VERTEX_ARRAY_SIZE,
      ES.VERTEX_ARRAY_TYPE,
      ES.VERTEX_ARRAY_STRIDE,
      ES.VERTEX_ARRAY_BUFFER_BINDING,
    ],
  },
  [ES.COLOR_ARRAY]: {
    slot: Slot.Colour,
    sizes: [4],
    types: [ES.UNSIGNED_BYTE, ...REAL],
    queries: [
      ES.COLOR_ARRAY_SIZE,
      ES.COLOR_ARRAY_TYPE,
      ES.COLOR_ARRAY_STRIDE,
      ES.COLOR_ARRAY_BUFFER_BINDING,
    ],
  },
  [ES.NORMAL_ARRAY]: {
    slot: Slot.Normal,
    sizes: [3],
    types: WHOLE_OR_REAL,
    queries: [NaN, ES.NORMAL_ARRAY_TYPE, ES.NORMAL_ARRAY_STRIDE, ES.NORMAL_ARRAY_BUFFER_BINDING],
  },
  [ES.POINT_SIZE_ARRAY_OES]: {
    slot: Slot.PointSize,
    sizes: [1],
    types: REAL,
    queries: [
      NaN,
      ES.POINT_SIZE_ARRAY_TYPE_OES,
      ES.POINT_SIZE_ARRAY_STRIDE_OES,
      ES.POINT_SIZE_ARRAY_BUFFER_BINDING_OES,
    ],
  },
  [ES.WEIGHT_ARRAY_OES]: {
    slot: Slot.Weights,
    sizes: [1, 2, 3, 4],
    types: REAL,
    queries: [
      ES.WEIGHT_ARRAY_SIZE_OES,
      ES.WEIGHT_ARRAY_TYPE_OES,
      ES.WEIGHT_ARRAY_STRIDE_OES,
      ES.WEIGHT_ARRAY_BUFFER_BINDING_OES,
    ],
  },
  [ES.MATRIX_INDEX_ARRAY_OES]: {
    slot: Slot.MatrixIndices,
    sizes: [1, 2, 3, 4],
    types: [ES.UNSIGNED_BYTE],
    queries: [
      ES.MATRIX_INDEX_ARRAY_SIZE_OES,
      ES.MATRIX_INDEX_ARRAY_TYPE_OES,
      ES.MATRIX_INDEX_ARRAY_STRIDE_OES,
      ES.MATRIX_INDEX_ARRAY_BUFFER_BINDING_OES,
    ],
  },
  [ES.TEXTURE_COORD_ARRAY]: {
    slot: Slot.Coordinates,
    sizes: [2, 3, 4],
    types: WHOLE_OR_REAL,
    queries: [
      ES.TEXTURE_COORD_ARRAY_SIZE,
      ES.TEXTURE_COORD_ARRAY_TYPE,
      ES.TEXTURE_COORD_ARRAY_STRIDE,
      ES.TEXTURE_COORD_ARRAY_BUFFER_BINDING,
    ],
  },
};

const UNSET_LAYOUT = [4, ES.FLOAT, 0, 0];

/** ES 1's named arrays, over ES 2's numbered ones. */
export class ClientArrays {
  /** The texture unit that `TEXTURE_COORD_ARRAY` means. */
  unit = 0;
  private readonly enabled = new Set<number>();
  private readonly layouts = new Map<number, number[]>();

  constructor(private readonly gl: GlContext) {}

  has(slot: Slot): boolean {
    return this.enabled.has(slot) && this.layouts.has(slot);
  }

  sizeOf(slot: Slot): number {
    return this.layouts.get(slot)?.[0] ?? 0;
  }

  enable(array: number, isEnabled: boolean): void {
    const kind = KINDS[array];
    if (!kind) return this.gl.fail(ES.INVALID_ENUM);
    const slot = this.slotOf(kind);
    this.enabled[isEnabled ? 'add' : 'delete'](slot);
    this.gl.arrays.enable(slot, isEnabled);
  }

  point(array: number, size: number, type: number, stride: number, source: Data | number): void {
    const { gl } = this;
    const kind = KINDS[array];
    if (!kind?.types.includes(type)) return gl.fail(ES.INVALID_ENUM);
    if (!kind.sizes.includes(size) || stride < 0) return gl.fail(ES.INVALID_VALUE);
    const slot = this.slotOf(kind);
    this.layouts.set(slot, [size, type, stride, gl.state.boundTo(ES.ARRAY_BUFFER)]);
    gl.arrays.pointer(
      slot,
      size,
      type,
      slot === Slot.Colour || slot === Slot.Normal,
      stride,
      sourceOf(source),
    );
  }

  /** Undefined for a parameter that is not an array's. */
  query(parameter: number): number | undefined {
    const named = KINDS[parameter];
    if (named) return Number(this.enabled.has(this.slotOf(named)));
    const kind = Object.values(KINDS).find((each) => each?.queries.includes(parameter));
    return (
      kind && (this.layouts.get(this.slotOf(kind)) ?? UNSET_LAYOUT)[kind.queries.indexOf(parameter)]
    );
  }

  private slotOf({ slot }: ArrayKind): number {
    return slot === Slot.Coordinates ? slot + this.unit : slot;
  }
}
