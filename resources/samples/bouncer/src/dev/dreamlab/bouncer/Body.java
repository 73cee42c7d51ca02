package dev.dreamlab.bouncer;

import android.content.Context;
import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import android.graphics.Canvas;
import android.graphics.Paint;
import android.view.View;

/** One bouncing image. It is drawn once, and after that only its view moves. */
final class Body extends View {
    private final int image;
    /** The image's width, as a part of the screen's shorter side. */
    private final float share;
    /** How much of that width other bodies bounce off: a ring lets them near. */
    private final float solidity;
    private final Paint paint = new Paint(Paint.FILTER_BITMAP_FLAG);
    private Bitmap bitmap;

    float x;
    float y;
    /** Pixels a second. */
    float velocityX;
    float velocityY;
    private float spin;
    private float angle;

    Body(Context context, int image, float share, float solidity) {
        super(context);
        this.image = image;
        this.share = share;
        this.solidity = solidity;
    }

    /** Best kept for small images: without a GPU, a turned one is slow to paint. */
    Body spinning(float degreesPerSecond) {
        spin = degreesPerSecond;
        return this;
    }

    void fit(int shorterSide) {
        int size = Math.max(1, Math.round(shorterSide * share));
        Bitmap original = BitmapFactory.decodeResource(getResources(), image);
        bitmap = Bitmap.createScaledBitmap(original, size, size, true);
        layout(0, 0, size, size);
        invalidate();
    }

    float radius() {
        return getWidth() * solidity / 2;
    }

    void advance(float seconds, int width, int height) {
        x += velocityX * seconds;
        y += velocityY * seconds;
        angle = (angle + spin * seconds) % 360;
        float reach = getWidth() / 2f;
        if (x < reach) velocityX = Math.abs(velocityX);
        if (x > width - reach) velocityX = -Math.abs(velocityX);
        if (y < radius()) velocityY = Math.abs(velocityY);
        if (y > height - radius()) velocityY = -Math.abs(velocityY);
        setTranslationX(x - reach);
        setTranslationY(y - reach);
        setRotation(angle);
    }

    /** An elastic collision, in which a body weighs as much as it is wide. */
    void bounceOff(Body other) {
        float dx = other.x - x;
        float dy = other.y - y;
        float touching = radius() + other.radius();
        float distanceSquared = dx * dx + dy * dy;
        float closing = (velocityX - other.velocityX) * dx + (velocityY - other.velocityY) * dy;
        if (distanceSquared >= touching * touching || closing <= 0) return;
        float push = 2 * closing / (distanceSquared * touching);
        velocityX -= push * other.radius() * dx;
        velocityY -= push * other.radius() * dy;
        other.velocityX += push * radius() * dx;
        other.velocityY += push * radius() * dy;
    }

    @Override
    protected void onDraw(Canvas canvas) {
        if (bitmap != null) canvas.drawBitmap(bitmap, 0, 0, paint);
    }
}
