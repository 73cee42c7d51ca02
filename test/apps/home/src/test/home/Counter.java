package test.home;

import android.app.PendingIntent;
import android.appwidget.*;
import android.content.*;
import android.os.Bundle;
import android.util.Log;
import android.widget.RemoteViews;

public class Counter extends AppWidgetProvider {
    static int taps;

    @Override public void onEnabled(Context context) { Log.i("Counter", "enabled"); }
    @Override public void onDisabled(Context context) { Log.i("Counter", "disabled"); }
    @Override public void onDeleted(Context context, int[] ids) { Log.i("Counter", "deleted " + ids[0]); }

    @Override public void onUpdate(Context context, AppWidgetManager manager, int[] ids) {
        Log.i("Counter", "update " + java.util.Arrays.toString(ids));
        for (int id : ids) {
            if (android.os.Build.VERSION.SDK_INT >= 17 && manager.getAppWidgetOptions(id).getInt(AppWidgetManager.OPTION_APPWIDGET_HOST_CATEGORY) == 2) continue;
            RemoteViews views = new RemoteViews("test.home", R.layout.text);
            views.setTextViewText(R.id.text, "Taps " + taps);
            views.setOnClickPendingIntent(R.id.text, PendingIntent.getBroadcast(context, id, new Intent("tap", null, context, Counter.class).putExtra("id", id), 0));
            manager.updateAppWidget(id, views);
        }
    }

    @Override public void onAppWidgetOptionsChanged(Context context, AppWidgetManager manager, int id, Bundle options) {
        Log.i("Counter", "size " + options.getInt(AppWidgetManager.OPTION_APPWIDGET_MIN_WIDTH) + "x" + options.getInt(AppWidgetManager.OPTION_APPWIDGET_MIN_HEIGHT));
    }

    @Override public void onReceive(Context context, Intent intent) {
        super.onReceive(context, intent);
        if (!"tap".equals(intent.getAction())) return;
        RemoteViews views = new RemoteViews("test.home", R.layout.text);
        views.setTextViewText(R.id.text, "Taps " + ++taps);
        AppWidgetManager.getInstance(context).partiallyUpdateAppWidget(intent.getIntExtra("id", 0), views);
    }
}
