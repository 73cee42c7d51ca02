package test.listeners;

import android.accessibilityservice.AccessibilityService;
import android.util.Log;
import android.view.KeyEvent;
import android.view.accessibility.AccessibilityEvent;

/** Asks for keys and reads nodes, but declares neither capability. */
public class Blind extends AccessibilityService {
    public void onAccessibilityEvent(AccessibilityEvent event) {
        Log.i("Blind", event.getText() + " " + event.getSource() + " " + getRootInActiveWindow());
    }

    protected boolean onKeyEvent(KeyEvent event) {
        Log.i("Blind", "key");
        return true;
    }

    public void onInterrupt() {}
}
