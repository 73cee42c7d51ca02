package dev.dreamlab.galaxy;

import static android.opengl.GLES20.*;

import android.opengl.GLSurfaceView;
import android.opengl.Matrix;
import android.os.SystemClock;
import javax.microedition.khronos.egl.EGLConfig;
import javax.microedition.khronos.opengles.GL10;

/** Draws every star with one call. The vertex shader moves them, so a frame sends only uniforms. */
final class GalaxyRenderer implements GLSurfaceView.Renderer {
    private static final String VERTEX_SHADER = ""
            + "uniform mat4 camera;\n"
            + "uniform float seconds, pixels;\n"
            + "attribute vec4 place, light;\n"
            + "varying vec3 colour;\n"
            + "void main() {\n"
            + "  float angle = place.y + seconds * (place.w < 0.1 && length(place.xz) > 2.0 ? 0.01 : 0.07);\n"
            + "  gl_Position = camera * vec4(place.x * cos(angle), place.x * sin(angle), place.z, 1.0);\n"
            + "  float size = place.w * pixels / max(gl_Position.w, 2.0);\n"
            + "  gl_PointSize = max(size, 2.0);\n"
            + "  float twinkle = place.w < 0.1 ? 0.8 + 0.2 * sin(seconds * 2.0 + light.a) : 1.0;\n"
            + "  colour = light.rgb * twinkle * min(size / 2.0, 1.0) * min(seconds + 0.2, 1.0);\n"
            + "}\n";

    private static final String FRAGMENT_SHADER = ""
            + "precision mediump float;\n"
            + "varying vec3 colour;\n"
            + "void main() {\n"
            + "  float glow = max(1.0 - 2.0 * length(gl_PointCoord - 0.5), 0.0);\n"
            + "  gl_FragColor = vec4(colour * glow * glow * 1.5, 1.0);\n"
            + "}\n";

    private static final float DISTANCE = 3.4f;
    private static final float RETURN_SECONDS = 8;

    private final long start = SystemClock.uptimeMillis();
    private final float[] lens = new float[16];
    private final float[] camera = new float[16];
    private volatile float pitch;
    private volatile float roll;
    private float slant;
    private int program;
    private int cameraLocation;
    private int secondsLocation;

    /** Takes the degrees that the device has turned in so many seconds. */
    void swing(float pitched, float rolled, float seconds) {
        float kept = (float) Math.exp(-seconds / RETURN_SECONDS);
        pitch = pitch * kept - pitched;
        roll = roll * kept - rolled;
    }

    @Override
    public void onSurfaceCreated(GL10 unused, EGLConfig config) {
        program = glCreateProgram();
        attach(GL_VERTEX_SHADER, VERTEX_SHADER);
        attach(GL_FRAGMENT_SHADER, FRAGMENT_SHADER);
        glLinkProgram(program);
        glUseProgram(program);
        cameraLocation = glGetUniformLocation(program, "camera");
        secondsLocation = glGetUniformLocation(program, "seconds");

        int[] buffer = new int[1];
        glGenBuffers(1, buffer, 0);
        glBindBuffer(GL_ARRAY_BUFFER, buffer[0]);
        glBufferData(GL_ARRAY_BUFFER, Stars.COUNT * Stars.FLOATS * 4, Stars.scatter(), GL_STATIC_DRAW);
        feed("place", 0);
        feed("light", 4);

        glEnable(GL_BLEND);
        glBlendFunc(GL_ONE, GL_ONE);
        glClearColor(0.012f, 0.012f, 0.04f, 1);
    }

    @Override
    public void onSurfaceChanged(GL10 unused, int width, int height) {
        glViewport(0, 0, width, height);
        float pixels = Math.min(Math.min(width, height) * 2.1f, Math.max(width, height) * 1.35f);
        float right = width / pixels / 2;
        float top = height / pixels / 2;
        Matrix.frustumM(lens, 0, -right, right, -top, top, 1, 10);
        glUniform1f(glGetUniformLocation(program, "pixels"), pixels);
        // The disc lies along the screen's diagonal.
        slant = (float) Math.toDegrees(Math.atan2(height, width)) * 0.9f;
    }

    @Override
    public void onDrawFrame(GL10 unused) {
        float seconds = (SystemClock.uptimeMillis() - start) / 1000f;
        Matrix.translateM(camera, 0, lens, 0, 0, 0, -DISTANCE);
        Matrix.rotateM(camera, 0, roll, 0, 0, 1);
        Matrix.rotateM(camera, 0, pitch, 1, 0, 0);
        Matrix.rotateM(camera, 0, slant, 0, 0, 1);
        Matrix.rotateM(camera, 0, -54 + 9 * (float) Math.sin(seconds / 7), 1, 0, 0);
        glUniformMatrix4fv(cameraLocation, 1, false, camera, 0);
        glUniform1f(secondsLocation, seconds);
        glClear(GL_COLOR_BUFFER_BIT);
        glDrawArrays(GL_POINTS, 0, Stars.COUNT);
    }

    private void attach(int type, String source) {
        int shader = glCreateShader(type);
        glShaderSource(shader, source);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }

    private void feed(String attribute, int firstFloat) {
        int location = glGetAttribLocation(program, attribute);
        glVertexAttribPointer(location, 4, GL_FLOAT, false, Stars.FLOATS * 4, firstFloat * 4);
        glEnableVertexAttribArray(location);
    }
}
