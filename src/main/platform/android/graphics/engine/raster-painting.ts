import type { Surface } from '@shared/display/backend';
import type { PaintData } from '@shared/display/display-list';
import type { Box, Projection } from '@shared/display/geometry';
import { Painter } from '@shared/display/Painter';
import { Reachable, type DisplayList } from './DisplayList';
import { Raster, type ImageHandle } from './Raster';
import { Recorder } from './Recorder';
import { exactBackend } from './skia';

const painter = new Painter(exactBackend);

export function paintList(surface: Surface, list: DisplayList): void {
  painter.draw(surface, list.ops, new Reachable(list));
}

/** New pixels that hold a part of an image, drawn with its top left corner at the origin of `matrix`. */
export function redrawn(
  image: ImageHandle,
  source: Box,
  width: number,
  height: number,
  matrix: Projection,
  paint: PaintData,
): Raster {
  const raster = new Raster(width, height);
  const recorder = new Recorder(width, height, (list) => paintList(raster.drawOn(), list));
  recorder.matrix = matrix;
  const box: Box = [0, 0, source[2] - source[0], source[3] - source[1]];
  recorder.draw({ type: 'image', image: recorder.useImage(image), source, box, paint });
  return raster;
}
