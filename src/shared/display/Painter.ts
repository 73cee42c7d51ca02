import type { Backend, Surface } from './backend';
import type { NodeProperties, Op, PaintData } from './display-list';
import {
  IDENTITY,
  intersection,
  isEmptyBox,
  multiply,
  project,
  type Affine,
  type Box,
  type Projection,
} from './geometry';
import { drawWithEffects } from './painting/effects';
import { drawElevation } from './painting/elevation';
import { drawTriangles, gridTriangles } from './painting/images';
import { paintAlpha } from './painting/shapes';
import { filterSurface, Supplies } from './painting/Supplies';
import { Target } from './painting/Target';
import type { Content, SceneNode } from './Scene';

/** A 2D canvas has no perspective, so a projected picture is cut into this many cells each way. */
const PROJECTION_CELLS = 8;
const PROJECTION_REACH: Box = [-2048, -2048, 4096, 4096];
/** What is nearer to the eye than this is left out. */
const NEAREST_DEPTH = 0.05;

export interface Screen extends Content {
  readonly width: number;
  readonly height: number;
  readonly root: number;
}

function drawsOnce(ops: readonly Op[]): boolean {
  const draws = ops.filter((op) => op.type !== 'transform' && op.type !== 'clip');
  return draws.length <= 1 && draws.every((op) => op.type !== 'node' && op.type !== 'group');
}

/** Draws display lists on a 2D canvas: the window's, a screenshot's or a bitmap's. */
export class Painter {
  private readonly supplies: Supplies;

  constructor(private readonly backend: Backend) {
    this.supplies = new Supplies(backend);
  }

  /** Paints a whole screen, scaled to fill `surface`. */
  paint(surface: Surface, screen: Screen): void {
    const { width, height, context } = surface;
    const target = new Target(surface, [0, 0, width, height], screen, this.supplies);
    target.use(IDENTITY);
    context.globalAlpha = 1;
    context.fillStyle = '#000';
    context.fillRect(0, 0, width, height);
    const root = screen.node(screen.root);
    this.supplies.alwaysSmooth = width !== screen.width;
    if (root)
      this.drawNode(target, root, [width / screen.width, 0, 0, height / screen.height, 0, 0], 1);
  }

  /** Draws over what `surface` holds. */
  draw(surface: Surface, ops: readonly Op[], content: Content): void {
    const bounds: Box = [0, 0, surface.width, surface.height];
    this.drawOps(new Target(surface, bounds, content, this.supplies), ops, IDENTITY, 1);
  }

  private drawOps(target: Target, ops: readonly Op[], base: Affine, alpha: number): void {
    const { depth } = target;
    let matrix = base;
    for (const op of ops) {
      if (op.type === 'transform') {
        matrix = multiply(base, op.matrix);
      } else if (op.type === 'clip') {
        target.restoreTo(depth);
        for (const step of op.steps) target.clip(step.shape, multiply(base, step.matrix));
      } else if (target.isHidden) {
        continue;
      } else if (op.type === 'node') {
        const node = target.content.node(op.id);
        if (node) this.drawNode(target, node, matrix, alpha);
      } else if (op.type === 'group') {
        if (op.paint) this.drawApart(target, op.ops, matrix, alpha, op.paint);
        else this.drawOps(target, op.ops, matrix, alpha);
      } else if (op.type === 'projected') {
        this.drawProjected(target, op.ops, op.box, op.projection, matrix, alpha);
      } else {
        const hard = !op.paint.antiAlias && op.type !== 'text';
        if (hard) this.backend.setAntiAlias?.(target.context, false);
        drawWithEffects(target, op, matrix, alpha);
        if (hard) this.backend.setAntiAlias?.(target.context, true);
      }
    }
    target.restoreTo(depth);
  }

  private drawNode(
    target: Target,
    { properties, ops }: SceneNode,
    parent: Affine,
    parentAlpha: number,
  ): void {
    const alpha = parentAlpha * properties.alpha;
    if (alpha <= 0) return;
    const matrix = multiply(parent, properties.matrix);
    const { projection, shadow, layer } = properties;
    if (projection) {
      const box: Box = [0, 0, properties.width, properties.height];
      const steps = (properties.clips ?? []).map((shape) => ({ shape, matrix: IDENTITY }));
      const clipped: Op[] = [
        { type: 'clip', steps },
        { type: 'group', ops, paint: layer ?? null },
      ];
      this.drawProjected(target, clipped, box, projection, matrix, alpha);
      return;
    }
    if (shadow) drawElevation(target, shadow.outline, shadow.elevation, matrix, alpha);
    const { depth } = target;
    this.clipNode(target, properties, matrix);
    if (!target.isHidden) {
      const apart = layer || (properties.alpha < 1 && properties.overlaps && !drawsOnce(ops));
      if (apart) this.drawApart(target, ops, matrix, alpha, layer);
      else this.drawOps(target, ops, matrix, alpha);
    }
    target.restoreTo(depth);
  }

  private clipNode(target: Target, properties: NodeProperties, matrix: Affine): void {
    if (properties.clipToBounds) target.clip([0, 0, properties.width, properties.height], matrix);
    if (properties.clips) for (const shape of properties.clips) target.clip(shape, matrix);
  }

  private drawApart(
    target: Target,
    ops: readonly Op[],
    matrix: Affine,
    alpha: number,
    paint: PaintData | undefined,
  ): void {
    if (paint?.blend === 'DST') return;
    const layer = target.openLayer();
    const [left, top, right, bottom] = layer.bounds;
    const { depth } = target;
    const opaque: Op[] = [
      { type: 'cover', paint: { color: -1, fill: true, antiAlias: true, smooth: false } },
    ];
    this.drawOps(layer, paint?.blend === 'CLEAR' ? opaque : ops, matrix, 1);
    if (paint?.filter) filterSurface(layer.surface, right - left, bottom - top, paint.filter);
    if (paint?.blend) target.blendWith(paint.blend);
    target.drawLayer(layer, paint ? alpha * paintAlpha(paint) : alpha);
    target.restoreTo(depth);
    layer.close();
  }

  private drawProjected(
    target: Target,
    ops: readonly Op[],
    whole: Box,
    projection: Projection,
    matrix: Affine,
    alpha: number,
  ): void {
    const box = intersection(whole, PROJECTION_REACH);
    if (isEmptyBox(box)) return;
    const flat = target.openLayer(box);
    flat.save();
    flat.context.clip(flat.trace(box, IDENTITY));
    this.drawOps(flat, ops, IDENTITY, 1);
    const triangles = gridTriangles(PROJECTION_CELLS, PROJECTION_CELLS, (column, row) => {
      const u = ((box[2] - box[0]) * column) / PROJECTION_CELLS;
      const v = ((box[3] - box[1]) * row) / PROJECTION_CELLS;
      const [x, y] = [box[0] + u, box[1] + v];
      const depth =
        (projection[6] * x + projection[7] * y + projection[8]) * Math.sign(projection[8]);
      return depth < NEAREST_DEPTH ? [u, v, NaN, NaN] : [u, v, ...project(projection, x, y)];
    });
    // The triangles overlap a little, which would show if each were faded by itself.
    const canvas = alpha < 1 ? target.openLayer() : target;
    canvas.context.globalAlpha = 1;
    drawTriangles(canvas, flat.surface, triangles, matrix);
    if (canvas !== target) {
      target.drawLayer(canvas, alpha);
      canvas.close();
    }
    flat.close();
  }
}
