/** The commands of common shapes, and ways to move commands about. */
import { Verb, VERB_SIZES, type PathData } from '@shared/display/display-list';
import { project, type Box } from '@shared/display/geometry';
import { sineAndCosine } from './projections';

export function plainPath(commands: readonly number[]): PathData {
  return { commands, evenOdd: false, inverse: false };
}

export function boxCommands([left, top, right, bottom]: Box, clockwise = true): number[] {
  const [x, y] = clockwise ? [right, top] : [left, bottom];
  const [lastX, lastY] = clockwise ? [left, bottom] : [right, top];
  return [
    Verb.Move,
    left,
    top,
    Verb.Line,
    x,
    y,
    Verb.Line,
    right,
    bottom,
    Verb.Line,
    lastX,
    lastY,
    Verb.Close,
  ];
}

export function boxPath(box: Box): PathData {
  return plainPath(boxCommands(box));
}

export function sortedBox(left: number, top: number, right: number, bottom: number): Box {
  return [
    Math.min(left, right),
    Math.min(top, bottom),
    Math.max(left, right),
    Math.max(top, bottom),
  ];
}

/** Adds an arc of the oval in `box`, reaching its start with `lead`. Angles are clockwise degrees. */
export function appendArc(
  commands: number[],
  box: Box,
  start: number,
  sweep: number,
  lead: Verb.Move | Verb.Line,
): void {
  const radiusX = (box[2] - box[0]) / 2;
  const radiusY = (box[3] - box[1]) / 2;
  const [centerX, centerY] = [box[0] + radiusX, box[1] + radiusY];
  const pieces = Math.ceil(Math.abs(sweep) / 90);
  const handle = (4 / 3) * Math.tan((sweep / pieces) * (Math.PI / 720));
  let [sine, cosine] = sineAndCosine(start);
  commands.push(lead, centerX + radiusX * cosine, centerY + radiusY * sine);
  for (let piece = 1; piece <= pieces; piece++) {
    commands.push(
      Verb.Cubic,
      centerX + radiusX * (cosine - handle * sine),
      centerY + radiusY * (sine + handle * cosine),
    );
    [sine, cosine] = sineAndCosine(start + (sweep * piece) / pieces);
    commands.push(
      centerX + radiusX * (cosine + handle * sine),
      centerY + radiusY * (sine - handle * cosine),
    );
    commands.push(centerX + radiusX * cosine, centerY + radiusY * sine);
  }
}

export function ovalCommands(box: Box, clockwise = true): number[] {
  const commands: number[] = [];
  appendArc(commands, box, 0, clockwise ? 360 : -360, Verb.Move);
  commands.push(Verb.Close);
  return commands;
}

/** `radii` has an x and a y for each corner, clockwise from the top left. */
export function roundRectCommands(box: Box, radii: ArrayLike<number>, clockwise = true): number[] {
  const [left, top, right, bottom] = box;
  const r = Array.from(radii, (radius) => Math.max(0, radius));
  const fit = (side: number, used: number) => (used > side ? side / used : 1);
  const [width, height] = [right - left, bottom - top];
  const scale = Math.min(
    fit(width, r[0] + r[2]),
    fit(width, r[4] + r[6]),
    fit(height, r[1] + r[7]),
    fit(height, r[3] + r[5]),
  );
  const commands: number[] = [];
  for (const corner of clockwise ? [0, 1, 2, 3] : [3, 2, 1, 0]) {
    const isRound = r[corner * 2] > 0 && r[corner * 2 + 1] > 0;
    const ovalWidth = isRound ? r[corner * 2] * scale * 2 : 0;
    const ovalHeight = isRound ? r[corner * 2 + 1] * scale * 2 : 0;
    const x = corner === 1 || corner === 2 ? right - ovalWidth : left;
    const y = corner >= 2 ? bottom - ovalHeight : top;
    const start = 180 + corner * 90 + (clockwise ? 0 : 90);
    const sweep = isRound ? (clockwise ? 90 : -90) : 0;
    appendArc(
      commands,
      [x, y, x + ovalWidth, y + ovalHeight],
      start,
      sweep,
      commands.length ? Verb.Line : Verb.Move,
    );
  }
  commands.push(Verb.Close);
  return commands;
}

export function evenRadii(x: number, y: number): number[] {
  return [x, y, x, y, x, y, x, y];
}

export function movePoints(
  commands: readonly number[],
  move: (x: number, y: number) => readonly [number, number],
): number[] {
  const moved = commands.slice();
  for (let at = 0; at < moved.length;) {
    const end = at + VERB_SIZES[moved[at]] + 1;
    for (at++; at < end; at += 2) [moved[at], moved[at + 1]] = move(moved[at], moved[at + 1]);
  }
  return moved;
}

export function mapCommands(commands: readonly number[], matrix: ArrayLike<number>): number[] {
  return movePoints(commands, (x, y) => project(matrix, x, y));
}
