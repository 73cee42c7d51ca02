import type { ComponentName } from '@android/content/ComponentName';
import type { Context } from '@android/content/Context';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { contextOf } from '@android/graphics/drawable/Icon';
import type { Parcel } from '@android/os/Parcel';
import { Parcelable, parcelCreator } from '@android/os/Parcelable';
import { Process } from '@android/os/Process';
import { api, field, java, JavaObject } from '@vm';

/** Sizes are pixels. */
@java('android.appwidget.AppWidgetProviderInfo', {
  since: 3,
  newable: true,
  implements: [Parcelable],
})
export class AppWidgetProviderInfo extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) =>
    (parcel.buffer.readObject() as AppWidgetProviderInfo).clone(),
  );

  @field('Landroid/content/ComponentName;') provider: ComponentName | null = null;
  @field('Landroid/content/ComponentName;') configure: ComponentName | null = null;
  @field('Ljava/lang/String;') label: string | null = null;
  @field('I') icon = 0;
  @field('I', { since: 11 }) previewImage = 0;
  @field('I') initialLayout = 0;
  @field('I', { since: 17 }) initialKeyguardLayout = 0;
  @field('I') minWidth = 0;
  @field('I') minHeight = 0;
  @field('I', { since: 14 }) minResizeWidth = 0;
  @field('I', { since: 14 }) minResizeHeight = 0;
  @field('I', { since: 12 }) resizeMode = 0;
  @field('I') updatePeriodMillis = 0;
  @field('I', { since: 11 }) autoAdvanceViewId = 0;
  @field('I', { since: 17 }) widgetCategory = 0;
  @field('I', { since: 28 }) widgetFeatures = 0;
  @field('I', { since: 31 }) targetCellWidth = 0;
  @field('I', { since: 31 }) targetCellHeight = 0;

  @api('()Landroid/appwidget/AppWidgetProviderInfo;', { since: 17 })
  override clone(): AppWidgetProviderInfo {
    return Object.assign(new AppWidgetProviderInfo(), this);
  }

  @api('(Landroid/content/pm/PackageManager;)Ljava/lang/String;', { since: 21 }) loadLabel(
    _packages: object,
  ): string | null {
    return this.label;
  }

  @api('(Landroid/content/Context;I)Landroid/graphics/drawable/Drawable;', { since: 21 }) loadIcon(
    context: Context,
    _density: number,
  ): Drawable {
    return (
      this.drawable(context, this.icon) ?? context.getPackageManager().getDefaultActivityIcon()
    );
  }

  @api('(Landroid/content/Context;I)Landroid/graphics/drawable/Drawable;', { since: 21 })
  loadPreviewImage(context: Context, _density: number): Drawable | null {
    return this.drawable(context, this.previewImage);
  }

  @api('()Landroid/os/UserHandle;', { since: 21 }) getProfile(): object {
    return Process.myUserHandle();
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.buffer.writeObject(this.clone());
  }

  override toString(): string {
    return `AppWidgetProviderInfo(${this.provider})`;
  }

  private drawable(context: Context, id: number): Drawable | null {
    if (!id || !this.provider) return null;
    return contextOf(context, this.provider.getPackageName()).getDrawable(id);
  }
}
