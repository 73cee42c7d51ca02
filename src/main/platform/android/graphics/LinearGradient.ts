import { api, java } from '@vm';
import { gradientOf, Shader, tilingOf, type ShaderTileMode } from './Shader';

@java('android.graphics.LinearGradient')
export class LinearGradient extends Shader {
  @api('<init>(FFFFIILandroid/graphics/Shader$TileMode;)V')
  @api('<init>(FFFF[I[FLandroid/graphics/Shader$TileMode;)V')
  initLinearGradient(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    colors: number | Int32Array,
    endOrPositions: number | Float32Array | null,
    mode: ShaderTileMode,
  ): this {
    const gradient = gradientOf(
      { type: 'linear', x0, y0, x1, y1 },
      colors,
      endOrPositions,
      tilingOf(mode),
    );
    this.source = () => gradient;
    return this;
  }
}
