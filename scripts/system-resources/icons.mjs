// Paints resources/system/icons.json as PNGs. Apps decode the public icons with BitmapFactory and
// cast them to BitmapDrawable, so they cannot stay vectors.
import { createCanvas, Path2D } from '@napi-rs/canvas';

const GRID = 24;
const PIXELS_PER_DP = 2;
export const ICON_FOLDER = 'drawable-xhdpi';

function paintIcon(glyph, { size, glyphSize = size, color, outline }) {
  const canvas = createCanvas(size * PIXELS_PER_DP, size * PIXELS_PER_DP);
  const context = canvas.getContext('2d');
  context.scale(PIXELS_PER_DP, PIXELS_PER_DP);
  context.translate((size - glyphSize) / 2, (size - glyphSize) / 2);
  context.scale(glyphSize / GRID, glyphSize / GRID);
  context.lineJoin = context.lineCap = 'round';
  context.fillStyle = context.strokeStyle = color;
  context.lineWidth = 2;
  if (glyph.stroke) context.stroke(new Path2D(glyph.stroke));
  if (glyph.fill) context.fill(new Path2D(glyph.fill), 'evenodd');
  if (outline) {
    context.strokeStyle = outline;
    context.lineWidth = 0.7;
    context.stroke(new Path2D(glyph.fill));
  }
  return canvas.toBuffer('image/png');
}

/** Gives each icon's name and PNG. A set says how its icons look, and a glyph what they show. */
export function paintIcons({ sets, glyphs }) {
  return sets.flatMap((set) =>
    Object.entries(set.icons).map(([name, glyph]) => [name, paintIcon(glyphs[glyph], set)]),
  );
}
