/** What a paint does beyond colour: blend modes, shadows and blurs. */
import { cssColor } from '../colors';
import type { Blend, ImageOp, PaintData, ShapeOp } from '../display-list';
import { scaleOf, type Affine } from '../geometry';
import { drawImage } from './images';
import { drawShape, drawSilhouette } from './shapes';
import type { Target } from './Target';

type DrawOp = ShapeOp | ImageOp;

/** These change what lies under a clear source, so they must be stopped at the shape's edge. */
const UNBOUNDED = new Set<Blend>(['SRC', 'SRC_IN', 'DST_IN', 'SRC_OUT', 'DST_ATOP', 'MULTIPLY']);

function isImage(op: DrawOp): op is ImageOp {
  return 'image' in op;
}

function drawPlainly(target: Target, op: DrawOp, matrix: Affine, alpha: number): void {
  if (isImage(op)) drawImage(target, op, matrix, alpha);
  else drawShape(target, op, matrix, alpha);
}

function drawCoverage(target: Target, op: DrawOp, matrix: Affine): void {
  if (!isImage(op)) {
    drawSilhouette(target, op, matrix);
  } else if (op.type === 'mesh') {
    drawImage(target, op, matrix, 1);
  } else {
    drawSilhouette(
      target,
      { type: 'rect', box: op.box, paint: { ...op.paint, stroke: undefined } },
      matrix,
    );
  }
}

function drawBlurred(
  target: Target,
  op: DrawOp,
  blur: NonNullable<PaintData['blur']>,
  matrix: Affine,
  alpha: number,
): void {
  const layer = blur.style === 'NORMAL' ? target : target.openLayer();
  const { depth } = layer;
  layer.save();
  layer.context.filter = `blur(${blur.sigma * scaleOf(matrix)}px)`;
  drawPlainly(layer, op, matrix, layer === target ? alpha : 1);
  layer.restoreTo(depth);
  if (layer === target) return;
  if (blur.style === 'SOLID') {
    drawPlainly(layer, op, matrix, 1);
  } else {
    const mask = target.openLayer();
    drawPlainly(mask, op, matrix, 1);
    layer.blendWith(blur.style === 'INNER' ? 'DST_IN' : 'DST_OUT');
    layer.drawLayer(mask, 1);
    mask.close();
  }
  target.drawLayer(layer, alpha);
  layer.close();
}

function drawDecorated(target: Target, op: DrawOp, matrix: Affine, alpha: number): void {
  const { shadow, blur } = op.paint;
  const { context, depth } = target;
  if (shadow) {
    target.save();
    context.shadowColor = cssColor(shadow.color);
    context.shadowBlur = 2 * shadow.sigma * scaleOf(matrix);
    context.shadowOffsetX = shadow.x * matrix[0] + shadow.y * matrix[2];
    context.shadowOffsetY = shadow.x * matrix[1] + shadow.y * matrix[3];
  }
  if (blur) drawBlurred(target, op, blur, matrix, alpha);
  else drawPlainly(target, op, matrix, alpha);
  target.restoreTo(depth);
}

/** Blends on a copy of the target, then puts back only the part that the shape covers. */
function blendWithinShape(
  target: Target,
  op: DrawOp,
  blend: Exclude<Blend, 'DST'>,
  matrix: Affine,
  alpha: number,
): void {
  const [source, result] = [target.openLayer(), target.openLayer()];
  drawDecorated(source, op, matrix, alpha);
  result.drawLayer(target, 1);
  result.blendWith(blend);
  result.drawLayer(source, 1);
  if (blend === 'MULTIPLY') {
    // Android multiplies the alphas too, where a 2D canvas lets either colour show alone.
    result.blendWith('DST_IN');
    result.drawLayer(source, 1);
    result.drawLayer(target, 1);
  }
  source.close();
  const mask = target.openLayer();
  drawCoverage(mask, op, matrix);
  result.blendWith('DST_IN');
  result.drawLayer(mask, 1);
  target.blendWith('DST_OUT');
  target.drawLayer(mask, 1);
  target.blendWith('ADD');
  target.drawLayer(result, 1);
  mask.close();
  result.close();
}

export function drawWithEffects(target: Target, op: DrawOp, matrix: Affine, alpha: number): void {
  const { blend, shadow, blur } = op.paint;
  if (!blend && !shadow && !blur) return drawPlainly(target, op, matrix, alpha);
  if (blend === 'DST') return;
  const { depth } = target;
  if (!blend) {
    drawDecorated(target, op, matrix, alpha);
  } else if (blend === 'CLEAR' || blend === 'SRC') {
    target.blendWith('CLEAR');
    if (blur) target.context.filter = `blur(${blur.sigma * scaleOf(matrix)}px)`;
    drawCoverage(target, op, matrix);
    target.restoreTo(depth);
    if (blend === 'SRC') {
      target.blendWith('ADD');
      drawDecorated(target, op, matrix, alpha);
    }
  } else if (UNBOUNDED.has(blend)) {
    if (op.type === 'image' || (op.type === 'rect' && !op.paint.stroke))
      target.clip(op.box, matrix);
    if (!target.isHidden) blendWithinShape(target, op, blend, matrix, alpha);
  } else {
    target.blendWith(blend);
    drawDecorated(target, op, matrix, alpha);
  }
  target.restoreTo(depth);
}
