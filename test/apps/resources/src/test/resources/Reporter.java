package test.resources;

import android.app.Activity;
import android.util.Log;

/** Logs each result as "name=value value …", for the tests to read. */
abstract class Reporter extends Activity {
    static void report(String name, Object... values) {
        StringBuilder line = new StringBuilder(name).append('=');
        for (int index = 0; index < values.length; index++) {
            line.append(index == 0 ? "" : " ").append(values[index]);
        }
        Log.i("result", line.toString());
    }

    static String hex(int color) {
        return Integer.toHexString(color);
    }
}
