package dev.dreamlab.tagreader;

import android.content.Context;
import android.graphics.Canvas;
import android.graphics.Paint;
import android.util.AttributeSet;
import android.view.View;

/** A reader's field: rings that fade as they widen. */
public class Rings extends View {
    private static final int COUNT = 4;

    private final Paint paint = new Paint(Paint.ANTI_ALIAS_FLAG);

    public Rings(Context context, AttributeSet attributes) {
        super(context, attributes);
        paint.setColor(getResources().getColor(R.color.accent));
    }

    @Override
    protected void onDraw(Canvas canvas) {
        float step = Math.min(getWidth(), getHeight()) * 0.42f / COUNT;
        paint.setStrokeWidth(step / 6);
        for (int ring = 0; ring < COUNT; ring++) {
            paint.setStyle(ring == 0 ? Paint.Style.FILL : Paint.Style.STROKE);
            paint.setAlpha(255 - ring * 70);
            canvas.drawCircle(getWidth() / 2f, getHeight() / 2f, step * (ring + 1), paint);
        }
    }
}
