/** Between video's YUV, which is BT.601 with a limited range, and the screen's pixels. */
import { Raster } from '@android/graphics/engine/Raster';
import type { Picture } from '@shared/media/tracks';

export function toRaster({ width, height, yuv }: Picture): Raster {
  const pixels = new Uint8ClampedArray(width * height * 4);
  const halfWidth = (width + 1) >> 1;
  const chromaSize = halfWidth * ((height + 1) >> 1);
  for (let row = 0, at = 0; row < height; row++) {
    const chromaRow = width * height + (row >> 1) * halfWidth;
    for (let column = 0; column < width; column++, at += 4) {
      const luma = 298 * (yuv[at >> 2] - 16) + 128;
      const blue = yuv[chromaRow + (column >> 1)] - 128;
      const red = yuv[chromaRow + chromaSize + (column >> 1)] - 128;
      pixels[at] = (luma + 409 * red) >> 8;
      pixels[at + 1] = (luma - 100 * blue - 208 * red) >> 8;
      pixels[at + 2] = (luma + 516 * blue) >> 8;
      pixels[at + 3] = 255;
    }
  }
  return new Raster(width, height, pixels);
}

/** The raster's sides are even. */
export function toYuv(raster: Raster): Uint8Array {
  const { width, height } = raster;
  const pixels = raster.read();
  const area = width * height;
  const yuv = new Uint8Array(area * 1.5);
  for (let row = 0, at = 0, chroma = area; row < height; row++) {
    for (let column = 0; column < width; column++, at += 4) {
      const red = pixels[at];
      const green = pixels[at + 1];
      const blue = pixels[at + 2];
      yuv[at >> 2] = ((66 * red + 129 * green + 25 * blue + 128) >> 8) + 16;
      if ((row | column) & 1) continue;
      yuv[chroma + area / 4] = ((112 * red - 94 * green - 18 * blue + 128) >> 8) + 128;
      yuv[chroma++] = ((112 * blue - 38 * red - 74 * green + 128) >> 8) + 128;
    }
  }
  return yuv;
}
