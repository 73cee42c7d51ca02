package test.graphics;

import android.app.Activity;
import android.content.Context;
import android.graphics.*;
import android.os.Bundle;
import android.view.View;
import android.widget.FrameLayout;

/** A grid of 180-pixel tiles, each with one feature of the painter. A tap swaps the bitmap in one. */
public class Gallery extends Activity {
    private static final int SIZE = 180;
    private static final int TILES = 20;

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        FrameLayout grid = new FrameLayout(this);
        grid.setBackgroundColor(Color.WHITE);
        for (int index = 0; index < TILES; index++) {
            final Tile tile = new Tile(this, index);
            tile.setTranslationX(index % 4 * SIZE + 10);
            tile.setTranslationY(index / 4 * SIZE + 10);
            grid.addView(tile, SIZE - 20, SIZE - 20);
            if (index == 0) tile.setAlpha(0.5f);
            if (index == 1) tile.setRotationY(50);
            if (index == 2) {
                tile.setBackgroundColor(Color.WHITE);
                tile.setElevation(12);
            }
            tile.setOnClickListener(new View.OnClickListener() {
                @Override public void onClick(View view) {
                    tile.checks = checks(Color.GREEN);
                    tile.invalidate();
                }
            });
        }
        setContentView(grid);
    }

    static Bitmap checks(int color) {
        int[] colors = new int[32 * 32];
        for (int at = 0; at < colors.length; at++) colors[at] = (at / 8 + at / 256) % 2 == 0 ? color : Color.YELLOW;
        return Bitmap.createBitmap(colors, 32, 32, Bitmap.Config.ARGB_8888);
    }

    static class Tile extends View {
        private final int index;
        Bitmap checks = checks(Color.BLUE);

        Tile(Context context, int index) {
            super(context);
            this.index = index;
        }

        @Override
        protected void onDraw(Canvas canvas) {
            Paint paint = new Paint(Paint.ANTI_ALIAS_FLAG);
            paint.setColor(Color.RED);
            paint.setTextSize(30);
            RectF box = new RectF(20, 20, 140, 140);
            Path path = new Path();
            path.addRoundRect(box, 30, 30, Path.Direction.CW);
            int[] rainbow = {Color.RED, Color.GREEN, Color.BLUE, Color.RED};
            switch (index) {
                case 0:
                    canvas.drawColor(Color.RED);
                    paint.setColor(Color.BLUE);
                    canvas.drawRect(box, paint);
                    return;
                case 1:
                case 3:
                    canvas.drawBitmap(checks, null, new Rect(0, 0, 160, 160), paint);
                    return;
                case 2:
                    canvas.drawArc(box, 30, 270, true, paint);
                    return;
                case 4:
                    Typeface[] faces = {Typeface.DEFAULT, Typeface.DEFAULT_BOLD, Typeface.SERIF, Typeface.MONOSPACE, Typeface.create("sans-serif-light", Typeface.ITALIC)};
                    for (int line = 0; line < faces.length; line++) {
                        paint.setTypeface(faces[line]);
                        paint.setUnderlineText(line == 0);
                        canvas.drawText("Waffle Ty", 0, 28 + line * 31, paint);
                    }
                    return;
                case 5:
                    canvas.drawTextOnPath("round and round", path, 0, 8, paint);
                    return;
                case 6:
                    paint.setShader(new LinearGradient(0, 0, 160, 0, rainbow, null, Shader.TileMode.CLAMP));
                    paint.setTextSize(90);
                    paint.setTextSkewX(-0.25f);
                    canvas.drawText("Abc", 0, 110, paint);
                    return;
                case 7:
                    canvas.drawBitmapMesh(checks, 1, 1, new float[] {30, 10, 130, 30, 0, 150, 160, 130}, 0, null, 0, null);
                    return;
                case 8: paint.setShader(new SweepGradient(80, 80, rainbow, null)); break;
                case 9: paint.setShader(new RadialGradient(80, 80, 20, Color.RED, Color.YELLOW, Shader.TileMode.MIRROR)); break;
                case 10: paint.setShadowLayer(8, 6, 6, Color.BLACK); break;
                case 11: paint.setMaskFilter(new BlurMaskFilter(12, BlurMaskFilter.Blur.OUTER)); break;
                case 12:
                    paint.setStyle(Paint.Style.STROKE);
                    paint.setStrokeWidth(24);
                    paint.setShader(new BitmapShader(checks, Shader.TileMode.REPEAT, Shader.TileMode.REPEAT));
                    break;
                case 13:
                    Path dot = new Path();
                    dot.addCircle(0, 0, 6, Path.Direction.CW);
                    paint.setPathEffect(new PathDashPathEffect(dot, 18, 0, PathDashPathEffect.Style.ROTATE));
                    break;
                case 14:
                    canvas.saveLayer(null, null, Canvas.ALL_SAVE_FLAG);
                    canvas.drawCircle(80, 80, 70, paint);
                    paint.setXfermode(new PorterDuffXfermode(PorterDuff.Mode.SRC_IN));
                    canvas.drawBitmap(checks, null, new Rect(0, 0, 160, 100), paint);
                    canvas.restore();
                    return;
                case 15:
                    Camera camera = new Camera();
                    camera.rotateX(50);
                    canvas.translate(80, 80);
                    camera.applyToCanvas(canvas);
                    canvas.translate(-80, -80);
                    break;
                case 16: path.setFillType(Path.FillType.INVERSE_WINDING); break;
                case 17:
                    paint.setShader(new ComposeShader(new SweepGradient(80, 80, rainbow, null),
                        new RadialGradient(80, 80, 70, Color.BLACK, 0, Shader.TileMode.CLAMP), PorterDuff.Mode.DST_IN));
                    break;
                case 18:
                    ColorMatrix grey = new ColorMatrix();
                    grey.setSaturation(0);
                    paint.setColorFilter(new ColorMatrixColorFilter(grey));
                    canvas.rotate(20, 80, 80);
                    canvas.drawBitmap(checks, null, box, paint);
                    return;
                default:
                    canvas.clipRect(0, 0, 60, 60);
                    canvas.clipPath(path, Region.Op.XOR);
                    canvas.drawColor(Color.BLUE);
                    return;
            }
            canvas.drawPath(path, paint);
        }
    }
}
