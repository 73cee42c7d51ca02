package test.home;

import android.content.Intent;
import android.os.Looper;
import android.util.Log;
import android.widget.*;

public class RowService extends RemoteViewsService {
    @Override public RemoteViewsFactory onGetViewFactory(Intent intent) {
        return new RemoteViewsFactory() {
            int count;

            public void onCreate() {}
            public void onDestroy() { Log.i("Factory", "destroyed"); }
            public int getCount() { return count; }
            public RemoteViews getLoadingView() { return null; }
            public int getViewTypeCount() { return 1; }
            public long getItemId(int position) { return position; }
            public boolean hasStableIds() { return true; }

            public void onDataSetChanged() {
                Log.i("Factory", "loaded on main: " + (Looper.myLooper() == Looper.getMainLooper()));
                count = Rows.count;
            }

            public RemoteViews getViewAt(int position) {
                RemoteViews views = new RemoteViews("test.home", R.layout.text);
                views.setTextViewText(R.id.text, "Row " + position);
                views.setOnClickFillInIntent(R.id.text, new Intent().putExtra("row", position));
                return views;
            }
        };
    }
}
