import { java, JavaObject } from '@vm';
import type { PaintData } from '@shared/display/display-list';

/** The standard deviation that Android gives a blur of this radius. */
export function blurSigma(radius: number): number {
  return radius * 0.57735 + 0.5;
}

@java('android.graphics.MaskFilter', { newable: true })
export class MaskFilter extends JavaObject {
  blur(): PaintData['blur'] {
    return undefined;
  }
}
