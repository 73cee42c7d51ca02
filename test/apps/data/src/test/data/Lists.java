package test.data;

import android.app.*;
import android.content.*;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.util.Log;
import android.view.View;
import android.widget.*;

/** Another process's notes through a loader. A press on a row adds one. */
public class Lists extends ListActivity implements LoaderManager.LoaderCallbacks<Cursor> {
    private static final Uri NOTES = Uri.parse("content://test.data.remote/notes");
    private SimpleCursorAdapter adapter;

    protected void onCreate(Bundle state) {
        super.onCreate(state);
        adapter = new SimpleCursorAdapter(this, android.R.layout.simple_list_item_1, null, new String[] {"title"}, new int[] {android.R.id.text1}, 0);
        setListAdapter(adapter);
        getLoaderManager().initLoader(0, null, this);
    }

    protected void onListItemClick(ListView list, View row, int position, long id) {
        if (position > 0) {
            recreate();
            return;
        }
        ContentValues values = new ContentValues();
        values.put("title", "after " + id);
        new AsyncQueryHandler(getContentResolver()) {}.startInsert(0, null, NOTES, values);
    }

    public Loader<Cursor> onCreateLoader(int id, Bundle args) {
        Log.i("Loader", "create");
        return new CursorLoader(this, NOTES, null, null, null, "_id");
    }

    public void onLoadFinished(Loader<Cursor> loader, Cursor cursor) {
        Log.i("Loader", "finished " + cursor.getCount());
        adapter.swapCursor(cursor);
    }

    public void onLoaderReset(Loader<Cursor> loader) {
        Log.i("Loader", "reset");
        adapter.swapCursor(null);
    }
}
