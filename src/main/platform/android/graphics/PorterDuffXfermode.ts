import { api, java } from '@vm';
import { blendOf, type PorterDuffMode } from './PorterDuff';
import { Xfermode } from './Xfermode';

@java('android.graphics.PorterDuffXfermode')
export class PorterDuffXfermode extends Xfermode {
  @api('<init>(Landroid/graphics/PorterDuff$Mode;)V') initPorterDuffXfermode(
    mode: PorterDuffMode,
  ): this {
    this.blend = blendOf(mode);
    return this;
  }
}
