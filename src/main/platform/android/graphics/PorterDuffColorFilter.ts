import { api, java } from '@vm';
import { ColorFilter } from './ColorFilter';
import { blendOf, type PorterDuffMode } from './PorterDuff';

@java('android.graphics.PorterDuffColorFilter')
export class PorterDuffColorFilter extends ColorFilter {
  @api('<init>(ILandroid/graphics/PorterDuff$Mode;)V') initPorterDuffColorFilter(
    color: number,
    mode: PorterDuffMode,
  ): this {
    this.data = { type: 'blend', color, blend: blendOf(mode) };
    return this;
  }
}
