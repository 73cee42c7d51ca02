/** Rectangles, paths and text, in a colour or a shader. */
import { cssColor } from '../colors';
import type { PaintData, ShapeOp, StrokeData } from '../display-list';
import { facesFor } from '../fonts';
import { multiply, scaleOf, type Affine } from '../geometry';
import { coverWithShader, gradientStyle } from './shaders';
import type { Target } from './Target';

type TextOp = Extract<ShapeOp, { type: 'text' }>;

const HALF_PIXEL: Affine = [1, 0, 0, 1, 0.5, 0.5];
/** The outline that thickens fake bold text, as a part of its size. */
const FAKE_BOLD = 1 / 28;

function useStroke(
  { context }: Target,
  stroke: StrokeData,
  style: string | object,
  matrix: Affine,
): void {
  context.strokeStyle = style;
  context.lineWidth = stroke.width || 1 / scaleOf(matrix);
  context.lineCap = stroke.cap;
  context.lineJoin = stroke.join;
  context.miterLimit = stroke.miter;
}

function inkText(target: Target, op: TextOp, matrix: Affine, style: string | object): void {
  const { context } = target;
  const { font, paint, text, y } = op;
  const plain = font.scaleX === 1 && font.skewX === 0;
  const slant: Affine = [
    font.scaleX,
    0,
    font.skewX,
    1,
    op.x * (1 - font.scaleX) - y * font.skewX,
    0,
  ];
  target.use(plain ? matrix : multiply(matrix, slant));
  const { backend } = target.supplies;
  const families = facesFor(font.face, text).map((face) => backend.fontFamily(face));
  if (backend.lastResort) families.push(backend.lastResort);
  context.font = `${font.size}px ${families.join(', ')}`;
  // Android puts half of the spacing on each side of a character; a 2D canvas puts it all after.
  const x = op.x + font.spacing / 2;
  if (font.spacing) context.letterSpacing = `${font.spacing}px`;
  if (paint.fill) context.fillText(text, x, y);
  if (paint.stroke || font.fakeBold) {
    const bold: StrokeData = { width: font.size * FAKE_BOLD, cap: 'butt', join: 'round', miter: 4 };
    useStroke(target, paint.stroke ?? bold, style, matrix);
    context.strokeText(text, x, y);
  }
  if (font.spacing) context.letterSpacing = '0px';
}

function ink(target: Target, op: ShapeOp, matrix: Affine, style: string | object): void {
  const { context } = target;
  const { fill, stroke, antiAlias } = op.paint;
  context.fillStyle = style;
  if (op.type === 'text') {
    inkText(target, op, matrix, style);
  } else if (op.type === 'cover' || (op.type === 'rect' && !stroke)) {
    const box = op.type === 'rect' ? op.box : target.localArea(matrix);
    target.use(matrix);
    context.fillRect(box[0], box[1], box[2] - box[0], box[3] - box[1]);
  } else {
    // Without anti-aliasing, a thin line on whole coordinates lands on one row of pixels.
    const thin = stroke && !fill && !antiAlias && stroke.width * scaleOf(matrix) <= 1;
    const rule = target.trace(
      op.type === 'rect' ? op.box : op.path,
      thin ? multiply(HALF_PIXEL, matrix) : matrix,
    );
    if (fill) context.fill(rule);
    if (stroke) {
      useStroke(target, stroke, style, matrix);
      context.stroke();
    }
  }
}

/** Draws a shape's coverage, in opaque black. */
export function drawSilhouette(target: Target, op: ShapeOp, matrix: Affine): void {
  target.context.globalAlpha = 1;
  ink(target, op, matrix, '#000');
}

export function paintAlpha(paint: PaintData): number {
  return (paint.color >>> 24) / 255;
}

export function drawShape(target: Target, op: ShapeOp, matrix: Affine, alpha: number): void {
  const { paint } = op;
  const { shader, filter, smooth } = paint;
  if (!shader) {
    target.context.globalAlpha = alpha;
    ink(target, op, matrix, cssColor(paint.color));
    return;
  }
  alpha *= paintAlpha(paint);
  if (shader.type !== 'image' && shader.type !== 'compose' && !shader.matrix) {
    target.context.globalAlpha = alpha;
    ink(target, op, matrix, gradientStyle(target, shader, matrix, filter));
  } else if (op.type === 'cover' || (op.type !== 'text' && !paint.stroke)) {
    const { depth } = target;
    if (op.type !== 'cover') target.clip(op.type === 'rect' ? op.box : op.path, matrix);
    if (!target.isHidden) coverWithShader(target, shader, matrix, { alpha, smooth, filter });
    target.restoreTo(depth);
  } else {
    // Text and strokes cannot be a clip, so they mask a layer.
    const colors = target.openLayer();
    const mask = target.openLayer();
    coverWithShader(colors, shader, matrix, { alpha: 1, smooth, filter });
    drawSilhouette(mask, op, matrix);
    colors.blendWith('DST_IN');
    colors.drawLayer(mask, 1);
    target.drawLayer(colors, alpha);
    mask.close();
    colors.close();
  }
}
