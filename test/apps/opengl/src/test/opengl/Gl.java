package test.opengl;

import static android.opengl.GLES20.*;

import android.util.Log;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;

final class Gl {
    static void say(String name, Object value) {
        Log.i("gl", name + "=" + value);
    }

    static ByteBuffer bytes(int count) {
        return ByteBuffer.allocateDirect(count).order(ByteOrder.nativeOrder());
    }

    static FloatBuffer floats(float... values) {
        FloatBuffer buffer = bytes(values.length * 4).asFloatBuffer().put(values);
        buffer.position(0);
        return buffer;
    }

    static int shader(int type, String source) {
        int shader = glCreateShader(type);
        glShaderSource(shader, source);
        glCompileShader(shader);
        return shader;
    }

    static int compiled(int shader) {
        int[] status = new int[1];
        glGetShaderiv(shader, GL_COMPILE_STATUS, status, 0);
        return status[0];
    }

    static int program(String vertex, String fragment) {
        int program = glCreateProgram();
        glAttachShader(program, shader(GL_VERTEX_SHADER, vertex));
        glAttachShader(program, shader(GL_FRAGMENT_SHADER, fragment));
        glBindAttribLocation(program, 0, "position");
        glLinkProgram(program);
        glUseProgram(program);
        return program;
    }

    static int integer(int parameter) {
        int[] value = new int[1];
        glGetIntegerv(parameter, value, 0);
        return value[0];
    }

    static String pixel(int x, int y) {
        ByteBuffer pixel = ByteBuffer.allocateDirect(4);
        glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
        return String.format("%08x", pixel.getInt(0));
    }
}
