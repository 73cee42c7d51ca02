import { api, field, java, JavaObject } from '@vm';
import type { Parcel } from '../os/Parcel';
import { Parcelable, parcelCreator } from '../os/Parcelable';
import type { Context } from './Context';

@java('android.content.Intent$ShortcutIconResource', { newable: true, implements: [Parcelable] })
export class ShortcutIconResource extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator(
    (parcel) => new ShortcutIconResource(parcel.readString(), parcel.readString()),
  );
  @field('Ljava/lang/String;') packageName: string | null;
  @field('Ljava/lang/String;') resourceName: string | null;

  constructor(packageName: string | null = null, resourceName: string | null = null) {
    super();
    this.packageName = packageName;
    this.resourceName = resourceName;
  }

  @api('(Landroid/content/Context;I)Landroid/content/Intent$ShortcutIconResource;')
  static fromContext(context: Context, id: number): ShortcutIconResource {
    return new ShortcutIconResource(
      context.getPackageName(),
      context.getResources().getResourceName(id),
    );
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeString(this.packageName);
    parcel.writeString(this.resourceName);
  }
}
