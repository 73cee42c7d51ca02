package test.listeners;

import android.accessibilityservice.AccessibilityService;
import android.os.Bundle;
import android.util.Log;
import android.view.KeyEvent;
import android.view.accessibility.AccessibilityEvent;
import android.view.accessibility.AccessibilityNodeInfo;

/** F1 to F4 are its commands. */
public class Reader extends AccessibilityService {
    private static AccessibilityNodeInfo kept;

    protected void onServiceConnected() {
        Log.i("Reader", "capabilities " + getServiceInfo().getCapabilities());
    }

    public void onAccessibilityEvent(AccessibilityEvent event) {
        String detail = event.getEventType() == AccessibilityEvent.TYPE_VIEW_CLICKED
                ? " from " + event.getSource().getText() : "";
        Log.i("Reader", AccessibilityEvent.eventTypeToString(event.getEventType()) + " "
                + event.getClassName() + " " + event.getText() + detail);
    }

    public void onInterrupt() {}

    public void onDestroy() {
        Log.i("Reader", "kept node works " + kept.refresh());
    }

    protected boolean onKeyEvent(KeyEvent event) {
        int command = event.getKeyCode() - KeyEvent.KEYCODE_F1 + 1;
        if (command < 1 || command > 4) return false;
        if (event.getAction() != KeyEvent.ACTION_UP) return true;
        AccessibilityNodeInfo root = kept = getRootInActiveWindow();
        if (command == 1) Log.i("Tree", describe(root));
        if (command == 2) edit(root.findAccessibilityNodeInfosByViewId("android:id/edit").get(0));
        if (command == 3) root.findAccessibilityNodeInfosByText("next").get(0).performAction(AccessibilityNodeInfo.ACTION_CLICK);
        if (command == 4) performGlobalAction(GLOBAL_ACTION_BACK);
        return true;
    }

    private String describe(AccessibilityNodeInfo node) {
        String text = node.getText() == null ? "" : node.getText() + ";";
        for (int index = 0; index < node.getChildCount(); index++) text += describe(node.getChild(index));
        return text;
    }

    /** Moves the first word to the end. */
    private void edit(AccessibilityNodeInfo field) {
        select(field, 0);
        Bundle word = new Bundle();
        word.putInt(AccessibilityNodeInfo.ACTION_ARGUMENT_MOVEMENT_GRANULARITY_INT, AccessibilityNodeInfo.MOVEMENT_GRANULARITY_WORD);
        word.putBoolean(AccessibilityNodeInfo.ACTION_ARGUMENT_EXTEND_SELECTION_BOOLEAN, true);
        field.performAction(AccessibilityNodeInfo.ACTION_NEXT_AT_MOVEMENT_GRANULARITY, word);
        field.performAction(AccessibilityNodeInfo.ACTION_CUT);
        field.refresh();
        select(field, field.getText().length());
        field.performAction(AccessibilityNodeInfo.ACTION_PASTE);
    }

    private void select(AccessibilityNodeInfo field, int at) {
        Bundle range = new Bundle();
        range.putInt(AccessibilityNodeInfo.ACTION_ARGUMENT_SELECTION_START_INT, at);
        range.putInt(AccessibilityNodeInfo.ACTION_ARGUMENT_SELECTION_END_INT, at);
        field.performAction(AccessibilityNodeInfo.ACTION_SET_SELECTION, range);
    }
}
