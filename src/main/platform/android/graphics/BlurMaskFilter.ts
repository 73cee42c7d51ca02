import { api, field, java } from '@vm';
import { Enum } from '@java/lang/Enum';
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { PaintData } from '@shared/display/display-list';
import { blurSigma, MaskFilter } from './MaskFilter';

@java('android.graphics.BlurMaskFilter$Blur')
export class BlurStyle extends Enum {
  @field('Landroid/graphics/BlurMaskFilter$Blur;') static readonly NORMAL =
    new BlurStyle().initEnum('NORMAL', 0);
  @field('Landroid/graphics/BlurMaskFilter$Blur;') static readonly SOLID = new BlurStyle().initEnum(
    'SOLID',
    1,
  );
  @field('Landroid/graphics/BlurMaskFilter$Blur;') static readonly OUTER = new BlurStyle().initEnum(
    'OUTER',
    2,
  );
  @field('Landroid/graphics/BlurMaskFilter$Blur;') static readonly INNER = new BlurStyle().initEnum(
    'INNER',
    3,
  );
}

@java('android.graphics.BlurMaskFilter')
export class BlurMaskFilter extends MaskFilter {
  private data: PaintData['blur'] = undefined;

  @api('<init>(FLandroid/graphics/BlurMaskFilter$Blur;)V') initBlurMaskFilter(
    radius: number,
    style: BlurStyle,
  ): this {
    if (!(radius > 0)) throw new IllegalArgumentException();
    this.data = {
      sigma: blurSigma(radius),
      style: style.name() as 'NORMAL' | 'SOLID' | 'OUTER' | 'INNER',
    };
    return this;
  }

  override blur(): PaintData['blur'] {
    return this.data;
  }
}
