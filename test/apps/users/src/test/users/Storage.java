package test.users;

import static test.users.Checks.*;

import android.app.Activity;
import android.content.*;
import android.database.sqlite.SQLiteDatabase;
import android.location.LocationManager;
import android.net.Uri;
import android.os.*;
import android.provider.*;
import java.io.*;
import java.util.*;
import java.util.concurrent.Callable;

public class Storage {
    private static final String OWNERS = "/data/data/test.users/";

    private static void write(File file) throws IOException {
        Writer writer = new FileWriter(file);
        writer.write("secret");
        writer.close();
    }

    private static void read(String name, final String path) {
        attempt(name, new Callable<Object>() {
            public Object call() throws Exception { return new BufferedReader(new FileReader(path)).readLine(); }
        });
    }

    public static void fill(Activity app) throws Exception {
        write(new File(app.getFilesDir(), "note"));
        write(new File(Environment.getExternalStorageDirectory(), "note"));
        Diary.open(app).execSQL("INSERT INTO days VALUES ('secret')");
        ContentValues contact = new ContentValues();
        contact.put(ContactsContract.RawContacts.ACCOUNT_NAME, "ann");
        contact.put(ContactsContract.RawContacts.ACCOUNT_TYPE, "test.personal");
        app.getContentResolver().insert(ContactsContract.RawContacts.CONTENT_URI, contact);
        Settings.System.putString(app.getContentResolver(), "colour", "red");
        app.getApplicationContext().registerReceiver(new Restrictions(), new IntentFilter(Intent.ACTION_USER_BACKGROUND));
    }

    public static void probe(final Activity app) throws Exception {
        final ContentResolver resolver = app.getContentResolver();
        say("uid", android.os.Process.myUid());
        say("files", app.getFilesDir());
        read("own", app.getFilesDir() + "/note");
        read("path", OWNERS + "files/note");
        read("link", "/data/user/0/test.users/files/note");
        read("dots", app.getFilesDir() + "/../../../../../data/data/test.users/files/note");
        read("sdcard", "/sdcard/note");
        read("shared", "/storage/emulated/0/note");
        read("obb", app.getObbDir() + "/../../../note");
        attempt("sqlite", new Callable<Object>() {
            public Object call() {
                return SQLiteDatabase.openDatabase(OWNERS + "databases/diary.db", null, SQLiteDatabase.OPEN_READONLY).rawQuery("SELECT * FROM days", null).getCount();
            }
        });
        attempt("attach", new Callable<Object>() {
            public Object call() {
                SQLiteDatabase database = SQLiteDatabase.create(null);
                database.execSQL("ATTACH '" + OWNERS + "databases/diary.db' AS owner");
                return database.rawQuery("SELECT * FROM owner.days", null).getCount();
            }
        });
        attempt("fileUri", new Callable<Object>() {
            public Object call() throws Exception { return (char) resolver.openInputStream(Uri.parse("file://" + OWNERS + "files/note")).read(); }
        });
        say("provider", resolver.query(Uri.parse("content://test.users.diary"), null, null, null, null).getCount());
        say("contacts", resolver.query(ContactsContract.RawContacts.CONTENT_URI, null, null, null, null).getCount());
        say("setting", Settings.System.getString(resolver, "colour"));
    }

    public static void limits(final Activity app) {
        final UserManager users = (UserManager) app.getSystemService(Context.USER_SERVICE);
        Bundle values = users.getApplicationRestrictions(app.getPackageName());
        say("serial", users.getSerialNumberForUser(android.os.Process.myUserHandle()));
        say("user", new TreeSet<String>(users.getUserRestrictions().keySet()));
        say("location", Settings.Secure.getString(app.getContentResolver(), Settings.Secure.LOCATION_PROVIDERS_ALLOWED).contains(LocationManager.GPS_PROVIDER));
        say("app", values.get("buy") + " " + values.get("age") + " " + Arrays.toString(values.getStringArray("shelves")) + " " + values.get("hours"));
        attempt("others", new Callable<Object>() {
            public Object call() { return users.getApplicationRestrictions("test.other"); }
        });
    }

    public static void browse(final Activity app) {
        final Intent intent = new Intent(Intent.ACTION_VIEW, Uri.parse("test://other"));
        say("resolved", intent.resolveActivity(app.getPackageManager()));
        attempt("started", new Callable<Object>() {
            public Object call() { app.startActivity(intent); return true; }
        });
    }

    public static void declared(Activity app) {
        RestrictionsManager manager = (RestrictionsManager) app.getSystemService(Context.RESTRICTIONS_SERVICE);
        List<RestrictionEntry> entries = manager.getManifestRestrictions(app.getPackageName());
        say("declared", entries.get(0).getTitle() + " " + entries.get(0).getSelectedState() + " " + entries.get(1).getIntValue());
        say("values", manager.getApplicationRestrictions().get("age"));
    }

    public static void wantOwnScreen(Activity app) throws IOException {
        write(new File(app.getFilesDir(), "custom"));
    }
}
