import { api, java } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { gradientOf, Shader, tilingOf, type ShaderTileMode } from './Shader';

@java('android.graphics.RadialGradient')
export class RadialGradient extends Shader {
  @api('<init>(FFFIILandroid/graphics/Shader$TileMode;)V')
  @api('<init>(FFF[I[FLandroid/graphics/Shader$TileMode;)V')
  initRadialGradient(
    x: number,
    y: number,
    radius: number,
    colors: number | Int32Array,
    edgeOrPositions: number | Float32Array | null,
    mode: ShaderTileMode,
  ): this {
    if (!(radius > 0)) throw new IllegalArgumentException('radius must be > 0');
    const gradient = gradientOf(
      { type: 'radial', x, y, radius },
      colors,
      edgeOrPositions,
      tilingOf(mode),
    );
    this.source = () => gradient;
    return this;
  }
}
