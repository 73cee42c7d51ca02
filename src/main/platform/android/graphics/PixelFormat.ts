import { api, java, JavaObject } from '@vm';

@java('android.graphics.PixelFormat', { newable: true })
export class PixelFormat extends JavaObject {
  static readonly UNKNOWN = 0;
  static readonly TRANSLUCENT = -3;
  static readonly TRANSPARENT = -2;
  static readonly OPAQUE = -1;
  static readonly RGBA_8888 = 1;
  static readonly RGB_565 = 4;

  @api('(I)Z') static formatHasAlpha(format: number): boolean {
    // After the first three: RGBA_5551, RGBA_4444, A_8, LA_88, RGBA_F16 and RGBA_1010102.
    return [
      PixelFormat.TRANSLUCENT,
      PixelFormat.TRANSPARENT,
      PixelFormat.RGBA_8888,
      6,
      7,
      8,
      10,
      22,
      43,
    ].includes(format);
  }
}
