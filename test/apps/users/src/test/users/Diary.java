package test.users;

import android.content.*;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.net.Uri;

public class Diary extends ContentProvider {
    static SQLiteDatabase open(Context context) {
        SQLiteDatabase database = context.openOrCreateDatabase("diary.db", 0, null);
        database.execSQL("CREATE TABLE IF NOT EXISTS days (text)");
        return database;
    }

    @Override public boolean onCreate() { return true; }
    @Override public Cursor query(Uri uri, String[] columns, String where, String[] args, String order) {
        return open(getContext()).rawQuery("SELECT * FROM days", null);
    }
    @Override public String getType(Uri uri) { return null; }
    @Override public Uri insert(Uri uri, ContentValues values) { return null; }
    @Override public int delete(Uri uri, String where, String[] args) { return 0; }
    @Override public int update(Uri uri, ContentValues values, String where, String[] args) { return 0; }
}
