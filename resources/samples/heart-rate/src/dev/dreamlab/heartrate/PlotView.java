package dev.dreamlab.heartrate;

import android.content.Context;
import android.graphics.Canvas;
import android.graphics.LinearGradient;
import android.graphics.Paint;
import android.graphics.Path;
import android.graphics.Shader;
import android.util.AttributeSet;
import android.view.View;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The latest readings as a curve, with the newest at the right. */
public class PlotView extends View {
    private static final int CAPACITY = 60;
    private static final int GRID_LINES = 5;

    private final List<Integer> readings = new ArrayList<>();
    private final float dp = getResources().getDisplayMetrics().density;
    private final Paint line = paint(R.color.pulse);
    private final Paint dot = paint(R.color.ink);
    private final Paint area = paint(R.color.pulse);
    private final Paint grid = paint(R.color.grid);
    private final Paint labels = paint(R.color.faint);
    private final Path curve = new Path();
    /** The reading at the lowest grid line, and the step from one line to the next. */
    private int floor = 50;
    private int step = 10;

    public PlotView(Context context, AttributeSet attributes) {
        super(context, attributes);
        line.setStyle(Paint.Style.STROKE);
        line.setStrokeWidth(2.5f * dp);
        line.setStrokeJoin(Paint.Join.ROUND);
        grid.setStrokeWidth(dp);
        labels.setTextSize(11 * dp);
    }

    private Paint paint(int color) {
        Paint paint = new Paint(Paint.ANTI_ALIAS_FLAG);
        paint.setColor(getResources().getColor(color));
        return paint;
    }

    void add(int reading) {
        if (readings.size() == CAPACITY) readings.remove(0);
        readings.add(reading);
        floor = Math.max(0, (Collections.min(readings) - 5) / 10 * 10);
        step = ((Collections.max(readings) - floor) / (10 * (GRID_LINES - 1)) + 1) * 10;
        invalidate();
    }

    @Override
    protected void onSizeChanged(int width, int height, int oldWidth, int oldHeight) {
        int color = line.getColor() & 0xffffff;
        area.setShader(new LinearGradient(0, 0, 0, height, 0x90000000 | color, color, Shader.TileMode.CLAMP));
    }

    private float heightOf(int reading) {
        float room = getHeight() - getPaddingTop() - getPaddingBottom();
        return getHeight() - getPaddingBottom() - room * (reading - floor) / (step * (GRID_LINES - 1));
    }

    @Override
    protected void onDraw(Canvas canvas) {
        float left = getPaddingLeft() + 26 * dp;
        float right = getWidth() - getPaddingRight();
        for (int index = 0; index < GRID_LINES; index++) {
            int reading = floor + index * step;
            canvas.drawLine(left, heightOf(reading), right, heightOf(reading), grid);
            canvas.drawText(String.valueOf(reading), getPaddingLeft(), heightOf(reading) + 4 * dp, labels);
        }
        if (readings.isEmpty()) return;

        // The first few readings are spread out, so that there is soon a curve to see.
        float gap = (right - left) / Math.max(10, readings.size() - 1);
        float start = right - gap * (readings.size() - 1);
        float x = start;
        float y = heightOf(readings.get(0));
        curve.reset();
        curve.moveTo(x, y);
        for (int reading : readings.subList(1, readings.size())) {
            x += gap;
            y = heightOf(reading);
            curve.lineTo(x, y);
        }
        Path under = new Path(curve);
        under.lineTo(x, heightOf(floor));
        under.lineTo(start, heightOf(floor));
        canvas.drawPath(under, area);
        canvas.drawPath(curve, line);
        canvas.drawCircle(x, y, 4 * dp, dot);
    }
}
