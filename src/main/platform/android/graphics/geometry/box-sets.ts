/** Sets of pixels, as boxes in bands from top to bottom. Equal sets have equal boxes. */
import type { PathData } from '@shared/display/display-list';
import type { Box } from '@shared/display/geometry';
import type { Combination } from './combine-paths';
import { contoursOf } from './Contour';

const KEEPS: Record<Combination, (inFirst: boolean, inSecond: boolean) => boolean> = {
  DIFFERENCE: (a, b) => a && !b,
  INTERSECT: (a, b) => a && b,
  UNION: (a, b) => a || b,
  XOR: (a, b) => a !== b,
  REVERSE_DIFFERENCE: (a, b) => b && !a,
  REPLACE: (_a, b) => b,
};

/** Gathers bands, given in order, and joins those that touch and are alike. */
class Bands {
  private readonly bands: { top: number; bottom: number; edges: number[] }[] = [];

  /** `edges` has the left and the right of each span. */
  add(top: number, bottom: number, edges: number[]): void {
    const last = this.bands.at(-1);
    if (last?.bottom === top && last.edges.join() === edges.join()) last.bottom = bottom;
    else this.bands.push({ top, bottom, edges });
  }

  boxes(): Box[] {
    return this.bands.flatMap(({ top, bottom, edges }) =>
      Array.from({ length: edges.length / 2 }, (_, at): Box => [
        edges[at * 2],
        top,
        edges[at * 2 + 1],
        bottom,
      ]),
    );
  }
}

function ascending(values: number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/** Those of the `candidates` at which `inside` changes. */
function edgesWhere(candidates: number[], inside: (x: number) => boolean): number[] {
  const edges: number[] = [];
  for (const x of ascending(candidates)) if (inside(x) !== (edges.length % 2 === 1)) edges.push(x);
  return edges;
}

export function combineBoxes(
  first: readonly Box[],
  second: readonly Box[],
  how: Combination,
): Box[] {
  const levels = ascending([...first, ...second].flatMap((box) => [box[1], box[3]]));
  const bands = new Bands();
  for (let at = 0; at + 1 < levels.length; at++) {
    const y = levels[at];
    const [a, b] = [first, second].map((boxes) => boxes.filter((box) => box[1] <= y && y < box[3]));
    const covers = (boxes: Box[], x: number) => boxes.some((box) => box[0] <= x && x < box[2]);
    const candidates = [...a, ...b].flatMap((box) => [box[0], box[2]]);
    bands.add(
      y,
      levels[at + 1],
      edgesWhere(candidates, (x) => KEEPS[how](covers(a, x), covers(b, x))),
    );
  }
  return bands.boxes();
}

/** The pixels between two rows whose centres are inside a path's outline. */
export function boxesOfPath({ commands, evenOdd }: PathData, top: number, bottom: number): Box[] {
  const contours = contoursOf(commands, true);
  const bands = new Bands();
  for (let row = top; row < bottom; row++) {
    const y = row + 0.5;
    const crossings: { x: number; turn: number }[] = [];
    for (const { points: p } of contours) {
      for (let at = 0; at + 3 < p.length; at += 2) {
        if (p[at + 1] <= y === p[at + 3] <= y) continue;
        const x = p[at] + ((p[at + 2] - p[at]) * (y - p[at + 1])) / (p[at + 3] - p[at + 1]);
        crossings.push({ x: Math.round(x), turn: p[at + 1] <= y ? 1 : -1 });
      }
    }
    const inside = (x: number) => {
      const winding = crossings.reduce((sum, each) => (each.x <= x ? sum + each.turn : sum), 0);
      return (evenOdd ? winding % 2 : winding) !== 0;
    };
    bands.add(
      row,
      row + 1,
      edgesWhere(
        crossings.map(({ x }) => x),
        inside,
      ),
    );
  }
  return bands.boxes();
}
