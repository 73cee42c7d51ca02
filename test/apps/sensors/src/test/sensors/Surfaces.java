package test.sensors;

import android.app.Activity;
import android.graphics.*;
import android.os.*;
import android.util.Log;
import android.view.*;
import android.widget.FrameLayout;

/** Three squares of 100 pixels from the top left: a game's surface, one above the window, and a texture. */
public class Surfaces extends Activity implements SurfaceHolder.Callback, TextureView.SurfaceTextureListener {
    private FrameLayout frame;
    private SurfaceView game;
    private TextureView texture;

    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(frame = new FrameLayout(this));
        place(game = new SurfaceView(this), 0).getHolder().addCallback(this);
        SurfaceView top = place(new SurfaceView(this), 1);
        top.setZOrderOnTop(true);
        top.getHolder().setFormat(PixelFormat.TRANSLUCENT);
        top.getHolder().addCallback(this);
        place(new View(this), 1).setBackgroundColor(Color.YELLOW);
        place(texture = new TextureView(this), 2).setSurfaceTextureListener(this);
    }

    private <T extends View> T place(T view, int column) {
        FrameLayout.LayoutParams params = new FrameLayout.LayoutParams(100, 100);
        params.leftMargin = column * 100;
        frame.addView(view, params);
        return view;
    }

    public void surfaceCreated(final SurfaceHolder holder) {
        if (holder != game.getHolder()) {
            Canvas canvas = holder.lockCanvas();
            canvas.drawColor(Color.MAGENTA);
            canvas.clipRect(50, 0, 100, 100);
            canvas.drawColor(0, PorterDuff.Mode.CLEAR);
            holder.unlockCanvasAndPost(canvas);
            return;
        }
        new Thread() {
            @Override public void run() {
                long start = SystemClock.uptimeMillis();
                for (int column = 0; column <= 60; column++) {
                    Canvas canvas = holder.lockCanvas(new Rect(column, 0, column + 1, 100));
                    canvas.drawColor(column == 0 ? Color.BLUE : Color.RED);
                    holder.unlockCanvasAndPost(canvas);
                }
                Log.i("millis", "" + (SystemClock.uptimeMillis() - start));
            }
        }.start();
    }

    public void surfaceChanged(SurfaceHolder holder, int format, int width, int height) {}
    public void surfaceDestroyed(SurfaceHolder holder) {}

    public void onSurfaceTextureAvailable(SurfaceTexture frames, int width, int height) {
        Log.i("texture", "available " + width + " " + height);
        Surface surface = new Surface(frames);
        Canvas canvas = surface.lockCanvas(null);
        canvas.drawColor(Color.GREEN);
        surface.unlockCanvasAndPost(canvas);
        surface.release();
        Matrix half = new Matrix();
        half.setScale(0.5f, 1);
        texture.setTransform(half);
    }

    public void onSurfaceTextureUpdated(SurfaceTexture frames) {
        Log.i("texture", "updated " + Integer.toHexString(texture.getBitmap().getPixel(5, 5)));
    }

    public void onSurfaceTextureSizeChanged(SurfaceTexture frames, int width, int height) {}

    public boolean onSurfaceTextureDestroyed(SurfaceTexture frames) {
        Log.i("texture", "destroyed");
        return true;
    }
}
