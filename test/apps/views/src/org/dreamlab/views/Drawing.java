package org.dreamlab.views;

import android.animation.LayoutTransition;
import android.graphics.Canvas;
import android.graphics.Color;
import android.os.Bundle;
import android.view.KeyEvent;
import android.view.View;
import android.view.animation.Animation;
import android.view.animation.TranslateAnimation;
import android.widget.LinearLayout;

/** Two squares that log when they are drawn. Each digit key does one thing to the first. */
public class Drawing extends Screen {
    private LinearLayout row;
    private View red;

    private View square(final String name, final int color) {
        View view = new View(this) {
            @Override
            protected void onDraw(Canvas canvas) {
                log("draw " + name);
                canvas.drawColor(color);
            }
        };
        row.addView(view, 100, 100);
        return view;
    }

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        row = new LinearLayout(this);
        row.setBackgroundColor(Color.WHITE);
        red = square("red", Color.RED);
        square("blue", Color.BLUE);
        setContentView(row);
    }

    @Override
    public boolean onKeyDown(int code, KeyEvent event) {
        switch (code) {
            case KeyEvent.KEYCODE_1:
                red.invalidate();
                break;
            case KeyEvent.KEYCODE_2:
                red.animate().translationY(300).setDuration(200);
                break;
            case KeyEvent.KEYCODE_3:
                Animation slide = new TranslateAnimation(0, 0, 0, 200);
                slide.setDuration(200);
                slide.setFillAfter(true);
                red.startAnimation(slide);
                break;
            case KeyEvent.KEYCODE_5:
                final View added = square("green", Color.GREEN);
                row.post(new Runnable() {
                    public void run() {
                        log("added at " + added.getLeft());
                    }
                });
                break;
            case KeyEvent.KEYCODE_6:
                row.setLayoutTransition(new LayoutTransition());
                row.getLayoutTransition().setDuration(1000);
                row.removeView(red);
                break;
            case KeyEvent.KEYCODE_4:
                new Thread() {
                    @Override
                    public void run() {
                        try {
                            red.invalidate();
                        } catch (RuntimeException error) {
                            log(error.getMessage());
                        }
                    }
                }.start();
                break;
        }
        return true;
    }
}
