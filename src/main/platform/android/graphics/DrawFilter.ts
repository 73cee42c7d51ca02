import { java, JavaObject } from '@vm';
import type { PaintData } from '@shared/display/display-list';

@java('android.graphics.DrawFilter', { newable: true })
export class DrawFilter extends JavaObject {
  apply(paint: PaintData): PaintData {
    return paint;
  }
}
