package dev.dreamlab.fireflies;

import java.util.Random;

/** One firefly. Lengths are in units of the screen's shorter side. */
final class Firefly {
    final float size;
    float x;
    float y;
    private final Random random;
    private final float pace;
    private final float orbit;
    private float heading;
    private float velocityX;
    private float velocityY;
    private float phase;
    /** From 0 to 1: how much a finger has stirred it. */
    private float excitement;

    Firefly(Random random, float width, float height) {
        this.random = random;
        size = 0.03f + 0.05f * random.nextFloat() * random.nextFloat();
        x = width * random.nextFloat();
        y = height * (0.3f + 0.65f * random.nextFloat());
        pace = 0.9f + 1.2f * random.nextFloat();
        orbit = 0.07f + 0.2f * random.nextFloat();
        heading = 6.3f * random.nextFloat();
        phase = 6.3f * random.nextFloat();
    }

    /** From 0 to 1. */
    float glow() {
        float pulse = 0.5f + 0.5f * (float) Math.sin(phase);
        return Math.min(1, 0.15f + 0.85f * pulse * pulse + 0.6f * excitement);
    }

    void wander(float seconds, float width, float height) {
        heading += (random.nextFloat() - 0.5f) * 14 * seconds;
        float speed = size * (1.3f + 9 * excitement);
        float homeX = x < 0.05f ? 0.12f : x > width - 0.05f ? -0.12f : 0;
        float homeY = y < height * 0.25f ? 0.12f : y > height - 0.05f ? -0.12f : 0;
        excitement = Math.max(0, excitement - seconds * 0.6f);
        fly(seconds, speed * (float) Math.cos(heading) + homeX, speed * (float) Math.sin(heading) + homeY);
    }

    void circle(float seconds, float aroundX, float aroundY) {
        float towardsX = aroundX - x;
        float towardsY = aroundY - y;
        float distance = Math.max(0.001f, (float) Math.hypot(towardsX, towardsY));
        float pull = Math.min(1, 4 * (distance - orbit) + 0.1f) / distance;
        float swirl = 0.2f * pace / distance;
        excitement = Math.min(1, excitement + seconds * 2);
        // Let go, it flies outwards.
        heading = (float) Math.atan2(-towardsY, -towardsX);
        fly(seconds, towardsX * pull - towardsY * swirl, towardsY * pull + towardsX * swirl);
    }

    private void fly(float seconds, float wantedX, float wantedY) {
        float agility = Math.min(1, seconds * (1.5f + 4 * excitement));
        velocityX += (wantedX - velocityX) * agility;
        velocityY += (wantedY - velocityY) * agility;
        x += velocityX * seconds;
        y += velocityY * seconds;
        phase += pace * seconds;
    }
}
