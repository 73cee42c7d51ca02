import { api, java } from '@vm';
import type { Bitmap } from './Bitmap';
import { Shader, tilingOf, type ShaderTileMode } from './Shader';

@java('android.graphics.BitmapShader')
export class BitmapShader extends Shader {
  @api(
    '<init>(Landroid/graphics/Bitmap;Landroid/graphics/Shader$TileMode;Landroid/graphics/Shader$TileMode;)V',
  )
  initBitmapShader(bitmap: Bitmap, modeX: ShaderTileMode, modeY: ShaderTileMode): this {
    const [tilingX, tilingY] = [tilingOf(modeX), tilingOf(modeY)];
    // A shader keeps its pixels when the bitmap is recycled.
    let image = bitmap.drawable();
    this.source = (recorder) => {
      if (!bitmap.isRecycled()) image = bitmap.drawable();
      return { type: 'image', image: recorder.useImage(image), tilingX, tilingY };
    };
    return this;
  }
}
