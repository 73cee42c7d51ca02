package test.data;

import android.app.Activity;
import android.content.ContentValues;
import android.database.sqlite.SQLiteDatabase;
import android.os.Bundle;

/** For bench/sqlite.mjs: each insert is a transaction of its own. */
public class Inserts extends Activity {
    public static class None extends Inserts {
        int count() { return 0; }
    }

    int count() { return 10000; }

    protected void onCreate(Bundle state) {
        super.onCreate(state);
        SQLiteDatabase db = openOrCreateDatabase("inserts.db", 0, null);
        db.execSQL("CREATE TABLE rows (_id INTEGER PRIMARY KEY, title TEXT)");
        ContentValues values = new ContentValues();
        for (int i = 0; i < count(); i++) {
            values.put("title", "Row " + i);
            db.insertOrThrow("rows", null, values);
        }
    }
}
