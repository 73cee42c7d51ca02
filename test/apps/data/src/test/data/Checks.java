package test.data;

import android.app.Activity;
import android.content.*;
import android.database.*;
import android.database.sqlite.*;
import android.net.Uri;
import android.os.Bundle;
import android.provider.*;
import android.provider.ContactsContract.*;
import android.provider.ContactsContract.CommonDataKinds.*;
import android.util.Log;
import java.io.*;
import java.util.*;

/** Logs what each call gives, under a tag for each subject. */
public class Checks extends Activity {
    private String tag;
    private ContentResolver resolver;

    protected void onCreate(Bundle state) {
        super.onCreate(state);
        resolver = getContentResolver();
        try {
            SQLiteDatabase db = openOrCreateDatabase("main.db", 0, null);
            tag = "Kept";
            db.execSQL("CREATE TABLE IF NOT EXISTS runs (at, luck)");
            db.execSQL("INSERT INTO runs VALUES (strftime('%s', 'now'), random())");
            say(DatabaseUtils.queryNumEntries(db, "runs"));
            if (DatabaseUtils.queryNumEntries(db, "runs") > 1) return;
            tag = "Chance";
            say(Math.abs(DatabaseUtils.longForQuery(db, "SELECT at FROM runs", null) - System.currentTimeMillis() / 1000) < 2);
            show(db.rawQuery("SELECT luck FROM runs", null));
            values(db);
            transactions(db);
            walls(db);
            providers();
            contacts();
            stock();
            db.beginTransaction();
            db.execSQL("INSERT INTO runs VALUES (0, 0)");
        } catch (Exception error) {
            throw new RuntimeException(error);
        }
    }

    private void say(Object value) { Log.i(tag, String.valueOf(value)); }
    private void say(Exception error) { Log.i(tag, error.getClass().getSimpleName()); }

    private void show(Cursor cursor) {
        List<String> cells = new ArrayList<>();
        while (cursor.moveToNext()) for (int i = 0; i < cursor.getColumnCount(); i++) cells.add(cursor.getString(i));
        cursor.close();
        say(cells);
    }

    private void show(Uri uri, String... columns) { show(resolver.query(uri, columns, null, null, null)); }

    private static ContentValues of(Object... pairs) {
        ContentValues values = new ContentValues();
        for (int i = 0; i < pairs.length; i += 2) values.put((String) pairs[i], pairs[i + 1].toString());
        return values;
    }

    private void attempt(SQLiteDatabase db, String sql) {
        try { db.execSQL(sql); say("done"); } catch (SQLException error) { say(error); }
    }

    private void values(SQLiteDatabase db) throws IOException {
        tag = "Values";
        db.execSQL("CREATE TABLE words (_id INTEGER PRIMARY KEY, word TEXT UNIQUE)");
        for (String word : new String[] {"zebra", "\u00c9mile", "apple", "Fig", "apple"}) say(db.insert("words", null, of("word", word)));
        show(db.query("words", new String[] {"word"}, "word <> \"none\"", null, null, null, "word COLLATE LOCALIZED"));
        Cursor c = db.rawQuery("SELECT 9007199254740993, 3.14159265, '12abc', x'0102', NULL", null);
        try { c.getInt(0); } catch (RuntimeException error) { say(error); }
        c.moveToFirst();
        say(c.getLong(0) + " " + c.getString(1) + " " + c.getInt(2) + " " + c.getBlob(3).length + " " + c.getInt(4) + " " + c.getType(1));
        try { c.getString(3); } catch (RuntimeException error) { say(error); }
        try { db.rawQuery("SELECT * FROM nothing_here", null); } catch (SQLiteException error) { say(error.getMessage()); }
        attempt(db, "INSERT INTO words (word) VALUES ('Fig')");
        try { db.compileStatement("SELECT 1 WHERE 0").simpleQueryForLong(); } catch (SQLException error) { say(error); }
        MatrixCursor matrix = new MatrixCursor(new String[] {"n"});
        matrix.newRow().add(7);
        show(new MergeCursor(new Cursor[] {matrix, db.rawQuery("SELECT ?", new String[] {"x"})}));
        InputStream asset = getAssets().open("towns.db");
        OutputStream copy = new FileOutputStream(getDatabasePath("towns.db"));
        for (int each; (each = asset.read()) >= 0; ) copy.write(each);
        show(SQLiteDatabase.openDatabase(getDatabasePath("towns.db").getPath(), null, SQLiteDatabase.OPEN_READONLY).rawQuery("SELECT * FROM towns", null));
        new FileOutputStream(getDatabasePath("bad.db")).write(new byte[] {'n', 'o', 't', ' ', 'S', 'Q', 'L'});
        say(openOrCreateDatabase("bad.db", 0, null).isDatabaseIntegrityOk());
    }

    private void transactions(final SQLiteDatabase db) throws InterruptedException {
        tag = "Transactions";
        db.execSQL("CREATE TABLE t (n)");
        db.beginTransaction();
        db.execSQL("INSERT INTO t VALUES (1)");
        db.beginTransaction();
        db.endTransaction();
        db.setTransactionSuccessful();
        db.endTransaction();
        say(DatabaseUtils.queryNumEntries(db, "t"));
        for (int round = 0; round < 2; round++) {
            db.beginTransaction();
            db.execSQL("INSERT INTO t VALUES (1)");
            Thread reader = new Thread() {
                public void run() { say("read " + DatabaseUtils.queryNumEntries(db, "t")); }
            };
            reader.start();
            Thread.sleep(20);
            say("committing");
            db.setTransactionSuccessful();
            db.endTransaction();
            reader.join();
            db.enableWriteAheadLogging();
        }
        for (int i = 0; i < 1000; i++) db.insert("t", null, of("n", i));
        say(DatabaseUtils.queryNumEntries(db, "t"));
    }

    private void walls(SQLiteDatabase db) {
        tag = "Walls";
        attempt(db, "ATTACH '/data/data/test.other/secret.db' AS other");
        attempt(db, "ATTACH 'file:/data/data/test.data/../test.other/secret.db?mode=ro' AS other");
        attempt(db, "ATTACH '/etc/passwd' AS host");
        attempt(db, "ATTACH 'file:/etc/passwd?vfs=unix' AS host");
        attempt(db, "ATTACH 'file:/shared?vfs=memdb' AS shared");
        attempt(db, "VACUUM INTO '/tmp/dreamlab-escaped.db'");
        attempt(db, "VACUUM INTO '/data/data/test.other/planted.db'");
        attempt(db, "SELECT load_extension('libc.so.6')");
        attempt(db, "PRAGMA hard_heap_limit = 1");
        attempt(db, "VACUUM INTO '" + getDatabasePath("copy.db") + "'");
    }

    private void providers() throws Exception {
        tag = "Providers";
        for (String authority : new String[] {"test.data.notes", "test.data.remote"}) {
            Uri uri = Uri.parse("content://" + authority + "/notes");
            say(resolver.insert(uri, of("title", "first")));
            try { resolver.insert(uri, of("title", "first")); } catch (SQLException error) { say(error); }
            show(uri, "_id", "title");
            say(resolver.call(uri, "who", null, null).getString("who"));
            resolver.openOutputStream(uri).write(42);
            say(resolver.openInputStream(uri).read());
        }
        Uri remote = Uri.parse("content://test.data.remote/notes");
        say(resolver.call(remote, "die", null, null));
        show(remote, "title");
        say(resolver.query(Uri.parse("content://nobody"), null, null, null, null));
        grantUriPermission("test.client", Uri.parse("content://test.data.remote/lent"), Intent.FLAG_GRANT_READ_URI_PERMISSION);
        SearchRecentSuggestions recent = new SearchRecentSuggestions(this, "test.data.recent", 1);
        for (String query : new String[] {"tea", "milk", "steam"}) recent.saveRecentQuery(query, null);
        Cursor found = resolver.query(Uri.parse("content://test.data.recent/search_suggest_query"), null, " ?", new String[] {"tea"}, null);
        found.moveToFirst();
        say(found.getCount() + " " + found.getString(found.getColumnIndex("suggest_text_1")));
    }

    private void contacts() throws Exception {
        tag = "Contacts";
        Uri all = ContactsContract.Contacts.CONTENT_URI;
        show(all, "_id");
        ArrayList<ContentProviderOperation> batch = new ArrayList<>();
        batch.add(ContentProviderOperation.newInsert(RawContacts.CONTENT_URI).withValue("account_name", null).build());
        String[][] rows = {{StructuredName.CONTENT_ITEM_TYPE, "Ada King Lovelace"}, {Phone.CONTENT_ITEM_TYPE, "(202) 555-0147"}, {Email.CONTENT_ITEM_TYPE, "countess@example.org"}};
        for (String[] row : rows)
            batch.add(ContentProviderOperation.newInsert(Data.CONTENT_URI).withValueBackReference("raw_contact_id", 0).withValues(of("mimetype", row[0], "data1", row[1])).build());
        resolver.applyBatch(ContactsContract.AUTHORITY, batch);
        batch.add(ContentProviderOperation.newAssertQuery(all).withExpectedCount(9).build());
        try { resolver.applyBatch(ContactsContract.AUTHORITY, batch); } catch (OperationApplicationException error) { say(error); }
        show(resolver.query(all, new String[] {"display_name", "display_name_alt"}, "has_phone_number = ? AND contact_last_updated_timestamp > 0", new String[] {"1"}, "sort_key"));
        show(Uri.withAppendedPath(PhoneLookup.CONTENT_FILTER_URI, Uri.encode("+1 202 555 0147")), "display_name");
        show(Uri.withAppendedPath(Contactables.CONTENT_FILTER_URI, "lov"), "data1");
        show(Uri.withAppendedPath(Email.CONTENT_LOOKUP_URI, "Countess@example.org"), "contact_id");
        Uri person = resolver.insert(android.provider.Contacts.People.CONTENT_URI, of("name", "Bob"));
        resolver.insert(Uri.withAppendedPath(person, "phones"), of("number", "911", "type", 2));
        show(android.provider.Contacts.People.CONTENT_URI, "name", "number");
        say(resolver.delete(ContactsContract.Contacts.getLookupUri(resolver, ContentUris.withAppendedId(all, 2)), null, null));
        show(DeletedContacts.CONTENT_URI, "contact_id");
    }

    private void stock() throws Exception {
        tag = "Stock";
        long day = 86400000L;
        Uri calendars = CalendarContract.Calendars.CONTENT_URI.buildUpon().appendQueryParameter("caller_is_syncadapter", "true").build();
        resolver.insert(calendars, of("name", "Work", "account_name", "me", "account_type", "LOCAL"));
        resolver.insert(CalendarContract.Events.CONTENT_URI, of("calendar_id", 1, "title", "Run", "dtstart", 0, "duration", "P3600S", "eventTimezone", "UTC", "rrule", "FREQ=WEEKLY;COUNT=3"));
        show(CalendarContract.Instances.query(resolver, new String[] {"title", "begin"}, day, 100 * day));
        resolver.insert(CallLog.Calls.CONTENT_URI, of("number", "555", "type", CallLog.Calls.OUTGOING_TYPE, "date", 1));
        say(CallLog.Calls.getLastOutgoingCall(this));
        Uri image = resolver.insert(MediaStore.Images.Media.EXTERNAL_CONTENT_URI, of("_display_name", "cat.png", "mime_type", "image/png"));
        resolver.openOutputStream(image).write(new byte[3]);
        show(image, "_data", "_size");
        say(resolver.getType(image));
        Uri planted = resolver.insert(MediaStore.Images.Media.EXTERNAL_CONTENT_URI, of("_data", "/data/data/test.other/secret.db"));
        try { resolver.openInputStream(planted); } catch (FileNotFoundException error) { say(error); }
        resolver.insert(MediaStore.Audio.Media.EXTERNAL_CONTENT_URI, of("title", "Song", "artist", "Band"));
        show(MediaStore.Audio.Artists.EXTERNAL_CONTENT_URI, "artist", "number_of_tracks");
        show(android.provider.Settings.System.getUriFor("screen_brightness"), "value");
    }
}
