import type { Context, Surface } from '../backend';
import type { Blend, PathData } from '../display-list';
import {
  containsBox,
  growBox,
  IDENTITY,
  intersection,
  invert,
  isAxisAligned,
  isEmptyBox,
  mapBox,
  roundBox,
  roundBoxOut,
  type Affine,
  type Box,
} from '../geometry';
import { isPath, pathBounds, tracePath } from '../paths';
import type { Content } from '../Scene';
import type { Supplies } from './Supplies';

/** `CLEAR` erases by what is drawn, so it must be drawn opaque. `DST` draws nothing. */
const COMPOSITE_OPERATIONS: Record<Exclude<Blend, 'DST'>, string> = {
  CLEAR: 'destination-out',
  SRC: 'copy',
  SRC_OVER: 'source-over',
  DST_OVER: 'destination-over',
  SRC_IN: 'source-in',
  DST_IN: 'destination-in',
  SRC_OUT: 'source-out',
  DST_OUT: 'destination-out',
  SRC_ATOP: 'source-atop',
  DST_ATOP: 'destination-atop',
  XOR: 'xor',
  DARKEN: 'darken',
  LIGHTEN: 'lighten',
  MULTIPLY: 'multiply',
  SCREEN: 'screen',
  ADD: 'lighter',
  OVERLAY: 'overlay',
};

/**
 * A surface that is being painted, with its clip. Coordinates are the screen's, also on a layer
 * that covers only part of it. The context is saved only when something has to be undone.
 */
export class Target {
  readonly context: Context;
  /** The bounds of the clip. */
  area: Box;
  private applied: Affine | null = null;
  private readonly saved: Box[] = [];

  constructor(
    readonly surface: Surface,
    readonly bounds: Box,
    readonly content: Content,
    readonly supplies: Supplies,
  ) {
    this.context = surface.context;
    this.area = bounds;
  }

  get isHidden(): boolean {
    return isEmptyBox(this.area);
  }

  /** What to give `restoreTo`, to undo all that follows. */
  get depth(): number {
    return this.saved.length;
  }

  save(): void {
    this.saved.push(this.area);
    this.context.save();
  }

  restoreTo(depth: number): void {
    if (this.saved.length <= depth) return;
    this.area = this.saved[depth];
    while (this.saved.length > depth) {
      this.saved.pop();
      this.context.restore();
    }
    this.applied = null;
  }

  use(m: Affine): void {
    if (m === this.applied) return;
    this.applied = m;
    this.context.setTransform(m[0], m[1], m[2], m[3], m[4] - this.bounds[0], m[5] - this.bounds[1]);
  }

  /** A box in `matrix`'s coordinates that holds all of the clip. */
  localArea(matrix: Affine): Box {
    const inverse = invert(matrix);
    return inverse ? mapBox(inverse, growBox(this.area, 1)) : [0, 0, 0, 0];
  }

  /** Makes `shape` the context's path, and gives the rule to fill it by. */
  trace(shape: Box | PathData, matrix: Affine): 'nonzero' | 'evenodd' {
    this.use(matrix);
    this.context.beginPath();
    if (!isPath(shape)) {
      this.traceBox(shape);
      return 'nonzero';
    }
    tracePath(this.context, shape.commands);
    if (shape.inverse) this.traceBox(this.localArea(matrix));
    return shape.evenOdd || shape.inverse ? 'evenodd' : 'nonzero';
  }

  clip(shape: Box | PathData, matrix: Affine): void {
    if (isPath(shape)) {
      const bounds = shape.inverse ? this.area : mapBox(matrix, pathBounds(shape.commands));
      this.narrow(shape, matrix, roundBoxOut(bounds));
    } else if (isEmptyBox(shape)) {
      this.narrow(shape, matrix, [0, 0, 0, 0]);
    } else if (isAxisAligned(matrix)) {
      // A clip on whole pixels needs no mask, and leaves no seam between neighbours.
      const box = roundBox(mapBox(matrix, shape));
      if (!containsBox(box, this.area)) this.narrow(box, IDENTITY, box);
    } else {
      this.narrow(shape, matrix, roundBoxOut(mapBox(matrix, shape)));
    }
  }

  /** Blends what follows in this way, until it is restored. */
  blendWith(blend: Exclude<Blend, 'DST'>): void {
    this.save();
    this.context.globalCompositeOperation = COMPOSITE_OPERATIONS[blend];
  }

  /** Starts a layer over `bounds`. `close` gives its surface back. */
  openLayer(bounds: Box = this.area): Target {
    const surface = this.supplies.takeLayer(bounds[2] - bounds[0], bounds[3] - bounds[1]);
    return new Target(surface, bounds, this.content, this.supplies);
  }

  drawLayer(layer: Target, alpha: number): void {
    const [left, top, right, bottom] = layer.bounds;
    const [width, height] = [right - left, bottom - top];
    this.use(IDENTITY);
    this.context.globalAlpha = alpha;
    this.context.drawImage(layer.surface.source, 0, 0, width, height, left, top, width, height);
  }

  close(): void {
    this.restoreTo(0);
    this.supplies.returnLayer(this.surface);
  }

  private narrow(shape: Box | PathData, matrix: Affine, bounds: Box): void {
    this.save();
    const area = intersection(this.area, bounds);
    if (!isEmptyBox(area)) this.context.clip(this.trace(shape, matrix));
    this.area = area;
  }

  private traceBox(box: Box): void {
    this.context.rect(box[0], box[1], box[2] - box[0], box[3] - box[1]);
  }
}
