import type { Bitmap } from '@android/graphics/Bitmap';
import { packPixels } from '@android/graphics/engine/pixel-packing';
import { IllegalArgumentException, NullPointerException } from '@java/lang/exceptions';
import { api, java, JavaObject } from '@vm';
import { withGl } from './engine/guards';
import { ES } from './es1/constants';
import { GLES10 } from './GLES10';
import { withTightRows } from './tight-rows';

/** By the name of a bitmap's config. */
const LAYOUTS: Record<string, { format: number; type: number }> = {
  ALPHA_8: { format: ES.ALPHA, type: ES.UNSIGNED_BYTE },
  ARGB_4444: { format: ES.RGBA, type: ES.UNSIGNED_SHORT_4_4_4_4 },
  ARGB_8888: { format: ES.RGBA, type: ES.UNSIGNED_BYTE },
  RGB_565: { format: ES.RGB, type: ES.UNSIGNED_SHORT_5_6_5 },
};

const EGL_SUCCESS = 0x3000;
const EGL_ERRORS =
  `SUCCESS NOT_INITIALIZED BAD_ACCESS BAD_ALLOC BAD_ATTRIBUTE BAD_CONFIG BAD_CONTEXT
  BAD_CURRENT_SURFACE BAD_DISPLAY BAD_MATCH BAD_NATIVE_PIXMAP BAD_NATIVE_WINDOW BAD_PARAMETER BAD_SURFACE
  CONTEXT_LOST`.split(/\s+/);

function layoutOf(bitmap: Bitmap | null, caller: string): { format: number; type: number } {
  if (!bitmap) throw new NullPointerException(`${caller} can't be used with a null Bitmap`);
  if (bitmap.isRecycled()) throw new IllegalArgumentException('bitmap is recycled');
  return LAYOUTS[bitmap.getConfig().name()] ?? LAYOUTS.ARGB_8888;
}

/** A negative format or type is the bitmap's own. Pixels go as Android keeps them, premultiplied. */
function upload(
  caller: string,
  bitmap: Bitmap,
  format: number,
  type: number,
  send: (width: number, height: number, format: number, type: number, pixels: Uint8Array) => void,
): void {
  const own = layoutOf(bitmap, caller);
  if (format < 0) format = own.format;
  if (type < 0) type = own.type;
  const isGrey = own.format === ES.ALPHA && format === ES.LUMINANCE;
  if (type !== own.type || (format !== own.format && !isGrey))
    throw new IllegalArgumentException('invalid Bitmap format');
  const config = Object.keys(LAYOUTS).find((name) => LAYOUTS[name] === own) ?? 'ARGB_8888';
  const pixels = packPixels(bitmap.drawable().raster.read(), config);
  withGl((gl) =>
    withTightRows(gl, () => send(bitmap.getWidth(), bitmap.getHeight(), format, type, pixels)),
  );
}

/** `GLES10`'s calls serve a context of any version. */
@java('android.opengl.GLUtils')
export class GLUtils extends JavaObject {
  @api('(Landroid/graphics/Bitmap;)I') static getInternalFormat(bitmap: Bitmap | null): number {
    return layoutOf(bitmap, 'getInternalFormat').format;
  }

  @api('(Landroid/graphics/Bitmap;)I') static getType(bitmap: Bitmap | null): number {
    return layoutOf(bitmap, 'getType').type;
  }

  @api('(IILandroid/graphics/Bitmap;I)V') static texImage2D(
    target: number,
    level: number,
    bitmap: Bitmap,
    border: number,
  ): void {
    GLUtils.texImageOfType(target, level, -1, bitmap, -1, border);
  }

  @api('texImage2D(IIILandroid/graphics/Bitmap;I)V') static texImageOfFormat(
    target: number,
    level: number,
    format: number,
    bitmap: Bitmap,
    border: number,
  ): void {
    GLUtils.texImageOfType(target, level, format, bitmap, -1, border);
  }

  @api('texImage2D(IIILandroid/graphics/Bitmap;II)V') static texImageOfType(
    target: number,
    level: number,
    wantedFormat: number,
    bitmap: Bitmap,
    wantedType: number,
    border: number,
  ): void {
    upload('texImage2D', bitmap, wantedFormat, wantedType, (width, height, format, type, pixels) =>
      GLES10.glTexImage2D(target, level, format, width, height, border, format, type, pixels),
    );
  }

  @api('(IIIILandroid/graphics/Bitmap;)V')
  @api('(IIIILandroid/graphics/Bitmap;II)V')
  static texSubImage2D(
    target: number,
    level: number,
    x: number,
    y: number,
    bitmap: Bitmap,
    format = -1,
    type = -1,
  ): void {
    upload('texSubImage2D', bitmap, format, type, (...image) =>
      GLES10.glTexSubImage2D(target, level, x, y, ...image),
    );
  }

  @api('(I)Ljava/lang/String;', { since: 14 }) static getEGLErrorString(error: number): string {
    const name: string | undefined = EGL_ERRORS[error - EGL_SUCCESS];
    return name ? `EGL_${name}` : `0x${(error >>> 0).toString(16)}`;
  }
}
