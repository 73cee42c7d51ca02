package test.input;

import android.app.Activity;
import android.util.Log;
import android.view.*;

/** Takes every key and every move of a stick. */
public class Game extends Activity {
    @Override public boolean dispatchKeyEvent(KeyEvent event) {
        Log.i("key", KeyEvent.keyCodeToString(event.getKeyCode()) + " " + event.getAction() + " " + event.getRepeatCount()
            + " " + Integer.toHexString(event.getSource()) + (event.isCanceled() ? " cancelled" : ""));
        return true;
    }

    @Override public boolean onGenericMotionEvent(MotionEvent event) {
        StringBuilder line = new StringBuilder(Integer.toHexString(event.getSource()));
        for (int at = 0; at < event.getHistorySize(); at++) line.append(" was ").append(event.getHistoricalAxisValue(MotionEvent.AXIS_X, at));
        InputDevice device = event.getDevice();
        if (device == null) return true;
        for (InputDevice.MotionRange range : device.getMotionRanges()) {
            float value = event.getAxisValue(range.getAxis());
            if (value != 0) line.append(" " + MotionEvent.axisToString(range.getAxis()) + "=" + value + " from " + range.getMin());
        }
        Log.i("stick", line.toString());
        return true;
    }
}
