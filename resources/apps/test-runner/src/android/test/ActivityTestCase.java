package android.test;

import android.app.Activity;

public abstract class ActivityTestCase extends InstrumentationTestCase {
    private Activity activity;

    protected Activity getActivity() {
        return activity;
    }

    protected void setActivity(Activity activity) {
        this.activity = activity;
    }
}
