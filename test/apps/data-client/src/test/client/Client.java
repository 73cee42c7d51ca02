package test.client;

import android.app.Activity;
import android.net.Uri;
import android.os.Bundle;
import android.util.Log;

/** An app with no permissions, which tries other apps' providers. */
public class Client extends Activity {
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        String[] paths = {"test.data.notes/notes", "test.data.notes/secret", "test.data.recent/suggestions", "test.data.remote/lent",
            "test.data.remote/notes", "com.android.contacts/contacts", "call_log/calls", "com.android.calendar/events", "media/external/images/media"};
        for (String path : paths) {
            try {
                Log.i("Client", path + " " + getContentResolver().query(Uri.parse("content://" + path), null, null, null, null).getCount());
            } catch (SecurityException error) {
                Log.i("Client", path + " refused");
            }
        }
        try {
            getContentResolver().delete(Uri.parse("content://test.data.remote/lent"), null, null);
        } catch (SecurityException error) {
            Log.i("Client", "writing refused");
        }
    }
}
