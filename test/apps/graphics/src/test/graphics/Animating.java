package test.graphics;

import android.animation.*;
import android.app.Activity;
import android.os.Bundle;
import android.os.SystemClock;
import android.util.Log;
import android.view.View;
import android.view.animation.*;

/** Runs animators, and logs their values and events. */
public class Animating extends Activity {
    public static class Target {
        private float size = 4;
        private int color;

        public float getSize() { return size; }
        public void setSize(float size) { this.size = size; }
        public void setColor(int color) { this.color = color; }
    }

    private static void log(String name, Object value) {
        Log.i("result", name + "=" + value);
    }

    private static <T extends Animator> T traced(final String tag, final String name, T animator) {
        animator.addListener(new AnimatorListenerAdapter() {
            @Override public void onAnimationStart(Animator a) { Log.i(tag, name + " start"); }
            @Override public void onAnimationRepeat(Animator a) { Log.i(tag, name + " repeat"); }
            @Override public void onAnimationCancel(Animator a) { Log.i(tag, name + " cancel"); }
            @Override public void onAnimationEnd(Animator a) { Log.i(tag, name + " end"); }
        });
        return animator;
    }

    private static ValueAnimator lasting(long millis) {
        return ValueAnimator.ofInt(0, 100).setDuration(millis);
    }

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        values();
        events();
        viewAnimation();
    }

    private void values() {
        Target target = new Target();
        ObjectAnimator grow = ObjectAnimator.ofFloat(target, "size", 12).setDuration(100);
        grow.setInterpolator(null);
        grow.setCurrentPlayTime(25);
        log("fromGetter", target.size);

        View view = new View(this);
        ObjectAnimator keyed = ObjectAnimator.ofPropertyValuesHolder(view,
            PropertyValuesHolder.ofKeyframe("translationX", Keyframe.ofFloat(0, 0), Keyframe.ofFloat(0.25f, 80), Keyframe.ofFloat(1, 20)),
            PropertyValuesHolder.ofFloat(View.ALPHA, 1, 0)).setDuration(100);
        keyed.setInterpolator(new LinearInterpolator());
        keyed.setCurrentPlayTime(50);
        log("keyframes", Math.round(view.getTranslationX()) + " " + view.getAlpha());
        log("argb", Integer.toHexString((Integer) new ArgbEvaluator().evaluate(0.5f, 0xff000000, 0xffffffff)));

        final Target inflated = new Target();
        Animator set = AnimatorInflater.loadAnimator(this, R.animator.grow);
        set.setTarget(inflated);
        set.addListener(new AnimatorListenerAdapter() {
            @Override public void onAnimationEnd(Animator a) { log("inflated", inflated.size + " " + Integer.toHexString(inflated.color)); }
        });
        set.start();
    }

    private void events() {
        final ValueAnimator twice = traced("repeating", "a", lasting(100));
        twice.setRepeatCount(1);
        twice.setRepeatMode(ValueAnimator.REVERSE);
        twice.setStartDelay(50);
        twice.addListener(new AnimatorListenerAdapter() {
            private long started;
            @Override public void onAnimationStart(Animator a) { started = SystemClock.uptimeMillis(); }
            @Override public void onAnimationEnd(Animator a) {
                log("reversedTo", twice.getAnimatedValue());
                log("took", SystemClock.uptimeMillis() - started);
            }
        });
        twice.start();
        log("delayed", twice.isStarted() + " " + twice.isRunning());

        AnimatorSet ordered = traced("ordered", "set", new AnimatorSet());
        Animator second = traced("ordered", "b", lasting(40));
        ordered.play(second).with(traced("ordered", "c", lasting(90))).after(traced("ordered", "a", lasting(40)));
        ordered.start();

        AnimatorSet cancelled = traced("cancelled", "set", new AnimatorSet());
        cancelled.playSequentially(traced("cancelled", "a", lasting(40)), traced("cancelled", "b", lasting(40)));
        cancelled.start();
        cancelled.cancel();

        TimeAnimator ticker = new TimeAnimator();
        ticker.setTimeListener(new TimeAnimator.TimeListener() {
            private int frames;
            @Override public void onTimeUpdate(TimeAnimator animator, long total, long delta) {
                if (total < 495) {
                    frames++;
                    return;
                }
                log("framesInHalfASecond", frames);
                animator.cancel();
            }
        });
        ticker.start();
    }

    private void viewAnimation() {
        Animation slide = AnimationUtils.loadAnimation(this, R.anim.slide);
        slide.initialize(10, 20, 400, 800);
        slide.start();
        Transformation out = new Transformation();
        slide.getTransformation(1000, out);
        slide.getTransformation(1075, out);
        log("slide", out.getAlpha() + " " + out.getMatrix().toShortString() + " " + slide.hasEnded());
        slide.getTransformation(1150, out);
        log("slideEnded", slide.hasEnded());
    }
}
