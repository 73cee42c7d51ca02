package dev.dreamlab.heartrate;

import android.content.Context;
import android.graphics.Canvas;
import android.graphics.Paint;
import android.graphics.Path;
import android.os.SystemClock;
import android.util.AttributeSet;
import android.view.View;

/** A heart that beats at the pulse, and is grey and still without one. */
public class HeartView extends View {
    private final Paint paint = new Paint(Paint.ANTI_ALIAS_FLAG);
    /** Around the origin, in a square of 100 units. */
    private final Path heart = new Path();
    private int pulse;
    private long drawnAt;
    private double beats;

    public HeartView(Context context, AttributeSet attributes) {
        super(context, attributes);
        heart.moveTo(0, 42);
        heart.cubicTo(-24, 24, -46, 8, -46, -14);
        heart.cubicTo(-46, -42, -12, -50, 0, -24);
        heart.cubicTo(12, -50, 46, -42, 46, -14);
        heart.cubicTo(46, 8, 24, 24, 0, 42);
    }

    void setPulse(int beatsPerMinute) {
        pulse = beatsPerMinute;
        invalidate();
    }

    @Override
    protected void onDraw(Canvas canvas) {
        long now = SystemClock.uptimeMillis();
        beats += (now - drawnAt) * pulse / 60000.0;
        drawnAt = now;
        double swell = pulse == 0 ? 0 : Math.pow(Math.sin(Math.PI * beats), 8);
        float scale = (float) (getWidth() / 100.0 * (0.86 + 0.14 * swell));
        canvas.translate(getWidth() / 2f, getHeight() / 2f);
        canvas.scale(scale, scale);
        paint.setColor(getResources().getColor(pulse == 0 ? R.color.grid : R.color.pulse));
        canvas.drawPath(heart, paint);
        if (pulse > 0) postInvalidateOnAnimation();
    }
}
