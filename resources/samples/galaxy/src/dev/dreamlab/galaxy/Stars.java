package dev.dreamlab.galaxy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Random;

/** The galaxy's points: a radius, an angle, a height and a size, then a colour and a phase. */
final class Stars {
    static final int FLOATS = 8;

    private static final int ARM_STARS = 2600;
    private static final int CORE_STARS = 400;
    private static final int CLOUDS = 64;
    private static final int FAR_STARS = 600;
    static final int COUNT = ARM_STARS + CORE_STARS + CLOUDS + FAR_STARS + 2;

    private static final double WINDING = 3.1;

    private final Random random = new Random(51);
    private final FloatBuffer points = ByteBuffer.allocateDirect(COUNT * FLOATS * 4)
            .order(ByteOrder.nativeOrder()).asFloatBuffer();

    static FloatBuffer scatter() {
        Stars stars = new Stars();
        stars.addArms();
        stars.addCore();
        stars.addSky();
        stars.points.position(0);
        return stars.points;
    }

    private void addArms() {
        for (int index = 0; index < ARM_STARS + CLOUDS; index++) {
            boolean isCloud = index < CLOUDS;
            double radius = 0.08 + (isCloud ? (index + 4.0) / (CLOUDS + 4) : random.nextDouble());
            double stray = isCloud ? 0.05 : index % 5 == 0 ? 1.1 : 0.2;
            double angle = index % 2 * Math.PI - WINDING * Math.log(radius + 0.18) + spread(stray);
            double young = Math.min(1, radius * 1.7);
            double red = 1 - 0.62 * young;
            double green = 0.76 - 0.2 * young;
            double blue = 0.5 + 0.5 * young;
            if (isCloud) {
                add(radius, angle, spread(0.01), 0.2 + 0.12 * random.nextDouble(), 0.24, red, green * 0.8, blue);
            } else if (index % 47 == 1) {
                add(radius, angle, spread(0.01), 0.045, 0.75, 1, 0.32, 0.6);
            } else {
                double size = 0.011 + 0.026 * Math.pow(random.nextDouble(), 7);
                add(radius + spread(0.025), angle, spread(0.016), size, 0.8, red + 0.2, green + 0.2, blue);
            }
        }
    }

    private void addCore() {
        add(0, 0, 0, 0.9, 0.4, 1, 0.66, 0.38);
        add(0, 0, 0, 0.3, 0.9, 1, 0.9, 0.72);
        for (int index = 0; index < CORE_STARS; index++) {
            add(Math.abs(spread(0.13)), anywhere(), spread(0.04), 0.012, 0.45, 1, 0.82, 0.58);
        }
    }

    private void addSky() {
        for (int index = 0; index < FAR_STARS; index++) {
            double height = random.nextDouble() * 2 - 1;
            double size = 0.02 + 0.035 * Math.pow(random.nextDouble(), 6);
            add(2.6 * Math.sqrt(1 - height * height), anywhere(), 2.6 * height, size, 0.75, 0.85, 0.9, 1);
        }
    }

    private double spread(double deviation) {
        return random.nextGaussian() * deviation;
    }

    private double anywhere() {
        return random.nextDouble() * 2 * Math.PI;
    }

    private void add(double radius, double angle, double height, double size,
            double light, double red, double green, double blue) {
        points.put((float) radius).put((float) angle).put((float) height).put((float) size);
        points.put((float) (light * red)).put((float) (light * green)).put((float) (light * blue));
        points.put((float) anywhere());
    }
}
