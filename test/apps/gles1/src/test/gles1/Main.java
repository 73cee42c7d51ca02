package test.gles1;

import static android.opengl.GLES11.*;
import static android.opengl.GLES11Ext.*;

import android.app.Activity;
import android.graphics.Bitmap;
import android.opengl.*;
import android.os.Bundle;
import android.util.Log;
import java.nio.*;
import java.util.Arrays;
import javax.microedition.khronos.egl.EGLConfig;
import javax.microedition.khronos.opengles.*;

/** Draws one small scene for each part of the fixed pipeline, and logs the colours of its left and right. */
public class Main extends Activity implements GLSurfaceView.Renderer {
    private static final int SIZE = 32;
    private static final FloatBuffer SQUARE = floats(-1, -1, 1, -1, -1, 1, 1, 1);
    private static final FloatBuffer CORNERS = floats(0, 0, 1, 0, 0, 1, 1, 1);

    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        GLSurfaceView view = new GLSurfaceView(this);
        view.setEGLConfigChooser(8, 8, 8, 8, 16, 0);
        view.setRenderer(this);
        view.setRenderMode(GLSurfaceView.RENDERMODE_WHEN_DIRTY);
        setContentView(view);
    }

    public void onSurfaceCreated(GL10 gl, EGLConfig config) {
        glViewport(0, 0, SIZE, SIZE);
        glClearColorx(0, 0, 0, 0x10000);
        glClear(GL_COLOR_BUFFER_BIT);
        glEnableClientState(GL_VERTEX_ARRAY);
        arrays((GL11) gl);
        lighting();
        fragments();
        textures();
        extensions(gl);
        glPopMatrix();
        Log.i("state", "underflow " + GLU.gluErrorString(glGetError()));
        glTranslatex(0x20000, 0, 0);
        float[] matrix = new float[16];
        ((GL11) gl).glGetFloatv(GL_MODELVIEW_MATRIX, matrix, 0);
        Log.i("state", "x " + matrix[12]);
        Log.i("state", gl.glGetString(GL_VERSION));
    }

    public void onSurfaceChanged(GL10 gl, int width, int height) {}

    public void onDrawFrame(GL10 gl) {
        gl.glClearColor(0, 0, 1, 1);
        gl.glClear(GL_COLOR_BUFFER_BIT);
    }

    private static void arrays(GL11 gl) {
        gl.glColor4x(0x10000, 0, 0, 0x10000);
        gl.glVertexPointer(2, GL_FIXED, 0, memory(32).asIntBuffer()
                .put(new int[] {-65536, -65536, 0, -65536, -65536, 65536, 0, 65536}).position(0));
        gl.glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
        report("fixed");

        int[] buffer = new int[1];
        gl.glGenBuffers(1, buffer, 0);
        gl.glBindBuffer(GL_ARRAY_BUFFER, buffer[0]);
        gl.glBufferData(GL_ARRAY_BUFFER, 8, bytes(-1, -1, 0, -1, -1, 1, 0, 1), GL_STATIC_DRAW);
        gl.glVertexPointer(2, GL_BYTE, 0, 0);
        gl.glBindBuffer(GL_ARRAY_BUFFER, 0);
        gl.glPushMatrix();
        gl.glRotatef(180, 0, 0, 1);
        gl.glDrawElements(GL_TRIANGLE_STRIP, 4, GL_UNSIGNED_BYTE, bytes(0, 1, 2, 3));
        gl.glPopMatrix();
        report("buffer");

        glEnableClientState(GL_COLOR_ARRAY);
        glColorPointer(4, GL_UNSIGNED_BYTE, 0, bytes(255, 0, 0, 255, 255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255));
        glShadeModel(GL_FLAT);
        square("flat");
        glShadeModel(GL_SMOOTH);
        glDisableClientState(GL_COLOR_ARRAY);
        glColor4f(1, 1, 1, 1);
    }

    private static void lighting() {
        glEnable(GL_LIGHTING);
        glEnable(GL_LIGHT0);
        square("default light");
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, new float[4], 0);
        glMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, new float[] {1, 0, 0, 1}, 0);
        glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, new float[] {0, 1, 0, 1}, 0);
        glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 2);
        glPushMatrix();
        glRotatef(60, 0, 1, 0);
        glLightfv(GL_LIGHT0, GL_POSITION, new float[] {0, 0, 1, 0}, 0);
        glPopMatrix();
        square("slanted light");
        glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, new float[4], 0);
        glLightfv(GL_LIGHT0, GL_POSITION, new float[] {0, 0, 100, 1}, 0);
        glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, 0.03f);
        glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 10);
        square("far spot");
        glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, new float[] {1, 0, 0}, 0);
        square("spot aside");
        glDisable(GL_LIGHTING);
    }

    private static void fragments() {
        glEnable(GL_FOG);
        glFogx(GL_FOG_MODE, GL_LINEAR);
        glFogfv(GL_FOG_COLOR, new float[] {0, 0, 1, 1}, 0);
        glTranslatef(0, 0, -0.25f);
        square("fog");
        glLoadIdentity();
        glDisable(GL_FOG);

        glEnable(GL_CLIP_PLANE0);
        glClipPlanef(GL_CLIP_PLANE0, new float[] {1, 0, 0, 0}, 0);
        square("clip plane");
        glDisable(GL_CLIP_PLANE0);
    }

    private static void textures() {
        glEnable(GL_TEXTURE_2D);
        glEnableClientState(GL_TEXTURE_COORD_ARRAY);
        glTexCoordPointer(2, GL_FLOAT, 0, CORNERS);
        glColor4f(0.5f, 0.5f, 0.5f, 1);
        GLUtils.texImage2D(GL_TEXTURE_2D, 0, Bitmap.createBitmap(new int[] {0xffff0000, 0}, 2, 1, Bitmap.Config.ARGB_8888), 0);
        square("incomplete");
        sharp(GL_TEXTURE_2D);
        square("modulate");
        glTexEnvx(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_DECAL);
        square("decal");
        glTexEnvf(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
        glEnable(GL_ALPHA_TEST);
        glAlphaFunc(GL_GREATER, 0.5f);
        square("alpha test");
        glDisable(GL_ALPHA_TEST);

        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
        glActiveTexture(GL_TEXTURE1);
        glEnable(GL_TEXTURE_2D);
        glBindTexture(GL_TEXTURE_2D, 7);
        glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 2, 1, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, bytes(64, 64, 0, 0));
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
        glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_ADD);
        glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 2);
        square("two units");
        glDisable(GL_TEXTURE_2D);
        glActiveTexture(GL_TEXTURE0);

        glEnable(GL_POINT_SPRITE_OES);
        glTexEnvi(GL_POINT_SPRITE_OES, GL_COORD_REPLACE_OES, GL_TRUE);
        glPointSize(SIZE);
        glVertexPointer(2, GL_FLOAT, 0, floats(0, 0));
        glDrawArrays(GL_POINTS, 0, 1);
        report("sprite");

        glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_CROP_RECT_OES, new int[] {0, 0, 1, 1}, 0);
        glDrawTexiOES(SIZE / 2, 0, 0, SIZE / 2, SIZE);
        report("draw texture");

        ByteBuffer paletted = memory(49).put(3, (byte) 255).put(7, (byte) 255).put(48, (byte) 0x21);
        glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_PALETTE4_RGB8_OES, 2, 1, 0, 49, paletted);
        square("paletted");
        ETC1Util.loadTexture(GL_TEXTURE_2D, 0, 0, GL_RGB, GL_UNSIGNED_BYTE,
                new ETC1Util.ETC1Texture(4, 4, bytes(0xf0, 0x0f, 0, 0, 0, 0, 0, 0)));
        square("etc1");
    }

    private static void extensions(GL10 gl) {
        GL11ExtensionPack pack = (GL11ExtensionPack) gl;
        glBindTexture(GL_TEXTURE_2D, 8);
        sharp(GL_TEXTURE_2D);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
        int[] framebuffer = new int[1];
        pack.glGenFramebuffersOES(1, framebuffer, 0);
        pack.glBindFramebufferOES(GL_FRAMEBUFFER_OES, framebuffer[0]);
        pack.glFramebufferTexture2DOES(GL_FRAMEBUFFER_OES, GL_COLOR_ATTACHMENT0_OES, GL_TEXTURE_2D, 8, 0);
        Log.i("state", "complete " + (pack.glCheckFramebufferStatusOES(GL_FRAMEBUFFER_OES) == GL_FRAMEBUFFER_COMPLETE_OES));
        glClearColor(0, 1, 1, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        glClearColor(0, 0, 0, 1);
        pack.glBindFramebufferOES(GL_FRAMEBUFFER_OES, 0);
        square("framebuffer");

        glEnable(GL_TEXTURE_CUBE_MAP_OES);
        glBindTexture(GL_TEXTURE_CUBE_MAP_OES, 9);
        sharp(GL_TEXTURE_CUBE_MAP_OES);
        for (int face = 0; face < 6; face++) {
            glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X_OES + face, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes(face * 40, 0, 0, 255));
        }
        glEnable(GL_TEXTURE_GEN_STR_OES);
        pack.glTexGeni(GL_TEXTURE_GEN_STR_OES, GL_TEXTURE_GEN_MODE_OES, GL_NORMAL_MAP_OES);
        glNormal3f(0, -1, 0);
        square("cube map");
        glDisable(GL_TEXTURE_CUBE_MAP_OES);
        glDisable(GL_TEXTURE_2D);

        glColor4ub((byte) 255, (byte) 255, (byte) 0, (byte) 255);
        glEnable(GL_MATRIX_PALETTE_OES);
        glMatrixMode(GL_MATRIX_PALETTE_OES);
        ((GL11Ext) gl).glCurrentPaletteMatrixOES(3);
        glTranslatef(2, 0, 0);
        glMatrixMode(GL_MODELVIEW);
        glEnableClientState(GL_WEIGHT_ARRAY_OES);
        glEnableClientState(GL_MATRIX_INDEX_ARRAY_OES);
        float[] halves = new float[8];
        Arrays.fill(halves, 0.5f);
        glWeightPointerOES(2, GL_FLOAT, 0, floats(halves));
        glMatrixIndexPointerOES(2, GL_UNSIGNED_BYTE, 0, bytes(0, 3, 0, 3, 0, 3, 0, 3));
        square("matrix palette");
    }

    private static void sharp(int target) {
        glTexParameterx(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameterf(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    }

    private static void square(String name) {
        glVertexPointer(2, GL_FLOAT, 0, SQUARE);
        glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
        report(name);
    }

    private static void report(String name) {
        ByteBuffer row = memory(SIZE * 4);
        glReadPixels(0, SIZE / 2, SIZE, 1, GL_RGBA, GL_UNSIGNED_BYTE, row);
        StringBuilder line = new StringBuilder(name + ": " + glGetError());
        for (int x : new int[] {SIZE / 4, SIZE * 3 / 4}) {
            for (int channel = 0; channel < 3; channel++) line.append(" " + (row.get(x * 4 + channel) & 255));
        }
        Log.i("scene", line.toString());
        glClear(GL_COLOR_BUFFER_BIT);
    }

    private static ByteBuffer memory(int size) {
        return ByteBuffer.allocateDirect(size).order(ByteOrder.nativeOrder());
    }

    private static ByteBuffer bytes(int... values) {
        ByteBuffer buffer = memory(values.length);
        for (int at = 0; at < values.length; at++) buffer.put(at, (byte) values[at]);
        return buffer;
    }

    private static FloatBuffer floats(float... values) {
        return (FloatBuffer) memory(values.length * 4).asFloatBuffer().put(values).position(0);
    }
}
