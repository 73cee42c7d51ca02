import { Enum } from '@java/lang/Enum';
import { field, java } from '@vm';

@java('android.text.TextUtils$TruncateAt')
export class TruncateAt extends Enum {
  @field('Landroid/text/TextUtils$TruncateAt;') static readonly START = new TruncateAt().initEnum(
    'START',
    0,
  );
  @field('Landroid/text/TextUtils$TruncateAt;') static readonly MIDDLE = new TruncateAt().initEnum(
    'MIDDLE',
    1,
  );
  @field('Landroid/text/TextUtils$TruncateAt;') static readonly END = new TruncateAt().initEnum(
    'END',
    2,
  );
  @field('Landroid/text/TextUtils$TruncateAt;', { since: 2 }) static readonly MARQUEE =
    new TruncateAt().initEnum('MARQUEE', 3);
}
