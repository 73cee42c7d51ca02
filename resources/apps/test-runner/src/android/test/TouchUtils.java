package android.test;

import android.app.Instrumentation;
import android.os.SystemClock;
import android.view.MotionEvent;
import android.view.View;
import android.view.ViewConfiguration;

public class TouchUtils {
    public static void tapView(InstrumentationTestCase test, View view) {
        press(test, view, 0);
    }

    public static void clickView(InstrumentationTestCase test, View view) {
        press(test, view, 0);
        SystemClock.sleep(ViewConfiguration.getDoubleTapTimeout());
    }

    public static void longClickView(InstrumentationTestCase test, View view) {
        press(test, view, ViewConfiguration.getLongPressTimeout() * 3 / 2);
    }

    public static void drag(InstrumentationTestCase test, float fromX, float toX, float fromY, float toY, int steps) {
        long downTime = SystemClock.uptimeMillis();
        send(test, downTime, MotionEvent.ACTION_DOWN, fromX, fromY);
        for (int step = 1; step <= steps; step++) {
            float done = (float) step / steps;
            SystemClock.sleep(16);
            send(test, downTime, MotionEvent.ACTION_MOVE, fromX + (toX - fromX) * done, fromY + (toY - fromY) * done);
        }
        send(test, downTime, MotionEvent.ACTION_UP, toX, toY);
    }

    private static void press(InstrumentationTestCase test, View view, long millis) {
        int[] corner = new int[2];
        view.getLocationOnScreen(corner);
        float x = corner[0] + view.getWidth() / 2f;
        float y = corner[1] + view.getHeight() / 2f;
        long downTime = SystemClock.uptimeMillis();
        send(test, downTime, MotionEvent.ACTION_DOWN, x, y);
        SystemClock.sleep(millis);
        send(test, downTime, MotionEvent.ACTION_UP, x, y);
    }

    private static void send(InstrumentationTestCase test, long downTime, int action, float x, float y) {
        Instrumentation instrumentation = test.getInstrumentation();
        instrumentation.sendPointerSync(MotionEvent.obtain(downTime, SystemClock.uptimeMillis(), action, x, y, 0));
        instrumentation.waitForIdleSync();
    }
}
