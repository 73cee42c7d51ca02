import type { ClipStep, Op, PaintData, PathData } from '@shared/display/display-list';
import {
  growBox,
  IDENTITY,
  intersection,
  isEmptyBox,
  mapBox,
  roundBoxOut,
  type Box,
  type Projection,
} from '@shared/display/geometry';
import { isPath, pathBounds } from '@shared/display/paths';
import { combinePaths, invertible, type Combination } from '../geometry/combine-paths';
import { boxPath, mapCommands } from '../geometry/outlines';
import { concatenate, hasPerspective, IDENTITY_VALUES, toAffine } from '../geometry/projections';
import type { DisplayList, RetainedNode } from './DisplayList';
import type { ImageHandle } from './Raster';

interface Clip {
  readonly steps: readonly ClipStep[];
  /** In the canvas's own pixels. */
  readonly bounds: Box;
}

interface Saved {
  readonly matrix: Projection | null;
  readonly clip: Clip | null;
  /** Where this save began a layer: what was being recorded before, and how the layer joins it. */
  readonly layer?: { outer: Op[]; clip: Clip; paint: PaintData };
}

const NO_STEPS: readonly ClipStep[] = [];

/** A rough box round what an op draws, for the few that are drawn in perspective. */
function reachOf(op: Op, fallback: Box): Box {
  const stroke = 'paint' in op ? (op.paint?.stroke?.width ?? 0) + 1 : 0;
  if ('box' in op) return growBox(op.box, stroke);
  if (op.type === 'path') return growBox(pathBounds(op.path.commands), stroke);
  if (op.type !== 'text') return fallback;
  const { size, scaleX, spacing } = op.font;
  return [
    op.x - size,
    op.y - size * 1.2,
    op.x + (size + spacing) * scaleX * op.text.length,
    op.y + size / 2,
  ];
}

/**
 * A canvas's matrix, clip and layers, and the ops drawn so far. The matrix and the clip are written
 * out only when something is drawn under them, so saving and restoring leave no trace in the list.
 */
export class Recorder {
  matrix: Projection = IDENTITY_VALUES;
  private clip: Clip;
  private readonly stack: Saved[] = [];
  private ops: Op[] = [];
  private nodes: RetainedNode[] = [];
  private images: ImageHandle[] = [];
  private openLayers = 0;
  private writtenMatrix: Projection | null = IDENTITY_VALUES;
  private writtenSteps: readonly ClipStep[] | null = NO_STEPS;

  /** With `output`, whatever is drawn outside a layer is handed over at once. */
  constructor(
    readonly width: number,
    readonly height: number,
    private readonly output?: (list: DisplayList) => void,
  ) {
    this.clip = { steps: NO_STEPS, bounds: [0, 0, width, height] };
  }

  get saveCount(): number {
    return this.stack.length + 1;
  }

  get clipBounds(): Box {
    return this.clip.bounds;
  }

  save(keepsMatrix = true, keepsClip = true): number {
    const matrix = keepsMatrix ? this.matrix : null;
    return this.stack.push({ matrix, clip: keepsClip ? this.clip : null });
  }

  saveLayer(bounds: Box | null, paint: PaintData): number {
    const { matrix, clip } = this;
    if (bounds) this.narrowClip(bounds);
    const count = this.stack.push({
      matrix,
      clip,
      layer: { outer: this.ops, clip: this.clip, paint },
    });
    this.openLayers++;
    this.startList();
    return count;
  }

  restore(): void {
    const saved = this.stack.pop();
    if (!saved) return;
    const { matrix, clip, layer } = saved;
    if (layer) {
      const group: Op = { type: 'group', ops: this.ops, paint: layer.paint };
      this.ops = layer.outer;
      this.openLayers--;
      this.writtenMatrix = this.writtenSteps = null;
      this.clip = layer.clip;
      this.matrix = IDENTITY_VALUES;
      this.draw(group);
    }
    if (matrix) this.matrix = matrix;
    if (clip) this.clip = clip;
  }

  concat(values: ArrayLike<number>): void {
    this.matrix = concatenate(this.matrix, values);
  }

  /** Gives whether any of the clip is left. */
  combineClip(shape: Box | PathData, how: Combination): boolean {
    const path = isPath(shape) ? shape : null;
    if (how === 'INTERSECT') {
      this.narrowClip(shape);
    } else if (how === 'DIFFERENCE') {
      this.narrowClip(
        path
          ? { ...path, inverse: !path.inverse }
          : { ...boxPath(shape as Box), evenOdd: true, inverse: true },
      );
    } else if (how === 'REPLACE') {
      this.resetClip();
      this.narrowClip(shape);
    } else {
      const added = this.inCanvasPixels(shape, this.matrix);
      const present = this.clip.steps.reduce(
        (all, { shape, matrix: [a, b, c, d, e, f] }) =>
          combinePaths(all, this.inCanvasPixels(shape, [a, c, e, b, d, f, 0, 0, 1]), 'INTERSECT'),
        boxPath([0, 0, this.width, this.height]),
      );
      this.resetClip();
      this.narrowClip(combinePaths(present, added, how), IDENTITY_VALUES);
    }
    return !isEmptyBox(this.clip.bounds);
  }

  useImage(image: ImageHandle): number {
    if (!this.images.includes(image)) {
      this.images.push(image);
      image.openRecordings++;
    }
    return image.id;
  }

  drawNode(node: RetainedNode): void {
    this.nodes.push(node);
    this.draw({ type: 'node', id: node.id });
  }

  drawList(list: DisplayList): void {
    this.nodes.push(...list.nodes);
    for (const image of list.images) this.useImage(image);
    this.draw({ type: 'group', ops: list.ops, paint: null });
  }

  draw(op: Op): void {
    const { steps } = this.clip;
    if (steps !== this.writtenSteps) this.ops.push({ type: 'clip', steps });
    this.writtenSteps = steps;
    let { matrix } = this;
    if (hasPerspective(matrix)) {
      if (op.type !== 'cover') {
        const box = roundBoxOut(reachOf(op, [0, 0, this.width, this.height]));
        op = { type: 'projected', ops: [op], box, projection: matrix };
      }
      matrix = IDENTITY_VALUES;
    }
    if (matrix !== this.writtenMatrix)
      this.ops.push({ type: 'transform', matrix: toAffine(matrix) });
    this.writtenMatrix = matrix;
    this.ops.push(op);
    if (this.output && this.openLayers === 0) {
      const list = this.takeList();
      this.output(list);
      release(list);
    }
  }

  finish(): DisplayList {
    while (this.stack.length > 0) this.restore();
    const list = this.takeList();
    release(list);
    return list;
  }

  private takeList(): DisplayList {
    const list = { ops: this.ops, nodes: this.nodes, images: this.images };
    this.nodes = [];
    this.images = [];
    this.startList();
    return list;
  }

  private startList(): void {
    this.ops = [];
    this.writtenMatrix = IDENTITY_VALUES;
    this.writtenSteps = NO_STEPS;
  }

  private resetClip(): void {
    this.clip = { steps: NO_STEPS, bounds: [0, 0, this.width, this.height] };
  }

  private inCanvasPixels(shape: Box | PathData, matrix: Projection): PathData {
    const path = isPath(shape) ? shape : boxPath(shape);
    return { ...path, commands: mapCommands(path.commands, matrix) };
  }

  private narrowClip(shape: Box | PathData, under = this.matrix): void {
    if (isPath(shape)) shape = invertible(shape);
    const step: ClipStep = hasPerspective(under)
      ? { shape: this.inCanvasPixels(shape, under), matrix: IDENTITY }
      : { shape, matrix: toAffine(under) };
    let { bounds } = this.clip;
    if (!isPath(step.shape)) {
      bounds = isEmptyBox(step.shape)
        ? [0, 0, 0, 0]
        : intersection(bounds, mapBox(step.matrix, step.shape));
    } else if (!step.shape.inverse) {
      bounds = intersection(bounds, mapBox(step.matrix, pathBounds(step.shape.commands)));
    }
    this.clip = { steps: [...this.clip.steps, step], bounds };
  }
}

function release(list: DisplayList): void {
  for (const image of list.images) image.openRecordings--;
}
