package dev.dreamlab.bouncer;

import android.app.Activity;
import android.os.Bundle;

/** Shows the dream from the launcher. */
public class PreviewActivity extends Activity {
    private Space space;

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        space = new Space(this);
        setContentView(space);
    }

    @Override
    protected void onResume() {
        super.onResume();
        space.start();
    }

    @Override
    protected void onPause() {
        space.stop();
        super.onPause();
    }
}
