package android.test;

import android.app.Activity;
import android.app.Instrumentation;
import android.content.Intent;
import android.os.Bundle;
import android.view.KeyEvent;
import java.lang.reflect.Method;
import junit.framework.TestCase;

public class InstrumentationTestCase extends TestCase {
    private Instrumentation instrumentation;

    public void injectInstrumentation(Instrumentation instrumentation) {
        this.instrumentation = instrumentation;
    }

    public Instrumentation getInstrumentation() {
        return instrumentation;
    }

    public final <T extends Activity> T launchActivity(String packageName, Class<T> type, Bundle extras) {
        Intent intent = new Intent(Intent.ACTION_MAIN);
        if (extras != null) intent.putExtras(extras);
        return launchActivityWithIntent(packageName, type, intent);
    }

    public final <T extends Activity> T launchActivityWithIntent(String packageName, Class<T> type, Intent intent) {
        intent.setClassName(packageName, type.getName()).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
        return type.cast(instrumentation.startActivitySync(intent));
    }

    public void runTestOnUiThread(Runnable task) throws Throwable {
        onMainThread(task);
    }

    public void sendKeys(int... keyCodes) {
        for (int keyCode : keyCodes) instrumentation.sendKeyDownUpSync(keyCode);
        instrumentation.waitForIdleSync();
    }

    /** Takes pairs of a count and a key code. */
    public void sendRepeatedKeys(int... pairs) {
        if (pairs.length % 2 != 0) throw new IllegalArgumentException("A count has no key code");
        for (int at = 0; at < pairs.length; at += 2)
            for (int left = pairs[at]; left > 0; left--) sendKeys(pairs[at + 1]);
    }

    /** Takes names such as "A 2*DPAD_DOWN ENTER". */
    public void sendKeys(String names) {
        for (String item : names.trim().split(" +")) {
            int star = item.indexOf('*');
            int keyCode = KeyEvent.keyCodeFromString("KEYCODE_" + item.substring(star + 1));
            sendRepeatedKeys(star < 0 ? 1 : Integer.parseInt(item.substring(0, star)), keyCode);
        }
    }

    @Override
    protected void runTest() throws Throwable {
        Method method = getClass().getMethod(getName());
        FlakyTest flaky = method.getAnnotation(FlakyTest.class);
        for (int tries = flaky == null ? 1 : flaky.tolerance(); ; tries--) {
            try {
                if (method.isAnnotationPresent(UiThreadTest.class)) onMainThread(null);
                else super.runTest();
                return;
            } catch (Throwable thrown) {
                if (tries <= 1) throw thrown;
            }
        }
    }

    /** Runs the task, or with none the test, and throws here what it throws there. */
    private void onMainThread(final Runnable task) throws Throwable {
        final Throwable[] thrown = {null};
        instrumentation.runOnMainSync(new Runnable() {
            public void run() {
                try {
                    if (task == null) InstrumentationTestCase.super.runTest();
                    else task.run();
                } catch (Throwable problem) {
                    thrown[0] = problem;
                }
            }
        });
        if (thrown[0] != null) throw thrown[0];
    }
}
