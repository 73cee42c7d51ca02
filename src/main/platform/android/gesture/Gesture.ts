import { api, field, java, JavaObject } from '@vm';

export type Point = readonly [x: number, y: number];

export function lengthOf(points: readonly Point[]): number {
  return points
    .slice(1)
    .reduce(
      (sum, [x, y], index) => sum + Math.hypot(x - points[index][0], y - points[index][1]),
      0,
    );
}

@java('android.gesture.Gesture', { since: 4, newable: true })
export class Gesture extends JavaObject {
  constructor(readonly strokes: Point[][] = []) {
    super();
  }

  @api('()I') getStrokesCount(): number {
    return this.strokes.length;
  }

  @api('()F') getLength(): number {
    return this.strokes.reduce((sum, stroke) => sum + lengthOf(stroke), 0);
  }
}

@java('android.gesture.Prediction', { since: 4 })
export class Prediction extends JavaObject {
  @field('Ljava/lang/String;') name: string;
  @field('D') score: number;

  constructor(name = '', score = 0) {
    super();
    this.name = name;
    this.score = score;
  }

  override toString(): string {
    return this.name;
  }
}
