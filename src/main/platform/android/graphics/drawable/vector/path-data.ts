/** `android:pathData`, which is SVG's path syntax. */
import { IllegalArgumentException } from '@java/lang/exceptions';
import { Path } from '../../Path';

/** One command with one set of arguments. Lower case is relative. */
export interface PathStep {
  readonly command: string;
  readonly values: readonly number[];
}

const ARGUMENT_COUNTS: Record<string, number> = {
  m: 2,
  l: 2,
  h: 1,
  v: 1,
  c: 6,
  s: 4,
  q: 4,
  t: 2,
  a: 7,
  z: 0,
};
const COMMAND = /([a-df-z])([^a-df-z]*)/gi;
const NUMBER = /[\s,]*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/iy;
/** An arc's two flags may run into what follows them. */
const FLAG = /[\s,]*([01])(?:\.0*(?=[\s,]))?/y;

export function parsePathData(text: string): PathStep[] {
  const steps: PathStep[] = [];
  for (const [, letter, rest] of text.matchAll(COMMAND)) {
    const kind = letter.toLowerCase();
    const count = ARGUMENT_COUNTS[kind];
    if (count === undefined)
      throw new IllegalArgumentException(`${letter} is not a valid verb in the path ${text}`);
    if (count === 0) {
      steps.push({ command: letter, values: [] });
      continue;
    }
    let command = letter;
    let values: number[] = [];
    for (let position = 0; ;) {
      const pattern = kind === 'a' && (values.length === 3 || values.length === 4) ? FLAG : NUMBER;
      pattern.lastIndex = position;
      const match = pattern.exec(rest);
      if (!match) break;
      position = pattern.lastIndex;
      if (values.push(Number(match[1])) < count) continue;
      steps.push({ command, values });
      values = [];
      if (kind === 'm') command = letter === 'm' ? 'l' : 'L';
    }
    if (values.length > 0) {
      throw new IllegalArgumentException(
        `${letter} needs to be followed by a multiple of ${count} floats in the path ${text}`,
      );
    }
  }
  return steps;
}

export function canMorph(from: readonly PathStep[], to: readonly PathStep[]): boolean {
  return (
    from.length === to.length && from.every(({ command }, index) => command === to[index].command)
  );
}

/** The steps part of the way between two paths that `canMorph`. */
export function morph(
  from: readonly PathStep[],
  to: readonly PathStep[],
  share: number,
): PathStep[] {
  return from.map(({ command, values }, step) => ({
    command,
    values: values.map((value, index) => value + (to[step].values[index] - value) * share),
  }));
}

export function pathOfSteps(steps: readonly PathStep[]): Path {
  const path = new Path();
  let [x, y, startX, startY, controlX, controlY] = [0, 0, 0, 0, 0, 0];
  let previous = '';
  for (const { command, values } of steps) {
    const kind = command.toLowerCase();
    const [baseX, baseY] = kind === command ? [x, y] : [0, 0];
    const point = (index: number) => [baseX + values[index], baseY + values[index + 1]] as const;
    // A smooth curve mirrors the last control point, if that was of a curve of the same degree.
    const mirrored = (kinds: string) =>
      previous !== '' && kinds.includes(previous)
        ? ([2 * x - controlX, 2 * y - controlY] as const)
        : ([x, y] as const);
    let end: readonly [number, number] =
      values.length >= 2 ? point(values.length - 2) : [startX, startY];
    if (kind === 'h') end = [baseX + values[0], y];
    if (kind === 'v') end = [x, baseY + values[0]];

    if (kind === 'm') {
      path.moveTo(...end);
      [startX, startY] = end;
    } else if (kind === 'z') {
      path.close();
    } else if (kind === 'c' || kind === 's') {
      const first = kind === 'c' ? point(0) : mirrored('cs');
      [controlX, controlY] = point(values.length - 4);
      path.cubicTo(...first, controlX, controlY, ...end);
    } else if (kind === 'q' || kind === 't') {
      [controlX, controlY] = kind === 'q' ? point(0) : mirrored('qt');
      path.quadTo(controlX, controlY, ...end);
    } else if (kind === 'a') {
      addArc(path, x, y, ...end, values);
    } else {
      path.lineTo(...end);
    }
    [x, y] = end;
    previous = kind;
  }
  return path;
}

/** An elliptical arc as cubics, by way of its centre (SVG 1.1, appendix F.6). */
function addArc(
  path: Path,
  fromX: number,
  fromY: number,
  toX: number,
  toY: number,
  values: readonly number[],
): void {
  if (fromX === toX && fromY === toY) return;
  if (values[0] === 0 || values[1] === 0) return path.lineTo(toX, toY);
  const [large, clockwise] = [values[3] !== 0, values[4] !== 0];
  const tilt = (values[2] * Math.PI) / 180;
  const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];

  // Half the chord, in a space where the ellipse is the unit circle. Radii that are too small grow.
  const [halfX, halfY] = [(fromX - toX) / 2, (fromY - toY) / 2];
  let u = (cos * halfX + sin * halfY) / Math.abs(values[0]);
  let v = (cos * halfY - sin * halfX) / Math.abs(values[1]);
  const growth = Math.max(1, Math.hypot(u, v));
  const [radiusX, radiusY] = [Math.abs(values[0]) * growth, Math.abs(values[1]) * growth];
  [u, v] = [u / growth, v / growth];
  const offset = Math.sqrt(Math.max(0, 1 / (u * u + v * v) - 1)) * (large === clockwise ? -1 : 1);
  const [centerU, centerV] = [offset * v, -offset * u];

  const start = Math.atan2(v - centerV, u - centerU);
  let sweep = Math.atan2(-v - centerV, -u - centerU) - start;
  if (sweep > 0 !== clockwise) sweep += clockwise ? 2 * Math.PI : -2 * Math.PI;
  const pieces = Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-6);
  const handle = (4 / 3) * Math.tan(sweep / pieces / 4);
  const pointAt = (angle: number, along: number) => {
    const x = (centerU + Math.cos(angle) - along * Math.sin(angle)) * radiusX;
    const y = (centerV + Math.sin(angle) + along * Math.cos(angle)) * radiusY;
    return [cos * x - sin * y + (fromX + toX) / 2, sin * x + cos * y + (fromY + toY) / 2] as const;
  };
  for (let piece = 0; piece < pieces; piece++) {
    const [from, to] = [start + (sweep * piece) / pieces, start + (sweep * (piece + 1)) / pieces];
    path.cubicTo(...pointAt(from, handle), ...pointAt(to, -handle), ...pointAt(to, 0));
  }
}
