package org.dreamlab.views;

import android.os.Bundle;
import android.view.GestureDetector;
import android.view.MotionEvent;
import android.view.View;

public class Touch extends Screen {
    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.touch);
        View.OnTouchListener witness = new View.OnTouchListener() {
            public boolean onTouch(View view, MotionEvent event) {
                log("child " + event.getAction() + " at " + (int) event.getX() + "," + (int) event.getY());
                return false;
            }
        };
        findViewById(R.id.target).setOnTouchListener(witness);
        findViewById(R.id.moved).setOnTouchListener(witness);
        findViewById(R.id.target).setOnLongClickListener(new View.OnLongClickListener() {
            public boolean onLongClick(View view) {
                log("long click");
                return true;
            }
        });

        final GestureDetector detector = new GestureDetector(this, new GestureDetector.SimpleOnGestureListener() {
            @Override
            public boolean onSingleTapConfirmed(MotionEvent event) {
                log("single tap");
                return true;
            }

            @Override
            public boolean onDoubleTap(MotionEvent event) {
                log("double tap");
                return true;
            }

            @Override
            public boolean onFling(MotionEvent down, MotionEvent up, float x, float y) {
                log("fling " + Math.round(x / 500) * 500 + "," + Math.round(y));
                return true;
            }
        });
        findViewById(R.id.gestures).setOnTouchListener(new View.OnTouchListener() {
            public boolean onTouch(View view, MotionEvent event) {
                detector.onTouchEvent(event);
                return true;
            }
        });
    }
}
