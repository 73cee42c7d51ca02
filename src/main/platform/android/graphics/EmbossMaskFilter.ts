import { api, gap, java } from '@vm';
import { MaskFilter } from './MaskFilter';
import { checkRange } from './ranges';

/** An app can make one and carry on. Drawing with it is a gap. */
@java('android.graphics.EmbossMaskFilter')
export class EmbossMaskFilter extends MaskFilter {
  @api('<init>([FFFF)V') initEmbossMaskFilter(direction: Float32Array): this {
    checkRange(direction.length, 0, 3);
    return this;
  }

  override blur(): never {
    return gap('drawing with android.graphics.EmbossMaskFilter');
  }
}
