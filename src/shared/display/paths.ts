import type { PathSink } from './backend';
import { Verb, VERB_SIZES, type PathData } from './display-list';
import type { Box } from './geometry';

export function isPath(shape: Box | PathData): shape is PathData {
  return 'commands' in shape;
}

export function tracePath(sink: PathSink, c: readonly number[]): void {
  for (let at = 0; at < c.length; at += VERB_SIZES[c[at]] + 1) {
    switch (c[at]) {
      case Verb.Move:
        sink.moveTo(c[at + 1], c[at + 2]);
        break;
      case Verb.Line:
        sink.lineTo(c[at + 1], c[at + 2]);
        break;
      case Verb.Quad:
        sink.quadraticCurveTo(c[at + 1], c[at + 2], c[at + 3], c[at + 4]);
        break;
      case Verb.Cubic:
        sink.bezierCurveTo(c[at + 1], c[at + 2], c[at + 3], c[at + 4], c[at + 5], c[at + 6]);
        break;
      default:
        sink.closePath();
    }
  }
}

/** The bounds of a path's points, control points among them. */
export function pathBounds(commands: readonly number[]): Box {
  if (commands.length === 0) return [0, 0, 0, 0];
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < commands.length;) {
    const end = at + VERB_SIZES[commands[at]] + 1;
    for (at++; at < end; at += 2) {
      left = Math.min(left, commands[at]);
      right = Math.max(right, commands[at]);
      top = Math.min(top, commands[at + 1]);
      bottom = Math.max(bottom, commands[at + 1]);
    }
  }
  return [left, top, right, bottom];
}
