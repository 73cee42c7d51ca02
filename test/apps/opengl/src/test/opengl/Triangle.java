package test.opengl;

import static android.opengl.GLES20.*;

import android.app.Activity;
import android.opengl.GLSurfaceView;
import android.os.Bundle;
import android.view.Gravity;
import android.view.MotionEvent;
import android.view.View;
import android.widget.FrameLayout;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import javax.microedition.khronos.egl.EGLConfig;
import javax.microedition.khronos.opengles.GL10;

/** A textured triangle that sways, under a plain view. A tap stops it, and another draws one frame. */
public class Triangle extends Activity implements GLSurfaceView.Renderer {
    private final FloatBuffer vertices = Gl.floats(-.8f, -.8f, 0, 0, .8f, -.8f, 1, 0, 0, .8f, .5f, 1);
    private GLSurfaceView view;
    private int program;
    private int frames;

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        view = new GLSurfaceView(this);
        view.setEGLContextClientVersion(2);
        view.setRenderer(this);
        View square = new View(this);
        square.setBackgroundColor(0xffff00ff);
        FrameLayout layout = new FrameLayout(this);
        layout.addView(view);
        layout.addView(square, new FrameLayout.LayoutParams(100, 100, Gravity.TOP | Gravity.LEFT));
        setContentView(layout);
    }

    @Override
    protected void onPause() {
        super.onPause();
        view.onPause();
    }

    @Override
    protected void onResume() {
        super.onResume();
        view.onResume();
    }

    @Override
    public boolean onTouchEvent(MotionEvent event) {
        if (event.getAction() != MotionEvent.ACTION_UP) return true;
        if (view.getRenderMode() == GLSurfaceView.RENDERMODE_WHEN_DIRTY) view.requestRender();
        view.setRenderMode(GLSurfaceView.RENDERMODE_WHEN_DIRTY);
        view.queueEvent(new Runnable() {
            public void run() {
                Gl.say("frames", frames);
            }
        });
        return true;
    }

    public void onSurfaceCreated(GL10 unused, EGLConfig config) {
        Gl.say("created", glGetString(GL_VERSION) + " on " + Thread.currentThread().getName().split(" ")[0]);
        Gl.say("compiles300", Gl.compiled(Gl.shader(GL_VERTEX_SHADER, "#version 300 es\nvoid main() {}")));
        program = Gl.program(
                "attribute vec2 position, corner; uniform float sway; varying vec2 at;"
                        + "void main() { at = corner; gl_Position = vec4(position.x + sway, position.y, 0, 1); }",
                "precision mediump float; uniform sampler2D image; varying vec2 at;"
                        + "void main() { gl_FragColor = texture2D(image, at); }");
        int[] texture = new int[1];
        glGenTextures(1, texture, 0);
        glBindTexture(GL_TEXTURE_2D, texture[0]);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        // Each row is padded to four bytes: red and green below, white above.
        byte[] texels = {-1, 0, 0, 0, -1, 0, 9, 9, -1, -1, -1, -1, -1, -1};
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, ByteBuffer.wrap(texels));
        glClearColor(0, 0, 1, 0);
    }

    public void onSurfaceChanged(GL10 unused, int width, int height) {
        glViewport(0, 0, width, height);
        Gl.say("wide", width > height);
    }

    public void onDrawFrame(GL10 unused) {
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glUniform1f(glGetUniformLocation(program, "sway"), (float) Math.sin(++frames / 10.0) / 20);
        int corner = glGetAttribLocation(program, "corner");
        glVertexAttribPointer(0, 2, GL_FLOAT, false, 16, vertices.position(0));
        glVertexAttribPointer(corner, 2, GL_FLOAT, false, 16, vertices.position(2));
        glEnableVertexAttribArray(0);
        glEnableVertexAttribArray(corner);
        glDrawArrays(GL_TRIANGLES, 0, 3);
        int error = glGetError();
        if (error != GL_NO_ERROR) throw new IllegalStateException("glError " + error);
    }
}
