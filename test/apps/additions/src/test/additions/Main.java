package test.additions;

import android.animation.RectEvaluator;
import android.animation.ValueAnimator;
import android.app.Activity;
import android.content.Intent;
import android.graphics.Rect;
import android.graphics.drawable.ColorDrawable;
import android.graphics.drawable.Drawable;
import android.os.Bundle;
import android.util.Log;
import android.view.KeyEvent;
import android.view.View;
import android.view.ViewGroup;
import android.view.ViewTreeObserver;

/** Overlays, optical bounds, mipmaps, animators and listeners. Digit keys move things on. */
public class Main extends Activity {
    static void say(String name, Object value) {
        Log.i("additions", name + "=" + value);
    }

    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.main);
        View host = findViewById(R.id.host);
        host.getViewTreeObserver().addOnWindowAttachListener(new ViewTreeObserver.OnWindowAttachListener() {
            public void onWindowAttached() { Log.i("window", "attached"); }
            public void onWindowDetached() { Log.i("window", "detached"); }
        });
        host.getViewTreeObserver().addOnWindowFocusChangeListener(new ViewTreeObserver.OnWindowFocusChangeListener() {
            public void onWindowFocusChanged(boolean has) { Log.i("window", "focus " + has); }
        });
        host.addOnAttachStateChangeListener(new View.OnAttachStateChangeListener() {
            public void onViewAttachedToWindow(View view) { Log.i("view", "attached"); }
            public void onViewDetachedFromWindow(View view) { Log.i("view", "detached"); }
        });
        findViewById(R.id.field).requestFocus();
        Values.report(this);
    }

    @Override public boolean dispatchKeyEvent(KeyEvent event) {
        int digit = event.getKeyCode() - KeyEvent.KEYCODE_0;
        if (digit < 0 || digit > 9) return super.dispatchKeyEvent(event);
        if (event.getAction() == KeyEvent.ACTION_UP) perform(digit);
        return true;
    }

    private void perform(int digit) {
        ViewGroup root = (ViewGroup) findViewById(R.id.root);
        View host = findViewById(R.id.host);
        if (digit == 1) {
            Drawable badge = new ColorDrawable(0xffff0000);
            host.getOverlay().add(badge);
            animateBounds(badge);
            View slider = findViewById(R.id.slider);
            slider.setOnClickListener(new View.OnClickListener() {
                public void onClick(View view) { say("clicked", true); }
            });
            root.getOverlay().add(slider);
            slider.animate().translationX(500);
            View mover = findViewById(R.id.mover);
            mover.setLayerType(View.LAYER_TYPE_HARDWARE, null);
            mover.buildLayer();
            mover.animate().x(300).alpha(0.5f).setDuration(200);
        } else if (digit == 2) {
            host.getOverlay().clear();
            root.getOverlay().clear();
            ((ViewGroup) findViewById(R.id.optical)).setLayoutMode(ViewGroup.LAYOUT_MODE_CLIP_BOUNDS);
        } else if (digit == 3) {
            startActivity(new Intent(this, Turning.class));
            overridePendingTransition(R.anim.unseen, 0);
        }
    }

    private void animateBounds(final Drawable badge) {
        ValueAnimator growth = ValueAnimator.ofObject(new RectEvaluator(), new Rect(), new Rect(50, 50, 150, 100));
        growth.addUpdateListener(new ValueAnimator.AnimatorUpdateListener() {
            public void onAnimationUpdate(ValueAnimator animator) {
                badge.setBounds((Rect) animator.getAnimatedValue());
                badge.invalidateSelf();
                Log.i("fraction", "" + animator.getAnimatedFraction());
            }
        });
        growth.start();
    }
}
