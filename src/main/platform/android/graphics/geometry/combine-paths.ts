/** The path arithmetic that Skia does for us. */
import type { Path2D } from '@napi-rs/canvas';
import { Verb, type PathData, type StrokeData } from '@shared/display/display-list';
import { tracePath } from '@shared/display/paths';
import { skia } from '../engine/skia';

/** The names of `Region.Op`, and but for the last, of `Path.Op`. */
export type Combination =
  'DIFFERENCE' | 'INTERSECT' | 'UNION' | 'XOR' | 'REVERSE_DIFFERENCE' | 'REPLACE';

const SKIA_OPERATIONS: Combination[] = [
  'DIFFERENCE',
  'INTERSECT',
  'UNION',
  'XOR',
  'REVERSE_DIFFERENCE',
];
const SVG_VERBS: Record<string, Verb> = {
  M: Verb.Move,
  L: Verb.Line,
  Q: Verb.Quad,
  C: Verb.Cubic,
  Z: Verb.Close,
};

function toSkia(path: PathData): Path2D {
  const result = new (skia().Path2D)();
  tracePath(result, path.commands);
  result.setFillType((path.evenOdd ? 1 : 0) | (path.inverse ? 2 : 0));
  return result;
}

function fromSkia(path: Path2D): PathData {
  const tokens = path.toSVGString().match(/[MLQCZ]|-?[\d.]+(?:e[-+]?\d+)?/g) ?? [];
  const fillType: number = path.getFillType();
  const commands = tokens.map((token) => SVG_VERBS[token] ?? Number(token));
  return { commands, evenOdd: (fillType & 1) !== 0, inverse: (fillType & 2) !== 0 };
}

export function combinePaths(first: PathData, second: PathData, how: Combination): PathData {
  if (how === 'REPLACE') return second;
  return fromSkia(toSkia(first).op(toSkia(second), SKIA_OPERATIONS.indexOf(how)));
}

/** The painter inverts by the even-odd rule, so a winding path must first lose its overlaps. */
export function invertible(path: PathData): PathData {
  if (!path.inverse || path.evenOdd) return path;
  return { ...fromSkia(toSkia({ ...path, inverse: false }).simplify()), inverse: true };
}

/** The outline of what stroking a path would cover. */
export function strokeOutline(path: PathData, { width, miter, cap, join }: StrokeData): PathData {
  return fromSkia(
    toSkia(path).stroke({
      width,
      miterLimit: miter,
      cap: ['butt', 'round', 'square'].indexOf(cap),
      join: ['miter', 'round', 'bevel'].indexOf(join),
    }),
  );
}
