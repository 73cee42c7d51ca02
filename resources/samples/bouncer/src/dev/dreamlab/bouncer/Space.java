package dev.dreamlab.bouncer;

import android.animation.TimeAnimator;
import android.content.Context;
import android.view.ViewGroup;
import java.util.Random;

/** The sky and the bodies in it, moved on each frame by a TimeAnimator. */
final class Space extends ViewGroup implements TimeAnimator.TimeListener {
    /** After a stall the bodies carry on from where they were, and do not jump. */
    private static final long LONGEST_STEP_MILLIS = 50;

    private final TimeAnimator animator = new TimeAnimator();
    private final Random random = new Random();
    private final Sky sky;
    private final Body[] bodies;

    Space(Context context) {
        super(context);
        sky = new Sky(context);
        addView(sky);
        bodies = new Body[] {
            new Body(context, R.drawable.violet, 0.21f, 1),
            new Body(context, R.drawable.moon, 0.14f, 1),
            new Body(context, R.drawable.star, 0.11f, 0.9f).spinning(50),
            new Body(context, R.drawable.ringed, 0.44f, 0.75f),
            new Body(context, R.drawable.ocean, 0.25f, 1),
            new Body(context, R.drawable.ember, 0.17f, 1),
            new Body(context, R.drawable.star, 0.08f, 0.9f).spinning(-80),
            new Body(context, R.drawable.mint, 0.15f, 1),
        };
        for (Body body : bodies) addView(body);
        animator.setTimeListener(this);
    }

    void start() {
        animator.start();
    }

    void stop() {
        animator.cancel();
    }

    @Override
    protected void onLayout(boolean changed, int left, int top, int right, int bottom) {
        if (!changed) return;
        int width = right - left;
        int height = bottom - top;
        int shorter = Math.min(width, height);
        int columns = width > height ? 4 : 2;
        int rows = bodies.length / columns;
        sky.layout(0, 0, width, height);
        for (int index = 0; index < bodies.length; index++) {
            Body body = bodies[index];
            body.fit(shorter);
            // Each starts near the middle of a cell of its own, so that none overlap.
            body.x = (index % columns + between(0.4f, 0.6f)) * width / columns;
            body.y = (index / columns + between(0.35f, 0.65f)) * height / rows;
            float heading = between(0, 2 * (float) Math.PI);
            float speed = shorter * between(0.16f, 0.3f);
            body.velocityX = speed * (float) Math.cos(heading);
            body.velocityY = speed * (float) Math.sin(heading);
            body.advance(0, width, height);
        }
    }

    @Override
    public void onTimeUpdate(TimeAnimator animation, long totalMillis, long stepMillis) {
        float seconds = Math.min(stepMillis, LONGEST_STEP_MILLIS) / 1000f;
        for (int index = 0; index < bodies.length; index++) {
            for (int other = index + 1; other < bodies.length; other++) {
                bodies[index].bounceOff(bodies[other]);
            }
            bodies[index].advance(seconds, getWidth(), getHeight());
        }
    }

    private float between(float low, float high) {
        return low + random.nextFloat() * (high - low);
    }
}
