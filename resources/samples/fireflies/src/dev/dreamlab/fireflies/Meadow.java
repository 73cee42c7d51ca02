package dev.dreamlab.fireflies;

import android.content.Context;
import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.LinearGradient;
import android.graphics.Paint;
import android.graphics.Path;
import android.graphics.Rect;
import android.graphics.Shader;
import android.view.View;
import java.util.Random;

/** Dusk over wooded hills. It is painted once, so that a frame costs one bitmap. */
final class Meadow extends View {
    private static final int LONGEST_SIDE = 1280;

    private final Rect bounds = new Rect();
    private final Paint filter = new Paint(Paint.FILTER_BITMAP_FLAG);
    private Bitmap picture;

    Meadow(Context context) {
        super(context);
    }

    @Override
    protected void onSizeChanged(int width, int height, int oldWidth, int oldHeight) {
        bounds.set(0, 0, width, height);
        if (bounds.isEmpty()) return;
        float scale = Math.min(1, LONGEST_SIDE / (float) Math.max(width, height));
        picture = Bitmap.createBitmap(
                Math.round(width * scale), Math.round(height * scale), Bitmap.Config.ARGB_8888);
        paintScene(new Canvas(picture), picture.getWidth(), picture.getHeight());
    }

    @Override
    protected void onDraw(Canvas canvas) {
        if (picture != null) canvas.drawBitmap(picture, null, bounds, filter);
    }

    private static void paintScene(Canvas canvas, float width, float height) {
        Random random = new Random(7);
        float unit = Math.min(width, height) / 100;
        Paint paint = new Paint(Paint.ANTI_ALIAS_FLAG);
        paint.setShader(new LinearGradient(0, 0, 0, height * 0.72f,
                new int[] {0xff050818, 0xff0e1d42, 0xff1f4a66, 0xff4d7f7c},
                new float[] {0, 0.45f, 0.8f, 1}, Shader.TileMode.CLAMP));
        canvas.drawRect(0, 0, width, height, paint);
        paint.setShader(null);
        for (int star = 0; star < 110; star++) {
            float depth = random.nextFloat();
            paint.setARGB((int) (220 * (1 - depth)), 220, 230, 255);
            canvas.drawCircle(random.nextFloat() * width, depth * height * 0.58f,
                    unit * (0.1f + 0.18f * random.nextFloat()), paint);
        }
        int[] hills = {0xff1c4152, 0xff102c3a, 0xff081a22};
        for (int hill = 0; hill < hills.length; hill++) {
            paint.setColor(hills[hill]);
            paintHill(canvas, paint, random, width, height, unit, hill);
        }
        paint.setColor(0xff02090c);
        for (float x = -unit; x < width + unit; x += unit * 0.5f) {
            float tall = unit * (5 + 17 * random.nextFloat() * random.nextFloat());
            float lean = tall * (random.nextFloat() - 0.45f) * 0.7f;
            Path blade = new Path();
            blade.moveTo(x - unit * 0.55f, height);
            blade.quadTo(x - unit * 0.3f, height - tall * 0.6f, x + lean, height - tall);
            blade.quadTo(x + unit * 0.3f, height - tall * 0.6f, x + unit * 0.55f, height);
            canvas.drawPath(blade, paint);
        }
    }

    private static void paintHill(
            Canvas canvas, Paint paint, Random random, float width, float height, float unit, int hill) {
        Path ground = new Path();
        ground.moveTo(0, height);
        for (float x = 0; x < width + 2 * unit; x += 2 * unit) {
            float y = height * (0.69f + 0.08f * hill) + unit * 4 * (float) Math.sin(x / unit / 24 + hill * 2.3);
            ground.lineTo(x, y);
            if (hill == 2 || random.nextFloat() > 0.5f + 0.5f * Math.sin(x / unit / 11 + hill * 3)) continue;
            paintFir(canvas, paint, x, y + unit, unit * (5 + 5 * hill) * (0.7f + 0.7f * random.nextFloat()));
        }
        ground.lineTo(width + 2 * unit, height);
        canvas.drawPath(ground, paint);
    }

    private static void paintFir(Canvas canvas, Paint paint, float x, float foot, float tall) {
        Path fir = new Path();
        for (int tier = 0; tier < 4; tier++) {
            float base = foot - tall * 0.2f * tier;
            float reach = tall * (0.24f - 0.045f * tier);
            fir.moveTo(x - reach, base);
            fir.lineTo(x, base - tall * 0.42f);
            fir.lineTo(x + reach, base);
        }
        canvas.drawPath(fir, paint);
    }
}
