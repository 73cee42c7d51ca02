package org.dreamlab.widgets;

import android.app.*;
import android.os.Bundle;
import android.util.Log;
import android.content.*;
import android.database.*;
import android.net.Uri;

public class Results extends Activity {
    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        Intent intent = getIntent();
        Log.i("search", intent.getAction() + " " + intent.getStringExtra(SearchManager.QUERY) + " " + intent.getData());
        finish();
    }

    public static class Fruit extends ContentProvider {
        public Cursor query(Uri uri, String[] columns, String selection, String[] args, String order) {
            MatrixCursor rows = new MatrixCursor(new String[] {
                "_id", SearchManager.SUGGEST_COLUMN_TEXT_1, SearchManager.SUGGEST_COLUMN_INTENT_DATA_ID});
            String[] names = {"apple", "apricot", "pear"};
            for (int id = 0; id < names.length; id++)
                if (names[id].startsWith(args[0])) rows.addRow(new Object[] {id, names[id], id});
            return rows;
        }

        public boolean onCreate() { return true; }
        public String getType(Uri uri) { return null; }
        public Uri insert(Uri uri, ContentValues values) { return null; }
        public int delete(Uri uri, String selection, String[] args) { return 0; }
        public int update(Uri uri, ContentValues values, String selection, String[] args) { return 0; }
    }
}
