package test.data;

import android.content.*;
import android.database.Cursor;
import android.database.sqlite.*;
import android.net.Uri;
import android.os.*;
import java.io.*;

public class Notes extends ContentProvider {
    public static class Remote extends Notes {}

    public static class Recent extends SearchRecentSuggestionsProvider {
        public Recent() { setupSuggestions("test.data.recent", DATABASE_MODE_QUERIES); }
    }

    private SQLiteOpenHelper helper;

    public boolean onCreate() {
        helper = new SQLiteOpenHelper(getContext(), getClass().getSimpleName(), null, 1) {
            public void onCreate(SQLiteDatabase db) { db.execSQL("CREATE TABLE notes (_id INTEGER PRIMARY KEY, title TEXT UNIQUE)"); }
            public void onUpgrade(SQLiteDatabase db, int from, int to) {}
        };
        return true;
    }

    public Cursor query(Uri uri, String[] columns, String where, String[] args, String order) {
        SQLiteQueryBuilder builder = new SQLiteQueryBuilder();
        builder.setTables("notes");
        Cursor cursor = builder.query(helper.getReadableDatabase(), columns, where, args, null, null, order);
        cursor.setNotificationUri(getContext().getContentResolver(), uri);
        return cursor;
    }

    public Uri insert(Uri uri, ContentValues values) {
        long id = helper.getWritableDatabase().insertOrThrow("notes", null, values);
        getContext().getContentResolver().notifyChange(uri, null);
        return ContentUris.withAppendedId(uri, id);
    }

    public int update(Uri uri, ContentValues values, String where, String[] args) { return helper.getWritableDatabase().update("notes", values, where, args); }
    public int delete(Uri uri, String where, String[] args) { return helper.getWritableDatabase().delete("notes", where, args); }
    public String getType(Uri uri) { return "text/plain"; }

    public Bundle call(String method, String argument, Bundle extras) {
        if (method.equals("die")) android.os.Process.killProcess(android.os.Process.myPid());
        Bundle answer = new Bundle();
        answer.putString("who", getCallingPackage() + " " + (Binder.getCallingPid() == android.os.Process.myPid()));
        return answer;
    }

    public ParcelFileDescriptor openFile(Uri uri, String mode) throws FileNotFoundException {
        return ParcelFileDescriptor.open(new File(getContext().getFilesDir(), uri.getLastPathSegment()), ParcelFileDescriptor.parseMode(mode));
    }
}
