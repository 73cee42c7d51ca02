package test.home;

import android.app.Activity;
import android.appwidget.*;
import android.content.*;
import android.os.Bundle;
import android.util.Log;

public class Host extends Activity {
    private AppWidgetHost host;

    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        host = new AppWidgetHost(this, 7);
        host.startListening();
        int id = host.allocateAppWidgetId();
        ComponentName provider = new ComponentName(this, Counter.class);
        Log.i("Host", "allowed " + AppWidgetManager.getInstance(this).bindAppWidgetIdIfAllowed(id, provider));
        startActivityForResult(new Intent(AppWidgetManager.ACTION_APPWIDGET_BIND).putExtra("appWidgetId", id).putExtra(AppWidgetManager.EXTRA_APPWIDGET_PROVIDER, provider), 1);
    }

    @Override protected void onActivityResult(int request, int result, Intent data) {
        int id = data.getIntExtra("appWidgetId", 0);
        AppWidgetProviderInfo info = AppWidgetManager.getInstance(this).getAppWidgetInfo(id);
        Log.i("Host", result + " " + info.label + " " + info.minWidth + " " + info.resizeMode + " " + info.widgetCategory);
        setContentView(host.createView(this, id, info));
    }
}
