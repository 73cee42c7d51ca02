package test.home;

import android.app.PendingIntent;
import android.appwidget.*;
import android.content.*;
import android.util.Log;
import android.widget.RemoteViews;

public class Rows extends AppWidgetProvider {
    static int count = 50;

    @Override public void onUpdate(Context context, AppWidgetManager manager, int[] ids) {
        RemoteViews views = new RemoteViews("test.home", R.layout.list);
        views.setRemoteAdapter(ids[0], R.id.list, new Intent(context, RowService.class));
        views.setDisplayedChild(R.id.empty, 1);
        views.setEmptyView(R.id.list, R.id.empty);
        views.setPendingIntentTemplate(R.id.list, PendingIntent.getBroadcast(context, 0, new Intent("row", null, context, Rows.class), 0));
        manager.updateAppWidget(ids, views);
    }

    @Override public void onDeleted(Context context, int[] ids) { Log.i("Rows", "deleted"); }

    @Override public void onReceive(Context context, Intent intent) {
        super.onReceive(context, intent);
        if (!"row".equals(intent.getAction())) return;
        Log.i("Rows", "clicked " + intent.getIntExtra("row", -1));
        count = 0;
        AppWidgetManager manager = AppWidgetManager.getInstance(context);
        manager.notifyAppWidgetViewDataChanged(manager.getAppWidgetIds(new ComponentName(context, Rows.class)), R.id.list);
    }
}
