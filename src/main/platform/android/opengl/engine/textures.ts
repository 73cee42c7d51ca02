/** Pixels on their way to textures, and back from framebuffers. */
import { GL } from '@shared/gl/constants';
import type { Steps } from '@vm';
import { decodeEtc1 } from '../etc1-codec';
import type { GlContext } from './GlContext';
import { memoryOf, type Data } from './memory';

const HALF_FLOAT_OES = 0x8d61;
const ETC1_RGB8_OES = 0x8d64;

/** The app's memory, an offset in the bound pixel buffer, or nothing. */
export type Pixels = Uint8Array | number | null;

const COMPONENTS: Record<number, number | undefined> = {
  [GL.LUMINANCE_ALPHA]: 2,
  [GL.RG]: 2,
  [GL.RG_INTEGER]: 2,
  [GL.RGB]: 3,
  [GL.RGB_INTEGER]: 3,
  [GL.RGBA]: 4,
  [GL.RGBA_INTEGER]: 4,
};

const COMPONENT_SIZES: Record<number, number | undefined> = {
  [GL.BYTE]: 1,
  [GL.UNSIGNED_BYTE]: 1,
  [GL.SHORT]: 2,
  [GL.UNSIGNED_SHORT]: 2,
  [GL.HALF_FLOAT]: 2,
  [GL.INT]: 4,
  [GL.UNSIGNED_INT]: 4,
  [GL.FLOAT]: 4,
};

/** Of the types that hold a whole pixel. The others are of four bytes. */
const PACKED_SIZES: Record<number, number | undefined> = {
  [GL.UNSIGNED_SHORT_4_4_4_4]: 2,
  [GL.UNSIGNED_SHORT_5_5_5_1]: 2,
  [GL.UNSIGNED_SHORT_5_6_5]: 2,
  [GL.FLOAT_32_UNSIGNED_INT_24_8_REV]: 8,
};

/** ES 2's extensions take an internal format without a size, where WebGL 2 needs one. By format and type. */
const SIZED_FORMATS: Record<number, Record<number, number | undefined> | undefined> = {
  [GL.RGBA]: { [GL.FLOAT]: GL.RGBA32F, [GL.HALF_FLOAT]: GL.RGBA16F },
  [GL.RGB]: { [GL.FLOAT]: GL.RGB32F, [GL.HALF_FLOAT]: GL.RGB16F },
  [GL.DEPTH_COMPONENT]: {
    [GL.UNSIGNED_SHORT]: GL.DEPTH_COMPONENT16,
    [GL.UNSIGNED_INT]: GL.DEPTH_COMPONENT24,
  },
  [GL.DEPTH_STENCIL]: { [GL.UNSIGNED_INT_24_8]: GL.DEPTH24_STENCIL8 },
};

const coreType = (type: number) => (type === HALF_FLOAT_OES ? GL.HALF_FLOAT : type);

function pixelSize(format: number, type: number): number {
  const size = COMPONENT_SIZES[type];
  return size ? size * (COMPONENTS[format] ?? 1) : (PACKED_SIZES[type] ?? 4);
}

/** Where an image's rows lie in memory, by the pixel storage settings. */
function layout(
  { state }: GlContext,
  isPack: boolean,
  size: number,
  width: number,
  height: number,
  depth = 0,
) {
  const setting = (pack: number, unpack: number) => state.number(isPack ? pack : unpack);
  const alignment = setting(GL.PACK_ALIGNMENT, GL.UNPACK_ALIGNMENT);
  const rowLength = setting(GL.PACK_ROW_LENGTH, GL.UNPACK_ROW_LENGTH) || width;
  const stride = Math.ceil((rowLength * size) / alignment) * alignment;
  const images = depth && state.number(GL.UNPACK_SKIP_IMAGES) + depth - 1;
  const start =
    setting(GL.PACK_SKIP_ROWS, GL.UNPACK_SKIP_ROWS) * stride +
    setting(GL.PACK_SKIP_PIXELS, GL.UNPACK_SKIP_PIXELS) * size;
  const rows = images * (state.number(GL.UNPACK_IMAGE_HEIGHT) || height) + height - 1;
  return {
    start,
    stride,
    length: width > 0 && height > 0 ? start + rows * stride + width * size : 0,
  };
}

/** The last four arguments of a call that uploads pixels. */
function upload(
  gl: GlContext,
  [width, height, depth]: number[],
  format: number,
  givenType: number,
  pixels: Pixels,
): [number, number, number, Uint8Array | null] {
  const type = coreType(givenType);
  if (typeof pixels === 'number' || !pixels) return [format, type, pixels ?? 0, null];
  const { length } = layout(gl, false, pixelSize(format, type), width, height, depth);
  return [format, type, 0, pixels.subarray(0, length)];
}

export const pixelsOf = (data: Data | number): Pixels =>
  typeof data === 'number' ? data : data && memoryOf(data);

export function texImage2D(
  gl: GlContext,
  target: number,
  level: number,
  internalFormat: number,
  width: number,
  height: number,
  border: number,
  format: number,
  type: number,
  pixels: Pixels,
): void {
  const sized = SIZED_FORMATS[internalFormat]?.[coreType(type)] ?? internalFormat;
  gl.send(
    'texImage2D',
    target,
    level,
    sized,
    width,
    height,
    border,
    ...upload(gl, [width, height], format, type, pixels),
  );
}

export function texSubImage2D(
  gl: GlContext,
  target: number,
  level: number,
  x: number,
  y: number,
  width: number,
  height: number,
  format: number,
  type: number,
  pixels: Pixels,
): void {
  gl.send(
    'texSubImage2D',
    target,
    level,
    x,
    y,
    width,
    height,
    ...upload(gl, [width, height], format, type, pixels),
  );
}

export function texImage3D(
  gl: GlContext,
  target: number,
  level: number,
  internalFormat: number,
  size: [number, number, number],
  border: number,
  format: number,
  type: number,
  pixels: Pixels,
): void {
  gl.send(
    'texImage3D',
    target,
    level,
    internalFormat,
    ...size,
    border,
    ...upload(gl, size, format, type, pixels),
  );
}

export function texSubImage3D(
  gl: GlContext,
  target: number,
  level: number,
  place: [number, number, number],
  size: [number, number, number],
  format: number,
  type: number,
  pixels: Pixels,
): void {
  gl.send(
    'texSubImage3D',
    target,
    level,
    ...place,
    ...size,
    ...upload(gl, size, format, type, pixels),
  );
}

/** `data` may be an offset in the bound pixel buffer. */
export function compressedBytes(gl: GlContext, data: Data | number, size: number): Uint8Array {
  if (typeof data !== 'number')
    return data ? memoryOf(data, 0, size).subarray(0, size) : new Uint8Array(Math.max(0, size));
  return gl.buffers.bytesOf(gl.state.boundTo(GL.PIXEL_UNPACK_BUFFER)).subarray(data, data + size);
}

/** Every Android device has ETC1 and few desktops do, so the device decodes it. */
export function compressedTexImage2D(
  gl: GlContext,
  target: number,
  level: number,
  format: number,
  width: number,
  height: number,
  border: number,
  bytes: Uint8Array,
): void {
  if (format !== ETC1_RGB8_OES)
    return gl.send('compressedTexImage2D', target, level, format, width, height, border, bytes);
  if (width < 0 || height < 0 || bytes.length !== Math.ceil(width / 4) * Math.ceil(height / 4) * 8)
    return gl.fail(GL.INVALID_VALUE);
  const alignment = gl.state.number(GL.UNPACK_ALIGNMENT);
  gl.send('pixelStorei', GL.UNPACK_ALIGNMENT, 1);
  texImage2D(
    gl,
    target,
    level,
    GL.RGB,
    width,
    height,
    border,
    GL.RGB,
    GL.UNSIGNED_BYTE,
    decodeEtc1(bytes, width, height),
  );
  gl.send('pixelStorei', GL.UNPACK_ALIGNMENT, alignment);
}

export function* readPixels(
  gl: GlContext,
  x: number,
  y: number,
  width: number,
  height: number,
  format: number,
  givenType: number,
  into: Data | number,
): Steps<void> {
  const type = coreType(givenType);
  if (typeof into === 'number')
    return gl.send('readPixelsToBuffer', x, y, width, height, format, type, into);
  const size = pixelSize(format, type);
  const { start, stride, length } = layout(gl, true, size, width, height);
  const memory = memoryOf(into, 0, length);
  const read = yield* gl.ask('readPixels', x, y, width, height, format, type, length);
  if (!(read instanceof Uint8Array) || length === 0) return;
  for (let row = 0, at = start; row < height; row++, at += stride)
    memory.set(read.subarray(at, at + width * size), at);
}
