import { CanvasTexture, SRGBColorSpace } from 'three';
import type { Shape } from '../shapes';

/** How far a shadow reaches beyond its body. */
export const SHADOW_REACH = 70;
/** A shadow is a blur, so a small picture of it is enough. */
const SHADOW_DETAIL = 0.25;

function painted(
  width: number,
  height: number,
  paint: (context: CanvasRenderingContext2D) => void,
) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d');
  if (context) paint(context);
  return Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace });
}

export function shadowTexture({ width, height, radius }: Shape): CanvasTexture {
  const [across, down] = [width, height].map((side) => (side + 2 * SHADOW_REACH) * SHADOW_DETAIL);
  return painted(across, down, (context) => {
    // The shape is drawn off the canvas, so that only its shadow falls on it.
    context.shadowOffsetX = across;
    context.shadowColor = '#05071299';
    context.shadowBlur = SHADOW_REACH * SHADOW_DETAIL * 0.6;
    context.translate(-across, 0);
    context.scale(SHADOW_DETAIL, SHADOW_DETAIL);
    context.roundRect(SHADOW_REACH + 4, SHADOW_REACH + 4, width - 8, height - 8, radius);
    context.fill();
  });
}

/** Black glass, with a window's reflection across one corner. */
export function glassTexture({ width, height }: Shape): CanvasTexture {
  const texture = painted(256, 256, (context) => {
    const sheen = context.createLinearGradient(0, 0, 256, 200);
    sheen.addColorStop(0, '#30333d');
    sheen.addColorStop(0.42, '#1a1c22');
    sheen.addColorStop(0.43, '#0c0d11');
    sheen.addColorStop(1, '#111217');
    context.fillStyle = sheen;
    context.fillRect(0, 0, 256, 256);
  });
  texture.repeat.set(1 / width, 1 / height);
  texture.offset.set(0.5, 0.5);
  return texture;
}
