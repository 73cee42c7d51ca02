import { api, field, java } from '@vm';
import { RuntimeException } from '@java/lang/exceptions';
import type { Bitmap } from '../graphics/Bitmap';
import { Parcelable } from '../os/Parcelable';
import { ParcelledValue, valueCreator } from '../os/ParcelledValue';

@java('android.app.ActivityManager$TaskDescription', { since: 21, implements: [Parcelable] })
export class TaskDescription extends ParcelledValue {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR =
    valueCreator<TaskDescription>();

  private label: string | null = null;
  private icon: Bitmap | number | null = null;
  private color = 0;

  @api('<init>()V')
  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;Landroid/graphics/Bitmap;)V')
  @api('<init>(Ljava/lang/String;I)V', { since: 28 })
  @api('<init>(Ljava/lang/String;Landroid/graphics/Bitmap;I)V')
  @api('<init>(Ljava/lang/String;II)V', { since: 28 })
  initTaskDescription(
    label: string | null = null,
    icon: Bitmap | number | null = null,
    color = 0,
  ): this {
    if (color !== 0 && color >>> 24 !== 0xff)
      throw new RuntimeException("A TaskDescription's primary color should be opaque");
    return Object.assign(this, { label, icon, color });
  }

  @api('<init>(Landroid/app/ActivityManager$TaskDescription;)V') initCopy({
    label,
    icon,
    color,
  }: TaskDescription): this {
    return this.initTaskDescription(label, icon, color);
  }

  @api('()Ljava/lang/String;') getLabel(): string | null {
    return this.label;
  }
  @api('()Landroid/graphics/Bitmap;') getIcon(): Bitmap | null {
    return typeof this.icon === 'number' ? null : this.icon;
  }
  @api('()I') getPrimaryColor(): number {
    return this.color;
  }
}
