package dev.dreamlab.fireflies;

import android.animation.TimeAnimator;
import android.content.Context;
import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Paint;
import android.graphics.RadialGradient;
import android.graphics.RectF;
import android.graphics.Shader;
import android.view.MotionEvent;
import android.view.View;
import java.util.Random;

/** Moves the fireflies, and draws each as one small bitmap. */
final class Swarm extends View implements TimeAnimator.TimeListener {
    private static final int COUNT = 40;
    private static final int SPRITE = 64;
    private static final long LONGEST_STEP_MILLIS = 50;

    private final TimeAnimator animator = new TimeAnimator();
    private final Paint paint = new Paint(Paint.FILTER_BITMAP_FLAG);
    private final RectF place = new RectF();
    private final Bitmap glow = paintGlow();
    private Firefly[] fireflies = {};
    private float unit = 1;
    private boolean touched;
    private float fingerX;
    private float fingerY;

    Swarm(Context context) {
        super(context);
        animator.setTimeListener(this);
    }

    void start() {
        animator.start();
    }

    void stop() {
        animator.cancel();
    }

    @Override
    protected void onSizeChanged(int width, int height, int oldWidth, int oldHeight) {
        Random random = new Random();
        unit = Math.max(1, Math.min(width, height));
        fireflies = new Firefly[COUNT];
        for (int index = 0; index < COUNT; index++) {
            fireflies[index] = new Firefly(random, width / unit, height / unit);
        }
    }

    @Override
    public boolean onTouchEvent(MotionEvent event) {
        int action = event.getActionMasked();
        touched = action != MotionEvent.ACTION_UP && action != MotionEvent.ACTION_CANCEL;
        fingerX = event.getX() / unit;
        fingerY = event.getY() / unit;
        return true;
    }

    @Override
    public void onTimeUpdate(TimeAnimator animation, long totalMillis, long stepMillis) {
        float seconds = Math.min(stepMillis, LONGEST_STEP_MILLIS) / 1000f;
        for (Firefly firefly : fireflies) {
            if (touched) firefly.circle(seconds, fingerX, fingerY);
            else firefly.wander(seconds, getWidth() / unit, getHeight() / unit);
        }
        invalidate();
    }

    @Override
    protected void onDraw(Canvas canvas) {
        for (Firefly firefly : fireflies) {
            float x = firefly.x * unit;
            float y = firefly.y * unit;
            float reach = firefly.size * unit;
            place.set(x - reach, y - reach, x + reach, y + reach);
            paint.setAlpha((int) (255 * firefly.glow()));
            canvas.drawBitmap(glow, null, place, paint);
        }
    }

    private static Bitmap paintGlow() {
        Bitmap bitmap = Bitmap.createBitmap(SPRITE, SPRITE, Bitmap.Config.ARGB_8888);
        float middle = SPRITE / 2f;
        Paint paint = new Paint();
        paint.setShader(new RadialGradient(middle, middle, middle,
                new int[] {0xffffffe0, 0xfff4ff9a, 0x70c8f050, 0x20a0e040, 0x00a0e040},
                new float[] {0, 0.11f, 0.24f, 0.55f, 1}, Shader.TileMode.CLAMP));
        new Canvas(bitmap).drawRect(0, 0, SPRITE, SPRITE, paint);
        return bitmap;
    }
}
