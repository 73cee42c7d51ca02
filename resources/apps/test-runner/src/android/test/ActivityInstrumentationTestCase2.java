package android.test;

import android.app.Activity;
import android.content.Intent;

/** Starts its activity when a test first asks for it, and finishes it after the test. */
public abstract class ActivityInstrumentationTestCase2<T extends Activity> extends ActivityTestCase {
    private final Class<T> type;
    private Intent intent;
    private boolean isInTouchMode;

    public ActivityInstrumentationTestCase2(Class<T> type) {
        this.type = type;
    }

    public ActivityInstrumentationTestCase2(String packageName, Class<T> type) {
        this(type);
    }

    public void setActivityIntent(Intent intent) {
        this.intent = intent;
    }

    public void setActivityInitialTouchMode(boolean isInTouchMode) {
        this.isInTouchMode = isInTouchMode;
    }

    @Override
    public T getActivity() {
        if (super.getActivity() == null) {
            String target = getInstrumentation().getTargetContext().getPackageName();
            getInstrumentation().setInTouchMode(isInTouchMode);
            setActivity(launchActivityWithIntent(target, type, intent == null ? new Intent(Intent.ACTION_MAIN) : intent));
        }
        return type.cast(super.getActivity());
    }

    /** The main thread cannot wait for an activity, so a test that runs there has it started first. */
    @Override
    protected void runTest() throws Throwable {
        if (getClass().getMethod(getName()).isAnnotationPresent(UiThreadTest.class)) getActivity();
        super.runTest();
    }

    @Override
    protected void tearDown() throws Exception {
        Activity started = super.getActivity();
        setActivity(null);
        if (started != null) started.finish();
        getInstrumentation().waitForIdleSync();
        super.tearDown();
    }
}
