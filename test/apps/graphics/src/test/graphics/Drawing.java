package test.graphics;

import android.app.Activity;
import android.graphics.*;
import android.os.Bundle;
import android.util.Log;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Draws on bitmaps and logs what it reads back, as name=value. */
public class Drawing extends Activity {
    private Bitmap bitmap;
    private Canvas canvas;
    private Paint paint;

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        geometry();
        canvases();
        blends();
        shaders();
        bitmaps();
        text();
    }

    private static void log(String name, Object value) {
        Log.i("result", name + "=" + value);
    }

    private void fresh(int width, int height) {
        bitmap = Bitmap.createBitmap(width, height, Bitmap.Config.ARGB_8888);
        canvas = new Canvas(bitmap);
        paint = new Paint();
        paint.setColor(Color.RED);
    }

    /** The top row, a letter for each pixel: Red, Green, Blue, blacK, clear as a dot, or a query. */
    private String row() {
        StringBuilder letters = new StringBuilder();
        int[] known = {Color.RED, Color.GREEN, Color.BLUE, Color.BLACK, 0};
        for (int x = 0; x < bitmap.getWidth(); x++) {
            int at = 0;
            while (at < known.length && known[at] != bitmap.getPixel(x, 0)) at++;
            letters.append("RGBK.?".charAt(at));
        }
        return letters.toString();
    }

    private void geometry() {
        Matrix matrix = new Matrix();
        matrix.setRotate(90);
        matrix.postTranslate(10, 0);
        matrix.preScale(2, 3);
        float[] point = {1, 1};
        matrix.mapPoints(point);
        log("mapped", Arrays.toString(point));
        matrix.invert(matrix);
        matrix.mapPoints(point);
        log("unmapped", Math.round(point[0]) + "," + Math.round(point[1]));
        float[] square = {0, 0, 1, 0, 1, 1, 0, 1};
        matrix.setPolyToPoly(square, 0, new float[] {0, 0, 8, 2, 8, 6, 0, 8}, 0, 4);
        matrix.mapPoints(square);
        log("perspective", Math.round(square[4]) + "," + Math.round(square[5]));
        matrix.setRectToRect(new RectF(0, 0, 10, 10), new RectF(0, 0, 40, 20), Matrix.ScaleToFit.CENTER);
        log("fit", matrix.toShortString());

        Path path = new Path();
        path.addCircle(0, 0, 100, Path.Direction.CW);
        PathMeasure measure = new PathMeasure(path, false);
        measure.getPosTan(measure.getLength() / 4, point, null);
        log("circle", Math.round(measure.getLength()) + " " + Math.round(point[0]) + "," + Math.round(point[1]));
        Path box = new Path();
        box.addRect(0, 0, 200, 200, Path.Direction.CW);
        path.op(box, Path.Op.INTERSECT);
        RectF bounds = new RectF();
        path.computeBounds(bounds, true);
        log("quadrant", Math.round(bounds.left) + "," + Math.round(bounds.right));

        Region region = new Region(0, 0, 4, 4);
        region.op(2, 2, 6, 6, Region.Op.XOR);
        log("region", region);
        float[] hsv = new float[3];
        Color.colorToHSV(Color.parseColor("#3366cc"), hsv);
        log("hsv", Math.round(hsv[0]) + " " + Integer.toHexString(Color.HSVToColor(hsv)));
    }

    private void canvases() {
        fresh(8, 1);
        canvas.save();
        canvas.translate(2, 0);
        canvas.clipRect(0, 0, 4, 1);
        canvas.clipRect(1, 0, 2, 1, Region.Op.DIFFERENCE);
        log("clipBounds", canvas.getClipBounds());
        canvas.drawColor(Color.GREEN);
        canvas.clipRect(5, 0, 6, 1, Region.Op.REPLACE);
        canvas.drawColor(Color.BLUE);
        canvas.restore();
        canvas.drawRect(0, 0, 1, 1, paint);
        log("clips", row());
        try {
            canvas.restore();
        } catch (IllegalStateException expected) {
            log("underflow", expected.getMessage());
        }

        fresh(8, 1);
        canvas.saveLayerAlpha(0, 0, 8, 1, 128, Canvas.ALL_SAVE_FLAG);
        canvas.drawColor(Color.RED);
        canvas.drawColor(Color.BLUE);
        canvas.restore();
        log("layer", Integer.toHexString(bitmap.getPixel(0, 0)));

        fresh(8, 1);
        paint.setStyle(Paint.Style.STROKE);
        paint.setStrokeWidth(4);
        paint.setPathEffect(new DashPathEffect(new float[] {2, 1}, 1));
        canvas.drawLine(0, 0, 8, 0, paint);
        log("dashes", row());

        fresh(8, 1);
        Picture picture = new Picture();
        Canvas recording = picture.beginRecording(4, 1);
        Bitmap stamp = Bitmap.createBitmap(1, 1, Bitmap.Config.ARGB_8888);
        stamp.eraseColor(Color.RED);
        recording.drawBitmap(stamp, 0, 0, null);
        stamp.eraseColor(Color.GREEN);
        recording.drawBitmap(stamp, 2, 0, null);
        canvas.translate(1, 0);
        canvas.drawPicture(picture);
        log("picture", row());
    }

    /** Blue is drawn over the middle two pixels, of which the first was red. */
    private void blends() {
        for (PorterDuff.Mode mode : PorterDuff.Mode.values()) {
            fresh(4, 1);
            canvas.drawRect(0, 0, 2, 1, paint);
            paint.setColor(Color.BLUE);
            paint.setXfermode(new PorterDuffXfermode(mode));
            Path middle = new Path();
            middle.addRect(1, 0, 3, 1, Path.Direction.CW);
            canvas.drawPath(middle, paint);
            log(mode.name(), row());
        }
    }

    private void shaders() {
        Bitmap pair = Bitmap.createBitmap(new int[] {Color.RED, Color.GREEN}, 2, 1, Bitmap.Config.ARGB_8888);
        for (Shader.TileMode mode : Shader.TileMode.values()) {
            fresh(8, 1);
            Shader shader = new BitmapShader(pair, mode, mode);
            Matrix shift = new Matrix();
            shift.setTranslate(2, 0);
            shader.setLocalMatrix(shift);
            paint.setShader(shader);
            canvas.drawPaint(paint);
            String tiled = row();
            int[] colors = {Color.RED, Color.RED, Color.GREEN, Color.GREEN};
            paint.setShader(new LinearGradient(2, 0, 4, 0, colors, new float[] {0, 0.5f, 0.5f, 1}, mode));
            canvas.drawRect(0, 0, 8, 1, paint);
            log(mode.name(), tiled + " " + row());
        }
        fresh(4, 1);
        paint.setColorFilter(new PorterDuffColorFilter(Color.BLUE, PorterDuff.Mode.SRC_IN));
        canvas.drawBitmap(pair, 0, 0, paint);
        paint.setColorFilter(new LightingColorFilter(0x00ffff, 0));
        canvas.drawBitmap(pair, 2, 0, paint);
        log("filters", row());
    }

    private void bitmaps() {
        Bitmap red = BitmapFactory.decodeResource(getResources(), R.drawable.red);
        log("scaled", red.getWidth() + "x" + red.getHeight() + " " + red.getDensity() + " " + red.isMutable());
        for (int id : new int[] {R.raw.red_jpeg, R.raw.red_gif, R.raw.red_webp}) {
            BitmapFactory.Options options = new BitmapFactory.Options();
            options.inSampleSize = 2;
            Bitmap decoded = BitmapFactory.decodeStream(getResources().openRawResource(id), null, options);
            int pixel = decoded.getPixel(1, 1);
            log(options.outMimeType, decoded.getWidth() + " " + (Color.red(pixel) > 240 && Color.green(pixel) < 16));
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        red.compress(Bitmap.CompressFormat.PNG, 100, out);
        byte[] png = out.toByteArray();
        log("roundTrip", red.sameAs(BitmapFactory.decodeByteArray(png, 0, png.length)));
        log("notAnImage", BitmapFactory.decodeByteArray(png, 0, 20) + " " + BitmapFactory.decodeFile("/missing"));

        Rect padding = new Rect();
        Bitmap frame = BitmapFactory.decodeStream(getResources().openRawResource(R.drawable.frame), padding, null);
        fresh(10, 1);
        new NinePatch(frame, frame.getNinePatchChunk(), null).draw(canvas, new Rect(0, -10, 10, 10));
        log("ninePatch", row() + " " + padding.toShortString());

        java.nio.ByteBuffer memory = java.nio.ByteBuffer.allocate(4);
        Bitmap.createBitmap(new int[] {0x80ff0000}, 1, 1, Bitmap.Config.ARGB_8888).copyPixelsToBuffer(memory);
        log("premultiplied", Integer.toHexString(memory.getInt(0)));
        android.os.Parcel parcel = android.os.Parcel.obtain();
        red.writeToParcel(parcel, 0);
        parcel.setDataPosition(0);
        log("parcelled", red.sameAs(Bitmap.CREATOR.createFromParcel(parcel)));

        red.recycle();
        try {
            red.getPixel(0, 0);
        } catch (IllegalStateException expected) {
            log("recycled", expected.getMessage());
        }
    }

    private void text() {
        paint = new Paint();
        paint.setTextSize(100);
        log("metrics", paint.getFontMetricsInt());
        Rect ink = new Rect();
        paint.getTextBounds("H", 0, 1, ink);
        log("capHeight", -ink.top);
        log("kerned", paint.measureText("AV") < paint.measureText("A") + paint.measureText("V"));
        log("fitting", paint.breakText("Hello there", true, paint.measureText("Hello"), null));
        paint.setTypeface(Typeface.MONOSPACE);
        try {
            Typeface.createFromAsset(getAssets(), "none.ttf");
        } catch (RuntimeException expected) {
            log("noFont", expected.getMessage());
        }
        log("monospace", Math.round(paint.measureText("iiii")) + " " + Math.round(paint.measureText("WWWW")));
    }
}
