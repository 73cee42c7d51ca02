package test.sensors;

import static android.hardware.SensorManager.*;

import android.app.Activity;
import android.hardware.GeomagneticField;
import android.opengl.*;
import android.os.Bundle;
import android.util.Log;
import java.io.*;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The static helpers of android.hardware and android.opengl, which need no sensor and no context. */
public class Maths extends Activity {
    private static void log(String tag, float... values) { Log.i(tag, Arrays.toString(values)); }

    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        attitudes();
        matrices();
        try {
            compression();
        } catch (IOException error) {
            throw new RuntimeException(error);
        }
    }

    private static void attitudes() {
        float[] east = new float[9], dip = new float[9], other = new float[9], angles = new float[3];
        // On its back, with its top to the east.
        getRotationMatrix(east, dip, new float[] {0, 0, 9.8f}, new float[] {-20, 0, -20});
        log("rotation", east);
        log("angles", getOrientation(east, angles));
        log("inclination", getInclination(dip));
        log("falling", getRotationMatrix(other, null, new float[3], new float[] {1, 2, 3}) ? 1 : 0);
        getRotationMatrixFromVector(other, new float[] {0, 0, (float) -Math.sqrt(0.5)});
        log("fromVector", other);
        getAngleChange(angles, east, new float[] {1, 0, 0, 0, 1, 0, 0, 0, 1});
        log("change", angles);
        // Upright, with its camera to the north.
        remapCoordinateSystem(new float[] {1, 0, 0, 0, 0, -1, 0, 1, 0}, AXIS_X, AXIS_Z, other);
        log("remapped", other);
        GeomagneticField field = new GeomagneticField(80, 0, 0, 1577836800000L);
        log("field", field.getX() / 1000, field.getZ() / 1000, field.getDeclination());
    }

    private static void matrices() {
        float[] model = new float[16], lens = new float[16], undo = new float[16], both = new float[16];
        float[] point = new float[4];
        Matrix.setLookAtM(model, 0, 0, 0, 5, 0, 0, 0, 0, 1, 0);
        Matrix.rotateM(model, 0, 90, 0, 0, 1);
        Matrix.scaleM(model, 0, 2, 2, 2);
        Matrix.multiplyMV(point, 0, model, 0, new float[] {1, 0, 0, 1}, 0);
        log("moved", point);
        Matrix.invertM(undo, 0, model, 0);
        Matrix.multiplyMV(point, 0, undo, 0, point, 0);
        log("undone", point);
        Matrix.perspectiveM(lens, 0, 90, 1, 1, 9);
        int[] view = {0, 0, 100, 100};
        GLU.gluProject(1, 0, 0, model, 0, lens, 0, view, 0, point, 0);
        log("projected", point[0], point[1], point[2]);
        GLU.gluUnProject(point[0], point[1], point[2], model, 0, lens, 0, view, 0, point, 0);
        log("unprojected", point);
        Matrix.multiplyMM(both, 0, lens, 0, model, 0);
        int[] seen = new int[2];
        int count = Visibility.frustumCullSpheres(both, 0, new float[] {9, 0, 0, 1, 0, 0, 0, 1}, 0, 2, seen, 0, 2);
        log("culled", count, seen[0]);
    }

    private static void compression() throws IOException {
        ByteBuffer rgb = ByteBuffer.allocateDirect(6 * 5 * 3);
        for (int pixel = 0; pixel < 30; pixel++) rgb.put((byte) (pixel % 6 < 2 ? 220 : 30)).put((byte) 120).put((byte) 60);
        rgb.position(0);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ETC1Util.writeTexture(ETC1Util.compressTexture(rgb, 6, 5, 3, 18), file);
        ETC1Util.ETC1Texture texture = ETC1Util.createTexture(new ByteArrayInputStream(file.toByteArray()));
        ByteBuffer back = ByteBuffer.allocateDirect(90);
        ETC1.decodeImage(texture.getData(), back, 6, 5, 3, 18);
        int worst = 0;
        for (int at = 0; at < 90; at++) worst = Math.max(worst, Math.abs((rgb.get(at) & 255) - (back.get(at) & 255)));
        log("pkm", file.size(), texture.getWidth(), texture.getHeight());
        log("loss", worst);
        // Halves of 0x88 and 0x44 side by side, with tables 0 and 7. Only the first pixel takes the large step down.
        ETC1.decodeBlock(ByteBuffer.wrap(new byte[] {-124, -124, -124, 0x1c, 0, 1, 0, 1}), back);
        log("block", back.get(0) & 255, back.get(3) & 255, back.get(6) & 255);
    }
}
