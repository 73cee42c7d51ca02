/** The shadow under a raised view. Blurring is slow, so it is done once and stretched. */
import type { Context } from '../backend';
import type { OutlineData } from '../display-list';
import { growBox, scaleOf, type Affine } from '../geometry';
import { drawPatch } from './images';
import type { Target } from './Target';

/** A soft light from all round, and a sharper one from above. Lengths are parts of the elevation. */
const LIGHTS = [
  { alpha: 0.1, blur: 0.5, drop: 0 },
  { alpha: 0.24, blur: 0.5, drop: 0.5 },
];
const HIGHEST = 96;

function castShadows(
  context: Context,
  elevation: number,
  scale: number,
  fill: (drop: number) => void,
): void {
  for (const { alpha, blur, drop } of LIGHTS) {
    context.filter = `blur(${Math.max(0.5, elevation * blur) * scale}px)`;
    context.fillStyle = `rgba(0, 0, 0, ${alpha})`;
    fill(elevation * drop);
  }
}

export function drawElevation(
  target: Target,
  outline: OutlineData,
  height: number,
  matrix: Affine,
  alpha: number,
): void {
  const elevation = Math.min(HIGHEST, Math.ceil(height));
  const { context, supplies, depth } = target;
  const { box, path } = outline;
  context.globalAlpha = alpha * outline.alpha;
  if (path) {
    target.save();
    castShadows(context, elevation, scaleOf(matrix), (drop) => {
      const [a, b, c, d, x, y] = matrix;
      context.fill(target.trace(path, [a, b, c, d, x, y + drop * scaleOf(matrix)]));
    });
    target.restoreTo(depth);
    return;
  }
  const margin = elevation * 2 + 2;
  const radius = Math.round(outline.radius);
  const smallest = 2 * (radius + margin) + 2;
  const shapeWidth = Math.min(smallest, Math.round(box[2] - box[0]));
  const shapeHeight = Math.min(smallest, Math.round(box[3] - box[1]));
  const sprite = supplies.shadow([elevation, radius, shapeWidth, shapeHeight].join(), () => {
    const surface = supplies.backend.createSurface(
      shapeWidth + 2 * margin,
      shapeHeight + 2 * margin,
    );
    castShadows(surface.context, elevation, 1, (drop) => {
      surface.context.beginPath();
      surface.context.roundRect(margin, margin + drop, shapeWidth, shapeHeight, radius);
      surface.context.fill();
    });
    return surface;
  });
  const middle = (size: number) => [(size >> 1) - 1, (size >> 1) + 1];
  const [xDivisions, yDivisions] = [middle(sprite.width), middle(sprite.height)];
  drawPatch(
    target,
    sprite,
    { xDivisions, yDivisions, scale: 1, box: growBox(box, margin) },
    matrix,
  );
}
