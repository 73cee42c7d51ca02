import { Verb, VERB_SIZES } from '@shared/display/display-list';

const MOST_PIECES = 128;

/** One unbroken run of a path, with its curves cut into short lines. */
export class Contour {
  /** X and y in turn. A closed contour ends on its first point. */
  readonly points: number[] = [];
  closed = false;
  private readonly distances: number[] = [];

  get length(): number {
    return this.distances.at(-1) ?? 0;
  }

  add(x: number, y: number): void {
    const { points } = this;
    const step =
      points.length && Math.hypot(x - points[points.length - 2], y - points[points.length - 1]);
    if (points.length && !step) return;
    this.distances.push(this.length + step);
    points.push(x, y);
  }

  close(): void {
    this.add(this.points[0], this.points[1]);
    this.closed = true;
  }

  /** The position and the unit tangent. Beyond the ends, the contour goes straight on. */
  at(distance: number): [x: number, y: number, tangentX: number, tangentY: number] {
    const { points, distances } = this;
    const piece = this.pieceAt(distance);
    const length = distances[piece + 1] - distances[piece];
    const [x, y] = [points[piece * 2], points[piece * 2 + 1]];
    const tangentX = (points[piece * 2 + 2] - x) / length;
    const tangentY = (points[piece * 2 + 3] - y) / length;
    const along = distance - distances[piece];
    return [x + tangentX * along, y + tangentY * along, tangentX, tangentY];
  }

  appendSegment(commands: number[], from: number, to: number, lead: Verb.Move | Verb.Line): void {
    commands.push(lead, ...this.at(from).slice(0, 2));
    for (let point = this.pieceAt(from) + 1; this.distances[point] < to; point++) {
      commands.push(Verb.Line, this.points[point * 2], this.points[point * 2 + 1]);
    }
    commands.push(Verb.Line, ...this.at(to).slice(0, 2));
  }

  private pieceAt(distance: number): number {
    let [low, high] = [0, this.distances.length - 2];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.distances[middle] <= distance) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

/** Adds a Bézier curve, given all its points. */
function addCurve(contour: Contour, points: number[]): void {
  let reach = 0;
  for (let at = 2; at < points.length; at += 2) {
    reach += Math.hypot(points[at] - points[at - 2], points[at + 1] - points[at - 1]);
  }
  // Paths in the unit square, as interpolators have, need as many pieces as large ones.
  const pieces = Math.min(MOST_PIECES, Math.max(32, Math.ceil(reach / 4)));
  for (let piece = 1; piece <= pieces; piece++) {
    const work = points.slice();
    for (let size = work.length - 2; size > 0; size -= 2) {
      for (let at = 0; at < size; at++) work[at] += ((work[at + 2] - work[at]) * piece) / pieces;
    }
    contour.add(work[0], work[1]);
  }
}

/** The contours of a path that have any length. */
export function contoursOf(commands: readonly number[], forceClosed = false): Contour[] {
  const contours: Contour[] = [];
  let contour = new Contour();
  for (let at = 0; at < commands.length; at += VERB_SIZES[commands[at]] + 1) {
    const verb = commands[at];
    if (verb === Verb.Move) contours.push((contour = new Contour()));
    if (verb === Verb.Close) contour.close();
    else if (verb === Verb.Move || verb === Verb.Line)
      contour.add(commands[at + 1], commands[at + 2]);
    else
      addCurve(contour, [
        ...contour.points.slice(-2),
        ...commands.slice(at + 1, at + 1 + VERB_SIZES[verb]),
      ]);
  }
  if (forceClosed) for (const each of contours) each.close();
  return contours.filter((each) => each.length > 0);
}
