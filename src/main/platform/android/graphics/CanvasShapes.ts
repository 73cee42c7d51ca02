import { type PaintData, type PathData, Verb } from '@shared/display/display-list';
import type { Box } from '@shared/display/geometry';
import { api, javaPart } from '@vm';
import { CanvasState, NO_PAINT } from './CanvasState';
import type { DrawFilter } from './DrawFilter';
import { invertible } from './geometry/combine-paths';
import {
  appendArc,
  boxCommands,
  evenRadii,
  ovalCommands,
  plainPath,
  roundRectCommands,
  sortedBox,
} from './geometry/outlines';
import { Paint, PaintCap } from './Paint';
import type { Path } from './Path';
import { blendOf, PorterDuffMode } from './PorterDuff';
import { checkRange } from './ranges';
import type { Rect } from './Rect';
import type { RectF } from './RectF';

/** A canvas's colours, outlines, lines and points. */
@javaPart('android.graphics.Canvas')
export class CanvasShapes extends CanvasState {
  private drawFilter: DrawFilter | null = null;

  @api('()Landroid/graphics/DrawFilter;') getDrawFilter(): DrawFilter | null {
    return this.drawFilter;
  }
  @api('(Landroid/graphics/DrawFilter;)V') setDrawFilter(filter: DrawFilter | null): void {
    this.drawFilter = filter;
  }

  @api('(I)V') @api('(ILandroid/graphics/PorterDuff$Mode;)V') drawColor(
    color: number,
    mode = PorterDuffMode.SRC_OVER,
  ): void {
    const paint: PaintData = { ...NO_PAINT, color };
    const opaqueCopy = mode === PorterDuffMode.SRC && color >>> 24 === 255;
    if (mode !== PorterDuffMode.SRC_OVER && !opaqueCopy) paint.blend = blendOf(mode);
    this.recorder.draw({ type: 'cover', paint });
  }

  @api('(III)V') drawRGB(red: number, green: number, blue: number): void {
    this.drawARGB(255, red, green, blue);
  }
  @api('(IIII)V') drawARGB(alpha: number, red: number, green: number, blue: number): void {
    this.drawColor((alpha << 24) | (red << 16) | (green << 8) | blue);
  }
  @api('(Landroid/graphics/Paint;)V') drawPaint(paint: Paint): void {
    this.recorder.draw({ type: 'cover', paint: this.describe(paint) });
  }

  drawRect(rect: Rect | RectF, paint: Paint): void;
  drawRect(left: number, top: number, right: number, bottom: number, paint: Paint): void;
  @api('(Landroid/graphics/Rect;Landroid/graphics/Paint;)V')
  @api('(Landroid/graphics/RectF;Landroid/graphics/Paint;)V')
  @api('(FFFFLandroid/graphics/Paint;)V')
  drawRect(
    first: number | Rect | RectF,
    second: number | Paint,
    right = 0,
    bottom = 0,
    last?: Paint,
  ): void {
    const box =
      typeof first === 'number'
        ? sortedBox(first, second as number, right, bottom)
        : sortedBox(...first.box);
    const paint = (typeof first === 'number' ? last : second) as Paint;
    if (paint.getPathEffect()) this.drawOutline(plainPath(boxCommands(box)), paint);
    else this.recorder.draw({ type: 'rect', box, paint: this.describe(paint) });
  }

  drawOval(oval: RectF, paint: Paint): void;
  drawOval(left: number, top: number, right: number, bottom: number, paint: Paint): void;
  @api('(Landroid/graphics/RectF;Landroid/graphics/Paint;)V')
  @api('(FFFFLandroid/graphics/Paint;)V', { since: 21 })
  drawOval(
    first: number | RectF,
    second: number | Paint,
    right = 0,
    bottom = 0,
    last?: Paint,
  ): void {
    const box: Box =
      typeof first === 'number' ? [first, second as number, right, bottom] : first.box;
    this.drawOutline(
      plainPath(ovalCommands(box)),
      (typeof first === 'number' ? last : second) as Paint,
    );
  }

  @api('(FFFLandroid/graphics/Paint;)V') drawCircle(
    x: number,
    y: number,
    radius: number,
    paint: Paint,
  ): void {
    if (radius > 0)
      this.drawOutline(
        plainPath(ovalCommands([x - radius, y - radius, x + radius, y + radius])),
        paint,
      );
  }

  drawRoundRect(rect: RectF, radiusX: number, radiusY: number, paint: Paint): void;
  drawRoundRect(
    left: number,
    top: number,
    right: number,
    bottom: number,
    radiusX: number,
    radiusY: number,
    paint: Paint,
  ): void;
  @api('(Landroid/graphics/RectF;FFLandroid/graphics/Paint;)V')
  @api('(FFFFFFLandroid/graphics/Paint;)V', { since: 21 })
  drawRoundRect(first: number | RectF, ...rest: (number | Paint)[]): void {
    const paint = rest.pop() as Paint;
    const [left, top, right, bottom, radiusX, radiusY] = [
      ...(typeof first === 'number' ? [first] : first.box),
      ...(rest as number[]),
    ];
    this.drawOutline(
      plainPath(
        roundRectCommands(sortedBox(left, top, right, bottom), evenRadii(radiusX, radiusY)),
      ),
      paint,
    );
  }

  @api('(Landroid/graphics/RectF;FFZLandroid/graphics/Paint;)V') drawArc(
    oval: RectF,
    start: number,
    sweep: number,
    useCenter: boolean,
    paint: Paint,
  ): void {
    this.drawArcEdges(...oval.box, start, sweep, useCenter, paint);
  }

  @api('drawArc(FFFFFFZLandroid/graphics/Paint;)V', { since: 21 }) drawArcEdges(
    left: number,
    top: number,
    right: number,
    bottom: number,
    start: number,
    sweep: number,
    useCenter: boolean,
    paint: Paint,
  ): void {
    const box: Box = [left, top, right, bottom];
    if (Math.abs(sweep) >= 360) return this.drawOutline(plainPath(ovalCommands(box)), paint);
    if (sweep === 0) return;
    const commands = useCenter ? [Verb.Move, (left + right) / 2, (top + bottom) / 2] : [];
    appendArc(commands, box, start, sweep, useCenter ? Verb.Line : Verb.Move);
    if (useCenter) commands.push(Verb.Close);
    this.drawOutline(plainPath(commands), paint);
  }

  @api('(Landroid/graphics/Path;Landroid/graphics/Paint;)V') drawPath(
    path: Path,
    paint: Paint,
  ): void {
    this.drawOutline(path.data, paint);
  }
  @api('(FFFFLandroid/graphics/Paint;)V') drawLine(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    paint: Paint,
  ): void {
    this.strokeLines([x0, y0, x1, y1], paint);
  }
  @api('([FLandroid/graphics/Paint;)V') drawLines(points: Float32Array, paint: Paint): void {
    this.strokeLines(points, paint);
  }

  @api('drawLines([FIILandroid/graphics/Paint;)V') drawLineRange(
    points: Float32Array,
    offset: number,
    count: number,
    paint: Paint,
  ): void {
    checkRange(points.length, offset, count);
    this.strokeLines(points.subarray(offset, offset + count), paint);
  }

  @api('(FFLandroid/graphics/Paint;)V') drawPoint(x: number, y: number, paint: Paint): void {
    this.fillPoints([x, y], paint);
  }
  @api('([FLandroid/graphics/Paint;)V') drawPoints(points: Float32Array, paint: Paint): void {
    this.fillPoints(points, paint);
  }

  @api('drawPoints([FIILandroid/graphics/Paint;)V') drawPointRange(
    points: Float32Array,
    offset: number,
    count: number,
    paint: Paint,
  ): void {
    checkRange(points.length, offset, count);
    this.fillPoints(points.subarray(offset, offset + count), paint);
  }

  protected filtered(paint: PaintData): PaintData {
    return this.drawFilter?.apply(paint) ?? paint;
  }
  protected describe(paint: Paint): PaintData {
    return this.filtered(paint.describe(this.recorder));
  }

  protected drawOutline(path: PathData, paint: Paint, data = this.describe(paint)): void {
    const reshaped = paint.getPathEffect()?.apply(path.commands, !data.fill);
    if (reshaped) path = { ...path, commands: reshaped.commands };
    if (reshaped?.filled) data = { ...data, fill: true, stroke: undefined };
    this.recorder.draw({ type: 'path', path: data.fill ? invertible(path) : path, paint: data });
  }

  /** Lines are stroked, whatever the paint's style. */
  private strokeLines(points: ArrayLike<number>, paint: Paint): void {
    const commands: number[] = [];
    for (let at = 0; at + 3 < points.length; at += 4)
      commands.push(
        Verb.Move,
        points[at],
        points[at + 1],
        Verb.Line,
        points[at + 2],
        points[at + 3],
      );
    this.drawOutline(plainPath(commands), paint, {
      ...this.describe(paint),
      fill: false,
      stroke: paint.stroke(),
    });
  }

  private fillPoints(points: ArrayLike<number>, paint: Paint): void {
    const width = paint.getStrokeWidth();
    const outline =
      paint.getStrokeCap() === PaintCap.ROUND && width > 1 ? ovalCommands : boxCommands;
    const commands: number[] = [];
    for (let at = 0; at + 1 < points.length; at += 2) {
      // The smallest point fills the pixel that it falls in.
      const left = width > 1 ? points[at] - width / 2 : Math.floor(points[at]);
      const top = width > 1 ? points[at + 1] - width / 2 : Math.floor(points[at + 1]);
      commands.push(...outline([left, top, left + Math.max(1, width), top + Math.max(1, width)]));
    }
    this.recorder.draw({
      type: 'path',
      path: plainPath(commands),
      paint: { ...this.describe(paint), fill: true, stroke: undefined },
    });
  }
}
