import { Enum } from '@java/lang/Enum';
import { field, java } from '@vm';

@java('android.text.Layout$Alignment')
export class Alignment extends Enum {
  @field('Landroid/text/Layout$Alignment;') static readonly ALIGN_NORMAL = new Alignment().initEnum(
    'ALIGN_NORMAL',
    0,
  );
  @field('Landroid/text/Layout$Alignment;') static readonly ALIGN_OPPOSITE =
    new Alignment().initEnum('ALIGN_OPPOSITE', 1);
  @field('Landroid/text/Layout$Alignment;') static readonly ALIGN_CENTER = new Alignment().initEnum(
    'ALIGN_CENTER',
    2,
  );
}
