package test.home;

import android.app.Activity;
import android.content.*;
import android.database.Cursor;
import android.net.Uri;
import android.os.*;
import android.provider.ContactsContract.*;
import android.provider.ContactsContract.CommonDataKinds.*;
import android.util.Log;

public class People extends Activity {
    public static class Created extends BroadcastReceiver {
        @Override public void onReceive(Context context, Intent intent) {
            show(context, "created", Contacts.CONTENT_URI, "display_name", null);
        }
    }

    static void show(Context context, String what, Uri uri, String column, String selection) {
        Cursor cursor = context.getContentResolver().query(uri, new String[] {column}, selection, null, column);
        StringBuilder text = new StringBuilder(what + ":");
        while (cursor.moveToNext()) text.append(' ').append(cursor.getString(0));
        cursor.close();
        Log.i("People", text.toString());
    }

    private void add(long person, String kind, String value) {
        ContentValues values = new ContentValues();
        values.put(Data.RAW_CONTACT_ID, person);
        values.put(Data.MIMETYPE, kind);
        values.put(Data.DATA1, value);
        getContentResolver().insert(Data.CONTENT_URI, values);
    }

    private long person(String name) {
        long id = ContentUris.parseId(getContentResolver().insert(RawContacts.CONTENT_URI, new ContentValues()));
        add(id, StructuredName.CONTENT_ITEM_TYPE, name);
        return id;
    }

    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        long ada = person("Ada"), bob = person("Bob");
        person("Cy");
        add(ada, Phone.CONTENT_ITEM_TYPE, "555");
        add(bob, Phone.CONTENT_ITEM_TYPE, "777");
        SystemClock.sleep(20);
        long since = System.currentTimeMillis();
        SystemClock.sleep(20);
        add(ada, Email.CONTENT_ITEM_TYPE, "a@example.org");
        show(this, "contactables", Uri.withAppendedPath(Contactables.CONTENT_FILTER_URI, "ada"), Data.DATA1, null);
        show(this, "updated", Contacts.CONTENT_URI, "display_name", Contacts.CONTACT_LAST_UPDATED_TIMESTAMP + " > " + since);
        getContentResolver().delete(ContentUris.withAppendedId(Contacts.CONTENT_URI, bob), null, null);
        show(this, "deleted", DeletedContacts.CONTENT_URI, DeletedContacts.CONTACT_ID, DeletedContacts.CONTACT_DELETED_TIMESTAMP + " > " + since);
    }
}
