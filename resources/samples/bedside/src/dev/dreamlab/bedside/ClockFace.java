package dev.dreamlab.bedside;

import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.Paint;
import android.graphics.Path;
import android.graphics.RectF;
import android.graphics.Typeface;
import android.os.BatteryManager;
import android.util.AttributeSet;
import android.view.View;
import java.text.SimpleDateFormat;
import java.util.Date;
import java.util.Locale;

/** The time in a ring of seconds, under tonight's moon. It draws once a second. */
public class ClockFace extends View {
    /** Everything is drawn for a ring of this radius, and scaled to fit. */
    private static final float RADIUS = 100;
    private static final double NEW_MOON_MILLIS = 947182440000d;
    private static final double LUNAR_MONTH_MILLIS = 29.530588 * 86400000;

    private final Paint paint = new Paint(Paint.ANTI_ALIAS_FLAG);
    private final Typeface light = Typeface.create("sans-serif-light", Typeface.NORMAL);
    private final SimpleDateFormat dayFormat = new SimpleDateFormat("EEEE d MMMM", Locale.getDefault());
    private final Runnable tick = new Runnable() {
        @Override
        public void run() {
            invalidate();
            postDelayed(this, 1000 - System.currentTimeMillis() % 1000);
        }
    };
    private SimpleDateFormat timeFormat;
    private int color;

    public ClockFace(Context context, AttributeSet attributes) {
        super(context, attributes);
        setBackgroundColor(Color.BLACK);
        paint.setTextAlign(Paint.Align.CENTER);
        paint.setStrokeCap(Paint.Cap.ROUND);
        show(new Choices(context));
    }

    void show(Choices choices) {
        color = choices.color();
        timeFormat = new SimpleDateFormat(choices.fullDay ? "HH:mm" : "h:mm", Locale.getDefault());
        invalidate();
    }

    @Override
    protected void onAttachedToWindow() {
        super.onAttachedToWindow();
        tick.run();
    }

    @Override
    protected void onDetachedFromWindow() {
        removeCallbacks(tick);
        super.onDetachedFromWindow();
    }

    @Override
    protected void onDraw(Canvas canvas) {
        Date now = new Date();
        float radius = 0.42f * Math.min(getWidth(), getHeight());
        // It moves a little each minute, so that nothing burns in.
        long minute = now.getTime() / 60000;
        float x = getWidth() / 2f + (float) Math.sin(minute * 0.11) * (getWidth() / 2f - radius) * 0.4f;
        float y = getHeight() / 2f + (float) Math.sin(minute * 0.07) * (getHeight() / 2f - radius) * 0.4f;
        canvas.translate(x, y);
        canvas.scale(radius / RADIUS, radius / RADIUS);
        drawSeconds(canvas, (int) (now.getTime() / 1000 % 60));
        drawMoon(canvas, now.getTime());
        drawText(canvas, timeFormat.format(now), 19, 58, 255);
        drawText(canvas, dayFormat.format(now), 41, 11, 220);
        drawText(canvas, batteryText(), 60, 8.5f, 170);
    }

    private void drawSeconds(Canvas canvas, int second) {
        paint.setStrokeWidth(1.5f);
        for (int mark = 0; mark < 60; mark++) {
            int age = (second - mark + 60) % 60;
            float inner = RADIUS - (age == 0 ? 11 : mark % 5 == 0 ? 7 : 3.5f);
            float sine = (float) Math.sin(mark * Math.PI / 30);
            float cosine = (float) Math.cos(mark * Math.PI / 30);
            ink(Math.max(60, 255 - age * 8));
            canvas.drawLine(inner * sine, -inner * cosine, RADIUS * sine, -RADIUS * cosine, paint);
        }
    }

    private void drawMoon(Canvas canvas, long millis) {
        double phase = (millis - NEW_MOON_MILLIS) / LUNAR_MONTH_MILLIS % 1;
        float size = 11;
        float shadowEdge = size * (float) Math.cos(2 * Math.PI * phase);
        Path lit = new Path();
        lit.arcTo(new RectF(-size, -size, size, size), -90, 180);
        float width = Math.max(0.01f, Math.abs(shadowEdge));
        lit.arcTo(new RectF(-width, -size, width, size), 90, shadowEdge > 0 ? -180 : 180);
        canvas.save();
        canvas.translate(0, -54);
        if (phase > 0.5) canvas.scale(-1, 1);
        ink(45);
        canvas.drawCircle(0, 0, size, paint);
        ink(230);
        canvas.drawPath(lit, paint);
        canvas.restore();
    }

    private void drawText(Canvas canvas, String text, float baseline, float size, int alpha) {
        ink(alpha);
        paint.setTypeface(size > 20 ? light : Typeface.DEFAULT);
        paint.setTextSize(size);
        canvas.drawText(text, 0, baseline, paint);
    }

    private void ink(int alpha) {
        paint.setColor(color);
        paint.setAlpha(alpha);
    }

    private String batteryText() {
        Intent battery = getContext().registerReceiver(null, new IntentFilter(Intent.ACTION_BATTERY_CHANGED));
        if (battery == null) return "";
        int percent = 100 * battery.getIntExtra(BatteryManager.EXTRA_LEVEL, 0)
                / battery.getIntExtra(BatteryManager.EXTRA_SCALE, 100);
        boolean charging = battery.getIntExtra(BatteryManager.EXTRA_STATUS, 0)
                == BatteryManager.BATTERY_STATUS_CHARGING;
        return getContext().getString(charging ? R.string.charging : R.string.on_battery, percent);
    }
}
