package org.dreamlab.views;

import android.content.Context;
import android.util.AttributeSet;
import android.view.MotionEvent;
import android.widget.FrameLayout;

/** Takes a gesture from its child once the finger is right of 120. */
public class Thief extends FrameLayout {
    public Thief(Context context, AttributeSet attrs) {
        super(context, attrs);
    }

    @Override
    public boolean onInterceptTouchEvent(MotionEvent event) {
        return event.getX() > 120;
    }

    @Override
    public boolean onTouchEvent(MotionEvent event) {
        Screen.log("thief " + event.getAction());
        return true;
    }
}
