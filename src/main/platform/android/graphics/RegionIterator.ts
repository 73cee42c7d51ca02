import { api, java, JavaObject } from '@vm';
import type { Box } from '@shared/display/geometry';
import type { Rect } from './Rect';
import type { Region } from './Region';

@java('android.graphics.RegionIterator')
export class RegionIterator extends JavaObject {
  private boxes: readonly Box[] = [];
  private position = 0;

  @api('<init>(Landroid/graphics/Region;)V') initRegionIterator(region: Region): this {
    this.boxes = region.boxes;
    return this;
  }

  @api('(Landroid/graphics/Rect;)Z') next(out: Rect): boolean {
    if (this.position === this.boxes.length) return false;
    out.set(...this.boxes[this.position++]);
    return true;
  }
}
