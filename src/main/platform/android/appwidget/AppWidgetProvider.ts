import { BroadcastReceiver } from '@android/content/BroadcastReceiver';
import type { Context } from '@android/content/Context';
import type { Intent } from '@android/content/Intent';
import type { Bundle } from '@android/os/Bundle';
import { api, java } from '@vm';
import { AppWidgetManager } from './AppWidgetManager';
import { widgetAction, WidgetExtra } from './widget-service';

@java('android.appwidget.AppWidgetProvider', { since: 3, newable: true })
export class AppWidgetProvider extends BroadcastReceiver {
  onReceive(context: Context, intent: Intent): void {
    const manager = AppWidgetManager.getInstance(context);
    const id = () => intent.getIntExtra(WidgetExtra.ID, 0);
    switch (intent.getAction()) {
      case widgetAction('UPDATE'): {
        const ids = intent.getIntArrayExtra(WidgetExtra.IDS);
        if (ids?.length) this.onUpdate(context, manager, ids);
        return;
      }
      case widgetAction('UPDATE_OPTIONS'): {
        const options = intent.getBundleExtra(WidgetExtra.OPTIONS);
        if (options && id()) this.onAppWidgetOptionsChanged(context, manager, id(), options);
        return;
      }
      case widgetAction('DELETED'):
        if (id()) this.onDeleted(context, Int32Array.of(id()));
        return;
      case widgetAction('ENABLED'):
        return this.onEnabled(context);
      case widgetAction('DISABLED'):
        return this.onDisabled(context);
    }
  }

  @api('(Landroid/content/Context;Landroid/appwidget/AppWidgetManager;[I)V') onUpdate(
    _context: Context,
    _manager: AppWidgetManager,
    _ids: Int32Array,
  ): void {}
  @api('(Landroid/content/Context;Landroid/appwidget/AppWidgetManager;ILandroid/os/Bundle;)V', {
    since: 16,
  })
  onAppWidgetOptionsChanged(
    _context: Context,
    _manager: AppWidgetManager,
    _id: number,
    _options: Bundle,
  ): void {}
  @api('(Landroid/content/Context;[I)V') onDeleted(_context: Context, _ids: Int32Array): void {}
  @api('(Landroid/content/Context;)V') onEnabled(_context: Context): void {}
  @api('(Landroid/content/Context;)V') onDisabled(_context: Context): void {}
  @api('(Landroid/content/Context;[I[I)V', { since: 21 }) onRestored(
    _context: Context,
    _oldIds: Int32Array,
    _newIds: Int32Array,
  ): void {}
}
