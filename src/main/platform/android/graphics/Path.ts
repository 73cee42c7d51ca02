import { api, field, java, JavaObject } from '@vm';
import { Enum } from '@java/lang/Enum';
import { ArrayIndexOutOfBoundsException } from '@java/lang/exceptions';
import { Verb, VERB_SIZES, type PathData } from '@shared/display/display-list';
import type { Box } from '@shared/display/geometry';
import { pathBounds } from '@shared/display/paths';
import { combinePaths, type Combination } from './geometry/combine-paths';
import { contoursOf } from './geometry/Contour';
import {
  appendArc,
  boxCommands,
  evenRadii,
  mapCommands,
  ovalCommands,
  roundRectCommands,
} from './geometry/outlines';
import { translation } from './geometry/projections';
import type { Matrix } from './Matrix';
import type { RectF } from './RectF';

@java('android.graphics.Path$Direction')
export class PathDirection extends Enum {
  @field('Landroid/graphics/Path$Direction;') static readonly CW = new PathDirection().initEnum(
    'CW',
    0,
  );
  @field('Landroid/graphics/Path$Direction;') static readonly CCW = new PathDirection().initEnum(
    'CCW',
    1,
  );
}

@java('android.graphics.Path$FillType')
export class PathFillType extends Enum {
  @field('Landroid/graphics/Path$FillType;') static readonly WINDING = new PathFillType().initEnum(
    'WINDING',
    0,
  );
  @field('Landroid/graphics/Path$FillType;') static readonly EVEN_ODD = new PathFillType().initEnum(
    'EVEN_ODD',
    1,
  );
  @field('Landroid/graphics/Path$FillType;') static readonly INVERSE_WINDING =
    new PathFillType().initEnum('INVERSE_WINDING', 2);
  @field('Landroid/graphics/Path$FillType;') static readonly INVERSE_EVEN_ODD =
    new PathFillType().initEnum('INVERSE_EVEN_ODD', 3);
}

@java('android.graphics.Path$Op', { since: 19 })
export class PathOp extends Enum {
  @field('Landroid/graphics/Path$Op;') static readonly DIFFERENCE = new PathOp().initEnum(
    'DIFFERENCE',
    0,
  );
  @field('Landroid/graphics/Path$Op;') static readonly INTERSECT = new PathOp().initEnum(
    'INTERSECT',
    1,
  );
  @field('Landroid/graphics/Path$Op;') static readonly UNION = new PathOp().initEnum('UNION', 2);
  @field('Landroid/graphics/Path$Op;') static readonly XOR = new PathOp().initEnum('XOR', 3);
  @field('Landroid/graphics/Path$Op;') static readonly REVERSE_DIFFERENCE = new PathOp().initEnum(
    'REVERSE_DIFFERENCE',
    4,
  );
}

/** The ordinals have a bit for even-odd, and a bit for inverse. */
const FILL_TYPES = [
  PathFillType.WINDING,
  PathFillType.EVEN_ODD,
  PathFillType.INVERSE_WINDING,
  PathFillType.INVERSE_EVEN_ODD,
];

@java('android.graphics.Path', { newable: true })
export class Path extends JavaObject {
  private commands: number[] = [];
  private fillType = PathFillType.WINDING;
  /** Where the last verb, and the last move, are in `commands`. */
  private lastVerb = -1;
  private lastMove = -1;
  private snapshot: PathData | null = null;

  @api('<init>(Landroid/graphics/Path;)V') initPath(source: Path | null = null): this {
    if (source) this.assign(source.data);
    return this;
  }

  /** The path as it is now. Later changes do not reach this. */
  get data(): PathData {
    const bits = this.fillType.ordinal();
    return (this.snapshot ??= {
      commands: this.commands.slice(),
      evenOdd: (bits & 1) !== 0,
      inverse: (bits & 2) !== 0,
    });
  }

  assign({ commands, evenOdd, inverse }: PathData): void {
    this.reset();
    this.append(commands);
    this.fillType = FILL_TYPES[(evenOdd ? 1 : 0) | (inverse ? 2 : 0)];
  }

  append(added: readonly number[]): void {
    const { commands } = this;
    let at = commands.length;
    for (const value of added) commands.push(value);
    for (; at < commands.length; at += VERB_SIZES[commands[at]] + 1) {
      this.lastVerb = at;
      if (commands[at] === Verb.Move) this.lastMove = at;
    }
    this.snapshot = null;
  }

  /** Adds commands that carry on from the current point. */
  extend(added: readonly number[]): void {
    if (this.isEmpty() || this.isClosed) this.append([Verb.Move, ...this.currentPoint]);
    this.append(added);
  }

  @api('()V') reset(): void {
    this.commands = [];
    this.lastVerb = this.lastMove = -1;
    this.snapshot = null;
  }

  @api('()V') rewind(): void {
    this.reset();
  }
  @api('(Landroid/graphics/Path;)V') set(source: Path): void {
    this.assign(source.data);
  }
  @api('()Z') isEmpty(): boolean {
    return this.commands.length === 0;
  }
  /** Only a hint: arrays grow by themselves. */
  @api('(I)V') incReserve(_points: number): void {}
  @api('()Landroid/graphics/Path$FillType;') getFillType(): PathFillType {
    return this.fillType;
  }
  @api('(Landroid/graphics/Path$FillType;)V') setFillType(fillType: PathFillType): void {
    this.fillType = fillType;
    this.snapshot = null;
  }
  @api('()Z') isInverseFillType(): boolean {
    return this.data.inverse;
  }
  @api('()V') toggleInverseFillType(): void {
    this.setFillType(FILL_TYPES[this.fillType.ordinal() ^ 2]);
  }
  @api('(Landroid/graphics/RectF;Z)V') computeBounds(out: RectF, _exact = true): void {
    out.set(...pathBounds(this.commands));
  }

  @api('(Landroid/graphics/RectF;)Z') isRect(out: RectF | null): boolean {
    const [contour, ...others] = contoursOf(this.commands, true);
    if (!contour || others.length > 0 || contour.points.length !== 10) return false;
    const box = pathBounds(this.commands);
    const onEdges = contour.points.every(
      (value, at) => value === box[at % 2] || value === box[(at % 2) + 2],
    );
    if (!onEdges || Math.abs(contour.length - 2 * (box[2] - box[0] + box[3] - box[1])) > 1e-6)
      return false;
    out?.set(...box);
    return true;
  }

  @api('()Z', { since: 21 }) isConvex(): boolean {
    const [contour, ...others] = contoursOf(this.commands, true);
    if (!contour) return true;
    const p = [...contour.points, ...contour.points.slice(2, 4)];
    let turning = 0;
    for (let at = 0; at + 5 < p.length; at += 2) {
      const [ax, ay, bx, by] = [
        p[at + 2] - p[at],
        p[at + 3] - p[at + 1],
        p[at + 4] - p[at + 2],
        p[at + 5] - p[at + 3],
      ];
      turning += Math.abs(Math.atan2(ax * by - ay * bx, ax * bx + ay * by));
    }
    return others.length === 0 && turning < 2 * Math.PI + 1e-3;
  }

  @api('(FF)V') moveTo(x: number, y: number): void {
    this.append([Verb.Move, x, y]);
  }
  @api('(FF)V') lineTo(x: number, y: number): void {
    this.extend([Verb.Line, x, y]);
  }
  @api('(FFFF)V') quadTo(x1: number, y1: number, x: number, y: number): void {
    this.extend([Verb.Quad, x1, y1, x, y]);
  }
  @api('(FFFFFF)V') cubicTo(
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    x: number,
    y: number,
  ): void {
    this.extend([Verb.Cubic, x1, y1, x2, y2, x, y]);
  }
  @api('(FF)V') rMoveTo(x: number, y: number): void {
    this.append(this.relative([Verb.Move, x, y]));
  }
  @api('(FF)V') rLineTo(x: number, y: number): void {
    this.extend(this.relative([Verb.Line, x, y]));
  }
  @api('(FFFF)V') rQuadTo(x1: number, y1: number, x: number, y: number): void {
    this.extend(this.relative([Verb.Quad, x1, y1, x, y]));
  }
  @api('(FFFFFF)V') rCubicTo(
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    x: number,
    y: number,
  ): void {
    this.extend(this.relative([Verb.Cubic, x1, y1, x2, y2, x, y]));
  }
  @api('()V') close(): void {
    if (!this.isEmpty() && !this.isClosed) this.append([Verb.Close]);
  }

  @api('(FF)V') setLastPoint(x: number, y: number): void {
    if (this.isEmpty()) return this.moveTo(x, y);
    this.commands.splice(this.isClosed ? -3 : -2, 2, x, y);
    this.snapshot = null;
  }

  @api('(Landroid/graphics/RectF;FF)V')
  @api('(Landroid/graphics/RectF;FFZ)V')
  arcTo(oval: RectF, start: number, sweep: number, forceMove = false): void {
    this.addArcOf(oval.box, start, sweep % 360, forceMove);
  }

  @api('arcTo(FFFFFFZ)V', { since: 21 }) arcToEdges(
    left: number,
    top: number,
    right: number,
    bottom: number,
    start: number,
    sweep: number,
    forceMove: boolean,
  ): void {
    this.addArcOf([left, top, right, bottom], start, sweep % 360, forceMove);
  }

  @api('(Landroid/graphics/RectF;FF)V') addArc(oval: RectF, start: number, sweep: number): void {
    this.addArcEdges(...oval.box, start, sweep);
  }

  @api('addArc(FFFFFF)V', { since: 21 }) addArcEdges(
    left: number,
    top: number,
    right: number,
    bottom: number,
    start: number,
    sweep: number,
  ): void {
    if (sweep !== 0)
      this.addArcOf([left, top, right, bottom], start, Math.max(-360, Math.min(360, sweep)), true);
  }

  @api('(Landroid/graphics/RectF;Landroid/graphics/Path$Direction;)V') addRect(
    rect: RectF,
    direction: PathDirection,
  ): void {
    this.addRectEdges(...rect.box, direction);
  }
  @api('addRect(FFFFLandroid/graphics/Path$Direction;)V') addRectEdges(
    left: number,
    top: number,
    right: number,
    bottom: number,
    direction: PathDirection,
  ): void {
    this.append(boxCommands([left, top, right, bottom], direction === PathDirection.CW));
  }

  @api('(Landroid/graphics/RectF;Landroid/graphics/Path$Direction;)V') addOval(
    oval: RectF,
    direction: PathDirection,
  ): void {
    this.addOvalEdges(...oval.box, direction);
  }
  @api('addOval(FFFFLandroid/graphics/Path$Direction;)V', { since: 21 }) addOvalEdges(
    left: number,
    top: number,
    right: number,
    bottom: number,
    direction: PathDirection,
  ): void {
    this.append(ovalCommands([left, top, right, bottom], direction === PathDirection.CW));
  }

  @api('(FFFLandroid/graphics/Path$Direction;)V') addCircle(
    x: number,
    y: number,
    radius: number,
    direction: PathDirection,
  ): void {
    if (radius > 0) this.addOvalEdges(x - radius, y - radius, x + radius, y + radius, direction);
  }

  @api('(Landroid/graphics/RectF;FFLandroid/graphics/Path$Direction;)V') addRoundRect(
    rect: RectF,
    radiusX: number,
    radiusY: number,
    direction: PathDirection,
  ): void {
    this.addRoundRectEdges(...rect.box, radiusX, radiusY, direction);
  }
  @api('addRoundRect(FFFFFFLandroid/graphics/Path$Direction;)V', { since: 21 }) addRoundRectEdges(
    left: number,
    top: number,
    right: number,
    bottom: number,
    radiusX: number,
    radiusY: number,
    direction: PathDirection,
  ): void {
    this.addRoundRectEdgesRadii(left, top, right, bottom, evenRadii(radiusX, radiusY), direction);
  }
  @api('addRoundRect(Landroid/graphics/RectF;[FLandroid/graphics/Path$Direction;)V')
  addRoundRectRadii(rect: RectF, radii: ArrayLike<number>, direction: PathDirection): void {
    this.addRoundRectEdgesRadii(...rect.box, radii, direction);
  }
  @api('addRoundRect(FFFF[FLandroid/graphics/Path$Direction;)V', { since: 21 })
  addRoundRectEdgesRadii(
    left: number,
    top: number,
    right: number,
    bottom: number,
    radii: ArrayLike<number>,
    direction: PathDirection,
  ): void {
    if (radii.length < 8) throw new ArrayIndexOutOfBoundsException('radii[] needs 8 values');
    this.append(
      roundRectCommands([left, top, right, bottom], radii, direction === PathDirection.CW),
    );
  }

  @api('(Landroid/graphics/Path;)V')
  @api('(Landroid/graphics/Path;Landroid/graphics/Matrix;)V')
  addPath(source: Path, matrix?: Matrix): void {
    const { commands } = source.data;
    this.append(matrix ? mapCommands(commands, matrix.values) : commands);
  }

  @api('addPath(Landroid/graphics/Path;FF)V') addPathAt(
    source: Path,
    dx: number,
    dy: number,
  ): void {
    this.append(mapCommands(source.commands, translation(dx, dy)));
  }
  @api('(FF)V') @api('(FFLandroid/graphics/Path;)V') offset(
    dx: number,
    dy: number,
    out: Path | null = null,
  ): void {
    this.mapInto(out ?? this, translation(dx, dy));
  }
  @api('(Landroid/graphics/Matrix;)V')
  @api('(Landroid/graphics/Matrix;Landroid/graphics/Path;)V')
  transform(matrix: Matrix, out: Path | null = null): void {
    this.mapInto(out ?? this, matrix.values);
  }
  @api('(Landroid/graphics/Path;Landroid/graphics/Path$Op;)Z', { since: 19 }) op(
    other: Path,
    how: PathOp,
  ): boolean {
    return this.opOf(this, other, how);
  }

  @api('op(Landroid/graphics/Path;Landroid/graphics/Path;Landroid/graphics/Path$Op;)Z', {
    since: 19,
  })
  opOf(first: Path, second: Path, how: PathOp): boolean {
    this.assign(combinePaths(first.data, second.data, how.name() as Combination));
    return true;
  }

  /** A fraction of the length, x and y, for each point along the path. */
  @api('(F)[F', { since: 26 }) approximate(_acceptableError: number): Float32Array {
    const contours = contoursOf(this.commands);
    if (contours.length === 0)
      return Float32Array.of(0, ...this.currentPoint, 1, ...this.currentPoint);
    const total = contours.reduce((sum, contour) => sum + contour.length, 0);
    const samples: number[] = [];
    let covered = 0;
    for (const { points } of contours) {
      for (let at = 0; at < points.length; at += 2) {
        if (at > 0)
          covered += Math.hypot(points[at] - points[at - 2], points[at + 1] - points[at - 1]);
        samples.push(covered / total, points[at], points[at + 1]);
      }
    }
    return Float32Array.from(samples);
  }

  private get isClosed(): boolean {
    return this.commands[this.lastVerb] === Verb.Close;
  }

  private get currentPoint(): [number, number] {
    if (this.isEmpty()) return [0, 0];
    const at = this.isClosed ? this.lastMove + 1 : this.commands.length - 2;
    return [this.commands[at], this.commands[at + 1]];
  }

  private relative(commands: number[]): number[] {
    return mapCommands(commands, translation(...this.currentPoint));
  }

  private mapInto(out: Path, values: readonly number[]): void {
    out.assign({ ...this.data, commands: mapCommands(this.commands, values) });
  }

  private addArcOf(oval: Box, start: number, sweep: number, forceMove: boolean): void {
    const commands: number[] = [];
    const moves = forceMove || this.isEmpty();
    appendArc(commands, oval, start, sweep, moves ? Verb.Move : Verb.Line);
    if (moves) this.append(commands);
    else this.extend(commands);
  }
}
