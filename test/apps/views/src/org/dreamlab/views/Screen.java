package org.dreamlab.views;

import android.app.Activity;
import android.util.Log;
import android.view.View;

public class Screen extends Activity {
    static void log(String message) {
        Log.i("views", message);
    }

    public void clicked(View view) {
        log("click " + getResources().getResourceEntryName(view.getId()));
    }
}
