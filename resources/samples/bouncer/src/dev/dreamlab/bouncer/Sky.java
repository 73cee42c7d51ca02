package dev.dreamlab.bouncer;

import android.content.Context;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.Paint;
import android.view.View;
import java.util.Random;

/** Stars over a glow. Flat colours only: without a GPU, a gradient this large is slow to paint. */
final class Sky extends View {
    private static final int NIGHT = 0xff101030;
    private static final int[] GLOW = {0xff15143b, 0xff1c1848, 0xff261c56, 0xff342064};
    private static final int STARS = 48;

    private final Paint paint = new Paint(Paint.ANTI_ALIAS_FLAG);

    Sky(Context context) {
        super(context);
    }

    @Override
    protected void onDraw(Canvas canvas) {
        int width = getWidth();
        int height = getHeight();
        canvas.drawColor(NIGHT);
        float radius = width * 1.1f;
        for (int band = 0; band < GLOW.length; band++) {
            paint.setColor(GLOW[band]);
            canvas.drawCircle(width / 2f, height * (0.5f + band * 0.125f) + radius, radius, paint);
        }
        Random random = new Random(7);
        float unit = Math.min(width, height) / 360f;
        for (int star = 0; star < STARS; star++) {
            paint.setColor(Color.argb(70 + random.nextInt(170), 230, 232, 255));
            float size = unit * (1 + random.nextFloat());
            float x = random.nextFloat() * width;
            float y = random.nextFloat() * height;
            canvas.drawRect(x, y, x + size, y + size, paint);
        }
    }
}
