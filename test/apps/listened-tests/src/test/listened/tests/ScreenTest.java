package test.listened.tests;

import android.app.Activity;
import android.app.Instrumentation;
import android.app.UiAutomation;
import android.content.Intent;
import android.os.Looper;
import android.os.SystemClock;
import android.provider.Settings;
import android.test.ActivityInstrumentationTestCase2;
import android.test.TouchUtils;
import android.test.UiThreadTest;
import android.view.KeyEvent;
import android.view.View;
import android.view.ViewGroup;
import android.view.accessibility.AccessibilityEvent;
import android.widget.TextView;

public class ScreenTest extends ActivityInstrumentationTestCase2<Activity> {
    private static final String SECOND = "test.listened.Main$Second";

    @SuppressWarnings("unchecked")
    public ScreenTest() throws Exception {
        super((Class<Activity>) Class.forName("test.listened.Main"));
    }

    private String text(int id) {
        return ((TextView) getActivity().findViewById(id)).getText().toString();
    }

    private View next() {
        return ((ViewGroup) getActivity().findViewById(android.R.id.list)).getChildAt(2);
    }

    public void testKeys() {
        getActivity();
        getInstrumentation().sendStringSync("Hi!");
        sendKeys("2*A DEL");
        assertEquals("Hi!a", text(android.R.id.edit));
    }

    @UiThreadTest
    public void testMainThread() {
        assertSame(Looper.getMainLooper(), Looper.myLooper());
        assertEquals("test.listened.tests", getInstrumentation().getContext().getPackageName());
    }

    public void testMonitor() {
        Instrumentation.ActivityMonitor monitor = getInstrumentation().addMonitor(SECOND, null, false);
        TouchUtils.tapView(this, next());
        Activity second = getInstrumentation().waitForMonitorWithTimeout(monitor, 2000);
        assertEquals(SECOND, second.getClass().getName());
        assertEquals(1, monitor.getHits());
        second.finish();
    }

    public void testBlockingMonitor() {
        Instrumentation.ActivityMonitor monitor =
                getInstrumentation().addMonitor(SECOND, new Instrumentation.ActivityResult(42, null), true);
        TouchUtils.clickView(this, next());
        assertTrue(getInstrumentation().checkMonitorHit(monitor, 1));
        assertNull(monitor.getLastActivity());
        assertEquals("Result 42", text(android.R.id.text1));
    }

    public void testUiAutomation() throws Exception {
        final UiAutomation automation = getInstrumentation().getUiAutomation();
        getActivity();
        automation.executeAndWaitForEvent(new Runnable() {
            public void run() {
                getActivity().startActivity(new Intent(Settings.ACTION_ACCESSIBILITY_SETTINGS));
            }
        }, new UiAutomation.AccessibilityEventFilter() {
            public boolean accept(AccessibilityEvent event) {
                return event.getEventType() == AccessibilityEvent.TYPE_WINDOW_STATE_CHANGED
                        && "com.android.settings".equals(event.getPackageName());
            }
        }, 2000);
        automation.waitForIdle(200, 2000);
        assertEquals(1, automation.getRootInActiveWindow().findAccessibilityNodeInfosByText("None installed").size());
        try {
            sendKeys(KeyEvent.KEYCODE_BACK);
            fail("Instrumentation reached another app");
        } catch (SecurityException expected) {
            automation.injectInputEvent(new KeyEvent(KeyEvent.ACTION_DOWN, KeyEvent.KEYCODE_BACK), true);
            automation.injectInputEvent(new KeyEvent(KeyEvent.ACTION_UP, KeyEvent.KEYCODE_BACK), true);
        }
        SystemClock.sleep(500);
        assertEquals("test.listened", automation.getRootInActiveWindow().getPackageName());
        automation.setRotation(UiAutomation.ROTATION_FREEZE_90);
        SystemClock.sleep(500);
        assertEquals(1280, automation.takeScreenshot().getWidth());
    }
}
