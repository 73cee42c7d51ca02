package test.gles1;

import android.app.Activity;
import android.graphics.SurfaceTexture;
import android.os.Bundle;
import android.util.Log;
import android.view.TextureView;
import javax.microedition.khronos.egl.*;
import javax.microedition.khronos.opengles.GL10;

/** A TextureView as EGL's window. */
public class Textured extends Activity implements TextureView.SurfaceTextureListener {
    private TextureView view;

    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(view = new TextureView(this));
        view.setSurfaceTextureListener(this);
    }

    public void onSurfaceTextureAvailable(final SurfaceTexture texture, int width, int height) {
        new Thread() {
            @Override public void run() {
                EGL10 egl = (EGL10) EGLContext.getEGL();
                EGLDisplay display = egl.eglGetDisplay(EGL10.EGL_DEFAULT_DISPLAY);
                egl.eglInitialize(display, new int[2]);
                EGLConfig[] configs = new EGLConfig[1];
                egl.eglChooseConfig(display, new int[] {EGL10.EGL_NONE}, configs, 1, new int[1]);
                EGLContext context = egl.eglCreateContext(display, configs[0], EGL10.EGL_NO_CONTEXT, null);
                EGLSurface surface = egl.eglCreateWindowSurface(display, configs[0], texture, null);
                egl.eglMakeCurrent(display, surface, surface, context);
                GL10 gl = (GL10) context.getGL();
                gl.glClearColor(0, 1, 0, 1);
                gl.glClear(GL10.GL_COLOR_BUFFER_BIT);
                egl.eglSwapBuffers(display, surface);
            }
        }.start();
    }

    private boolean hasLogged;

    public void onSurfaceTextureUpdated(SurfaceTexture texture) {
        if (!hasLogged) Log.i("bitmap", Integer.toHexString(view.getBitmap(8, 8).getPixel(4, 4)));
        hasLogged = true;
    }

    public void onSurfaceTextureSizeChanged(SurfaceTexture texture, int width, int height) {}
    public boolean onSurfaceTextureDestroyed(SurfaceTexture texture) { return true; }
}
