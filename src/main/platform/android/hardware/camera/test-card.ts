/** What every camera sees: upright bars of colour. */
import { ByteArrayOutputStream } from '@java/io/ByteArrayOutputStream';
import { Bitmap, BitmapConfig, CompressFormat } from '../../graphics/Bitmap';
import type { Canvas } from '../../graphics/Canvas';
import { Paint } from '../../graphics/Paint';
import { RecordingCanvas } from '../../graphics/RecordingCanvas';

const BARS = [0xbfbfbf, 0xbfbf00, 0x00bfbf, 0x00bf00, 0xbf00bf, 0xbf0000, 0x0000bf, 0x202020];

interface Size {
  width: number;
  height: number;
}

/** Fills `size` with the card, turned clockwise by a multiple of 90 degrees. */
export function drawCard(canvas: Canvas, { width, height }: Size, degrees: number): void {
  const paint = new Paint();
  paint.setAntiAlias(false);
  (degrees < 180 ? BARS : BARS.toReversed()).forEach((color, index) => {
    const from = index / BARS.length;
    paint.setColor(0xff000000 | color);
    if (degrees % 180 === 0) canvas.drawRect(from * width, 0, width, height, paint);
    else canvas.drawRect(0, from * height, width, height, paint);
  });
}

export function cardAsJpeg(size: Size, degrees: number, quality: number): Int8Array {
  const [width, height] = degrees % 180 ? [size.height, size.width] : [size.width, size.height];
  const canvas = new RecordingCanvas(width, height);
  drawCard(canvas, { width, height }, degrees);
  const bitmap = Bitmap.createBitmap(width, height, BitmapConfig.ARGB_8888);
  bitmap.paint(canvas.finish());
  const stream = new ByteArrayOutputStream().initByteArrayOutputStream();
  bitmap.compress(CompressFormat.JPEG, quality, stream);
  return stream.toByteArray();
}

/** NV21: a plane of brightness, then pairs of V and U at half the resolution. */
export function writeCardAsNv21({ width, height }: Size, frame: Int8Array): void {
  const brightness = new Int8Array(width);
  const colour = new Int8Array(width);
  for (let x = 0; x < width; x++) {
    const bar = BARS[Math.floor((x * BARS.length) / width)];
    const [red, green, blue] = [bar >> 16, (bar >> 8) & 0xff, bar & 0xff];
    const luma = 0.299 * red + 0.587 * green + 0.114 * blue;
    brightness[x] = Math.round(luma);
    colour[x] = Math.round(128 + (x % 2 === 0 ? (red - luma) / 1.402 : (blue - luma) / 1.772));
  }
  for (let row = 0; row < height * 1.5; row++)
    frame.set(row < height ? brightness : colour, row * width);
}
