/** The part of a 2D canvas that the painter needs. A browser's has it, and so has Skia's in Node. */

export interface Gradient {
  addColorStop(offset: number, color: string): void;
}

export interface PathSink {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  closePath(): void;
}

export interface Pixels {
  data: Uint8ClampedArray;
}

export interface Context extends PathSink {
  fillStyle: string | object;
  strokeStyle: string | object;
  globalAlpha: number;
  globalCompositeOperation: string;
  imageSmoothingEnabled: boolean;
  imageSmoothingQuality: 'low' | 'medium' | 'high';
  lineWidth: number;
  lineCap: string;
  lineJoin: string;
  miterLimit: number;
  font: string;
  letterSpacing: string;
  filter: string;
  shadowBlur: number;
  shadowColor: string;
  shadowOffsetX: number;
  shadowOffsetY: number;
  save(): void;
  restore(): void;
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  beginPath(): void;
  rect(x: number, y: number, width: number, height: number): void;
  roundRect(x: number, y: number, width: number, height: number, radius: number): void;
  clip(rule?: 'nonzero' | 'evenodd'): void;
  fill(rule?: 'nonzero' | 'evenodd'): void;
  stroke(): void;
  fillRect(x: number, y: number, width: number, height: number): void;
  clearRect(x: number, y: number, width: number, height: number): void;
  fillText(text: string, x: number, y: number): void;
  strokeText(text: string, x: number, y: number): void;
  drawImage(image: object, ...sourceAndDestination: number[]): void;
  createLinearGradient(x0: number, y0: number, x1: number, y1: number): Gradient;
  createRadialGradient(
    x0: number,
    y0: number,
    r0: number,
    x1: number,
    y1: number,
    r1: number,
  ): Gradient;
  createConicGradient(angle: number, x: number, y: number): Gradient;
  createPattern(image: object, repetition: 'repeat'): object | null;
  createImageData(width: number, height: number): Pixels;
  getImageData(x: number, y: number, width: number, height: number): Pixels;
  putImageData(pixels: Pixels, x: number, y: number): void;
}

/** Something to draw. It is replaced when its pixels change, so it can key a cache. */
export interface Sprite {
  readonly width: number;
  readonly height: number;
  /** What `drawImage` takes. */
  readonly source: object;
}

export interface Surface extends Sprite {
  readonly context: Context;
}

export interface Backend {
  createSurface(width: number, height: number): Surface;
  addFont(face: string, bytes: Uint8Array): void;
  /** The CSS family of a key of `FONT_FILES`, or of a face that was added. */
  fontFamily(face: string): string;
  /** The CSS family to end a list with, for characters that no face has. */
  readonly lastResort?: string;
  /** Only for a backend that can draw hard edges. */
  setAntiAlias?(context: Context, on: boolean): void;
}

export function surfaceFromPixels(
  backend: Backend,
  width: number,
  height: number,
  pixels: ArrayLike<number>,
): Surface {
  const surface = backend.createSurface(width, height);
  const image = surface.context.createImageData(width, height);
  image.data.set(pixels);
  surface.context.putImageData(image, 0, 0);
  return surface;
}
