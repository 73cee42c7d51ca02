package org.dreamlab.views;

import android.graphics.Canvas;
import android.graphics.Color;
import android.os.Bundle;
import android.view.SurfaceHolder;
import android.view.SurfaceView;

/** Draws from a thread of its own, as fast as the surface lets it. */
public class Game extends Screen implements SurfaceHolder.Callback, Runnable {
    private SurfaceHolder holder;
    private Thread thread;
    private volatile boolean running;

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        SurfaceView view = new SurfaceView(this);
        holder = view.getHolder();
        holder.addCallback(this);
        setContentView(view);
    }

    public void run() {
        for (int frame = 0; running; frame++) {
            Canvas canvas = holder.lockCanvas();
            canvas.drawColor(Color.GREEN);
            canvas.clipRect(0, 0, frame, 10);
            canvas.drawColor(Color.RED);
            holder.unlockCanvasAndPost(canvas);
        }
    }

    public void surfaceCreated(SurfaceHolder holder) {
        running = true;
        thread = new Thread(this);
        thread.start();
    }

    public void surfaceChanged(SurfaceHolder holder, int format, int width, int height) {
        log("width " + width);
    }

    public void surfaceDestroyed(SurfaceHolder holder) {
        running = false;
        try {
            thread.join();
        } catch (InterruptedException error) {
            throw new AssertionError(error);
        }
        log("destroyed");
    }
}
