import type { ComponentName } from '@android/content/ComponentName';
import type { Context } from '@android/content/Context';
import { registerSystemService } from '@android/content/system-services';
import type { Bundle } from '@android/os/Bundle';
import type { RemoteViews } from '@android/widget/RemoteViews';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import { api, java, JavaObject, processLocal } from '@vm';
import type { AppWidgetProviderInfo } from './AppWidgetProviderInfo';
import { Category, widgetService } from './widget-service';

type Ids = Int32Array | number | null;

const each = (ids: Ids) => (typeof ids === 'number' ? [ids] : (ids ?? []));

@java('android.appwidget.AppWidgetManager', { since: 3 })
export class AppWidgetManager extends JavaObject {
  @api('(Landroid/content/Context;)Landroid/appwidget/AppWidgetManager;') static getInstance(
    _context: Context,
  ): AppWidgetManager {
    return managers();
  }

  @api('(Landroid/content/ComponentName;)[I') getAppWidgetIds(
    provider: ComponentName | null,
  ): Int32Array {
    return Int32Array.from(provider ? widgetService().idsOf(provider) : []);
  }

  @api('(I)Landroid/appwidget/AppWidgetProviderInfo;') getAppWidgetInfo(
    id: number,
  ): AppWidgetProviderInfo | null {
    return widgetService().infoOf(id);
  }

  @api('()Ljava/util/List;')
  @api('getInstalledProvidersForProfile(Landroid/os/UserHandle;)Ljava/util/List;', { since: 21 })
  getInstalledProviders(): List<AppWidgetProviderInfo> {
    return listOf(widgetService().providers(Category.HOME_SCREEN));
  }

  @api('(Ljava/lang/String;Landroid/os/UserHandle;)Ljava/util/List;', { since: 26 })
  getInstalledProvidersForPackage(name: string): List<AppWidgetProviderInfo> {
    const all = widgetService().providers(Category.HOME_SCREEN);
    return listOf(all.filter(({ provider }) => provider?.getPackageName() === name));
  }

  @api('(ILandroid/widget/RemoteViews;)V')
  @api('([ILandroid/widget/RemoteViews;)V')
  updateAppWidget(ids: Ids, views: RemoteViews | null): void {
    for (const id of each(ids)) widgetService().update(id, views, false);
  }

  @api('updateAppWidget(Landroid/content/ComponentName;Landroid/widget/RemoteViews;)V')
  updateAllOf(provider: ComponentName, views: RemoteViews | null): void {
    this.updateAppWidget(this.getAppWidgetIds(provider), views);
  }

  @api('(ILandroid/widget/RemoteViews;)V', { since: 11 })
  @api('([ILandroid/widget/RemoteViews;)V', { since: 11 })
  partiallyUpdateAppWidget(ids: Ids, views: RemoteViews | null): void {
    for (const id of each(ids)) widgetService().update(id, views, true);
  }

  @api('(II)V', { since: 11 })
  @api('([II)V', { since: 11 })
  notifyAppWidgetViewDataChanged(ids: Ids, viewId: number): void {
    for (const id of each(ids)) widgetService().dataChanged(id, viewId);
  }

  @api('(I)Landroid/os/Bundle;', { since: 16 }) getAppWidgetOptions(id: number): Bundle {
    return widgetService().optionsOf(id);
  }

  @api('(ILandroid/os/Bundle;)V', { since: 16 }) updateAppWidgetOptions(
    id: number,
    options: Bundle | null,
  ): void {
    if (!options) throw new IllegalArgumentException('options must not be null');
    widgetService().updateOptions(id, options);
  }

  @api('(ILandroid/content/ComponentName;)Z', { since: 16 })
  @api('(ILandroid/content/ComponentName;Landroid/os/Bundle;)Z', { since: 17 })
  bindAppWidgetIdIfAllowed(
    id: number,
    provider: ComponentName,
    options: Bundle | null = null,
  ): boolean {
    return widgetService().bindIfAllowed(id, provider, options);
  }

  /** Android leaves pinning to the launcher, and this one adds widgets only from its picker. */
  @api('()Z', { since: 26 })
  @api(
    'requestPinAppWidget(Landroid/content/ComponentName;Landroid/os/Bundle;Landroid/app/PendingIntent;)Z',
    { since: 26 },
  )
  isRequestPinAppWidgetSupported(): boolean {
    return false;
  }
}

const managers = processLocal(() => new AppWidgetManager());

registerSystemService('appwidget', {
  className: 'android.appwidget.AppWidgetManager',
  since: 21,
  create: () => managers(),
});
