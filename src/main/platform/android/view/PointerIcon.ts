import type { Context } from '@android/content/Context';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, java, JavaObject } from '@vm';

const TYPE_CUSTOM = -1;

/** A device draws no mouse pointer, so an icon is only a value that views hold. */
@java('android.view.PointerIcon', { since: 24 })
export class PointerIcon extends JavaObject {
  constructor(private readonly type = TYPE_CUSTOM) {
    super();
  }

  @api('(Landroid/content/Context;I)Landroid/view/PointerIcon;') static getSystemIcon(
    context: Context | null,
    type: number,
  ): PointerIcon {
    if (context === null) throw new IllegalArgumentException('context must not be null');
    return new PointerIcon(type);
  }

  @api('(Landroid/graphics/Bitmap;FF)Landroid/view/PointerIcon;')
  @api('load(Landroid/content/res/Resources;I)Landroid/view/PointerIcon;')
  static create(): PointerIcon {
    return new PointerIcon();
  }

  override equals(other: unknown): boolean {
    return (
      other === this ||
      (other instanceof PointerIcon && other.type === this.type && this.type !== TYPE_CUSTOM)
    );
  }

  override hashCode(): number {
    return this.type;
  }
}
