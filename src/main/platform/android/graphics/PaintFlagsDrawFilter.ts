import { api, java } from '@vm';
import type { PaintData } from '@shared/display/display-list';
import { DrawFilter } from './DrawFilter';
import { Paint } from './Paint';

@java('android.graphics.PaintFlagsDrawFilter')
export class PaintFlagsDrawFilter extends DrawFilter {
  private cleared = 0;
  private added = 0;

  @api('<init>(II)V') initPaintFlagsDrawFilter(cleared: number, added: number): this {
    this.cleared = cleared;
    this.added = added;
    return this;
  }

  override apply(paint: PaintData): PaintData {
    const flag = (was: boolean, bit: number) =>
      (this.added & bit) !== 0 || (was && !(this.cleared & bit));
    return {
      ...paint,
      antiAlias: flag(paint.antiAlias, Paint.ANTI_ALIAS_FLAG),
      smooth: flag(paint.smooth, Paint.FILTER_BITMAP_FLAG),
    };
  }
}
