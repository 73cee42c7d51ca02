package test.opengl;

import static android.opengl.EGL14.*;
import static android.opengl.GLES30.*;
import static test.opengl.Gl.*;

import android.app.Activity;
import android.opengl.EGLConfig;
import android.opengl.EGLContext;
import android.opengl.EGLDisplay;
import android.opengl.EGLSurface;
import android.os.Build;
import android.os.Bundle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;

/** Draws into pbuffers through EGL14, and logs what it finds. */
public class Offscreen extends Activity implements Runnable {
    private static final String PLAIN = "attribute vec4 position; void main() { gl_Position = position; }";
    private static final String TINTED =
            "precision mediump float; uniform vec4 tints[2]; void main() { gl_FragColor = tints[0] + tints[1]; }";
    private static final String SAMPLED =
            "precision mediump float; uniform sampler2D image; void main() { gl_FragColor = texture2D(image, vec2(.1)); }";
    private static final float[] COVER = {-1, -1, 3, -1, -1, 3};

    private final int[] one = new int[1];
    private EGLDisplay display;

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        new Thread(this).start();
    }

    public void run() {
        display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
        say("uninitialised", eglQueryString(display, EGL_VENDOR) + " " + Integer.toHexString(eglGetError()));
        eglInitialize(display, one, 0, one, 0);
        EGLConfig config = config(0);
        say("version3", !context(config, EGL_NO_CONTEXT, 3).equals(EGL_NO_CONTEXT));
        if (Build.VERSION.SDK_INT < 18) return;
        EGLContext context = context(config, EGL_NO_CONTEXT, 2);
        EGLSurface surface = pbuffer(config);
        eglMakeCurrent(display, surface, surface, context);
        say("current", eglGetCurrentContext().equals(context));
        shaders();
        errors();
        vertices();
        int texture = textures();
        versionThree();
        say("lastError", glGetError());

        glClearColor(1, 1, 0, 1);
        EGLSurface smooth = pbuffer(config(4));
        eglMakeCurrent(display, smooth, smooth, context(config(4), context, 2));
        glClear(GL_COLOR_BUFFER_BIT);
        say("ownState", pixel(1, 1));
        program(PLAIN, SAMPLED);
        glBindTexture(GL_TEXTURE_2D, texture);
        draw(-1, -1, 1, -1, -1, 1);
        say("shared", pixel(1, 1));
        say("smoothed", !pixel(3, 4).endsWith("ff") && !pixel(3, 4).endsWith("00"));
        eglMakeCurrent(display, surface, surface, context);
        glClear(GL_COLOR_BUFFER_BIT);
        say("keptState", pixel(1, 1));
    }

    private EGLConfig config(int samples) {
        int[] wanted = {EGL_RED_SIZE, 8, EGL_ALPHA_SIZE, 8, EGL_SAMPLES, samples, EGL_NONE};
        EGLConfig[] configs = new EGLConfig[1];
        eglChooseConfig(display, wanted, 0, configs, 0, 1, one, 0);
        return configs[0];
    }

    private EGLContext context(EGLConfig config, EGLContext shared, int version) {
        return eglCreateContext(display, config, shared, new int[] {EGL_CONTEXT_CLIENT_VERSION, version, EGL_NONE}, 0);
    }

    private EGLSurface pbuffer(EGLConfig config) {
        return eglCreatePbufferSurface(display, config, new int[] {EGL_WIDTH, 8, EGL_HEIGHT, 8, EGL_NONE}, 0);
    }

    private static void draw(float... corners) {
        glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, floats(corners));
        glEnableVertexAttribArray(0);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }

    private int buffer(int target, java.nio.Buffer data, int size) {
        glGenBuffers(1, one, 0);
        glBindBuffer(target, one[0]);
        glBufferData(target, size, data, GL_STATIC_DRAW);
        return one[0];
    }

    private void shaders() {
        int broken = shader(GL_FRAGMENT_SHADER, "void main() {\n gl_FragColor = missing;\n}");
        say("broken", compiled(broken) + " " + glGetShaderInfoLog(broken).split("\n")[0]);
        int unmatched = program(PLAIN, "varying lowp vec4 absent; void main() { gl_FragColor = absent; }");
        glGetProgramiv(unmatched, GL_LINK_STATUS, one, 0);
        say("unlinked", one[0] + " " + glGetProgramInfoLog(unmatched).contains("absent") + " " + glGetError());
        int program = program(PLAIN, TINTED);
        int[] type = new int[1];
        say("uniform", glGetActiveUniform(program, 0, one, 0, type, 0) + " " + one[0] + " " + (type[0] == GL_FLOAT_VEC4));
        say("noUniform", glGetUniformLocation(program, "other") + " " + glGetUniformLocation(program, "tints[2]"));
        glUniform4fv(glGetUniformLocation(program, "tints"), 1, new float[] {9, 1, 0, 0, 1}, 1);
        glUniform4f(glGetUniformLocation(program, "tints[1]"), 0, 0, 1, 0);
    }

    private void errors() {
        for (int round = 0; round < 2; round++) {
            glEnable(1234);
            say("badEnum" + round, glGetError() + " " + glGetError());
        }
        glDrawArrays(GL_TRIANGLES, 0, -1);
        say("badCount", glGetError());
        int[] viewport = new int[4];
        glGetIntegerv(GL_VIEWPORT, viewport, 0);
        say("state", viewport[2] + " " + glIsEnabled(GL_DITHER) + " " + integer(GL_ALPHA_BITS) + " " + (integer(GL_DEPTH_FUNC) == GL_LESS));
        try {
            glUniform4fv(0, 2, new float[4], 0);
        } catch (IllegalArgumentException error) {
            say("short", error.getMessage());
        }
    }

    private void vertices() {
        int unit = 0x10000;
        buffer(GL_ARRAY_BUFFER, IntBuffer.wrap(new int[] {0, 0, -unit, -unit, unit, -unit, -unit, unit}), 32);
        glVertexAttribPointer(0, 2, GL_FIXED, false, 0, 0);
        glEnableVertexAttribArray(0);
        glEnableVertexAttribArray(5);
        glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_SHORT, ShortBuffer.wrap(new short[] {1, 2, 3}));
        say("fixed", pixel(1, 1) + " " + pixel(6, 6));
        glBindBuffer(GL_ARRAY_BUFFER, 0);
    }

    private int textures() {
        glGenTextures(1, one, 0);
        int texture = one[0];
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        program(PLAIN, SAMPLED);
        byte[] block = {(byte) 0x88, 0x44, 0x22, 0, 0, 0, 0, 0};
        for (int format : new int[] {0x8d64, GL_COMPRESSED_RGB8_ETC2}) {
            glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 0, 8, ByteBuffer.wrap(block));
            draw(COVER);
            say(format == 0x8d64 ? "etc1" : "etc2", pixel(1, 1));
        }
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
        glGenFramebuffers(1, one, 0);
        glBindFramebuffer(GL_FRAMEBUFFER, one[0]);
        boolean before = glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
        say("complete", before + " " + (glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE));
        glClearColor(0, 1, 1, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        glDeleteFramebuffers(1, one, 0);
        draw(COVER);
        say("rendered", pixel(7, 7) + " " + integer(GL_FRAMEBUFFER_BINDING));
        program(PLAIN, "#extension GL_OES_standard_derivatives : enable\nprecision mediump float; uniform sampler2D texture;"
                + "void main() { gl_FragColor = texture2D(texture, vec2(0)) * dFdx(gl_FragCoord.x) * .2; }");
        draw(COVER);
        say("derivative", pixel(1, 1));
        return texture;
    }

    private void versionThree() {
        int program = program(
                "#version 300 es\nin vec4 position; out float last;"
                        + "void main() { last = float(gl_InstanceID); gl_Position = position; }",
                "#version 300 es\nprecision mediump float; uniform Block { vec4 tint; }; in float last; out vec4 color;"
                        + "void main() { color = tint + vec4(0, last, 0, 0); }");
        glUniformBlockBinding(program, glGetUniformBlockIndex(program, "Block"), 2);
        glBindBufferBase(GL_UNIFORM_BUFFER, 2, buffer(GL_UNIFORM_BUFFER, null, 16));
        ByteBuffer mapped = (ByteBuffer) glMapBufferRange(GL_UNIFORM_BUFFER, 0, 16, GL_MAP_WRITE_BIT);
        mapped.order(ByteOrder.nativeOrder()).asFloatBuffer().put(new float[] {1, 0, 0, 1});
        glUnmapBuffer(GL_UNIFORM_BUFFER);
        glGenVertexArrays(1, one, 0);
        glBindVertexArray(one[0]);
        buffer(GL_ARRAY_BUFFER, floats(COVER), 24);
        glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, 0);
        glEnableVertexAttribArray(0);
        buffer(GL_ELEMENT_ARRAY_BUFFER, ByteBuffer.wrap(new byte[] {0, 1, 2}), 3);
        glGenQueries(1, one, 0);
        glBeginQuery(GL_ANY_SAMPLES_PASSED, one[0]);
        glDrawElementsInstanced(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, 0, 2);
        glEndQuery(GL_ANY_SAMPLES_PASSED);
        glGetQueryObjectuiv(one[0], GL_QUERY_RESULT, one, 0);
        say("instanced", pixel(1, 1) + " " + one[0]);
        buffer(GL_PIXEL_PACK_BUFFER, null, 4);
        glReadPixels(1, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, 0);
        long fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
        say("fence", glClientWaitSync(fence, 0, 0) != GL_WAIT_FAILED);
        say("packed", Integer.toHexString(((ByteBuffer) glMapBufferRange(GL_PIXEL_PACK_BUFFER, 0, 4, GL_MAP_READ_BIT)).getInt()));
        glUnmapBuffer(GL_PIXEL_PACK_BUFFER);
        glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
        glBindVertexArray(0);
        say("elements", integer(GL_ELEMENT_ARRAY_BUFFER_BINDING));

        int doubling = glCreateProgram();
        glAttachShader(doubling, shader(GL_VERTEX_SHADER, "#version 300 es\nlayout(location = 0) in float x; out float twice; void main() { twice = x * 2.; }"));
        glAttachShader(doubling, shader(GL_FRAGMENT_SHADER, "#version 300 es\nvoid main() {}"));
        glTransformFeedbackVaryings(doubling, new String[] {"twice"}, GL_INTERLEAVED_ATTRIBS);
        glLinkProgram(doubling);
        glUseProgram(doubling);
        glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer(GL_TRANSFORM_FEEDBACK_BUFFER, null, 4));
        glBindBuffer(GL_ARRAY_BUFFER, 0);
        glVertexAttribPointer(0, 1, GL_FLOAT, false, 0, floats(21));
        glEnable(GL_RASTERIZER_DISCARD);
        glBeginTransformFeedback(GL_POINTS);
        glDrawArrays(GL_POINTS, 0, 1);
        glEndTransformFeedback();
        glDisable(GL_RASTERIZER_DISCARD);
        mapped = (ByteBuffer) glMapBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 4, GL_MAP_READ_BIT);
        say("feedback", mapped.order(ByteOrder.nativeOrder()).getFloat());
    }
}
