package dev.dreamlab.bedside;

import android.service.dreams.DreamService;

/** A clock that is dim enough to sleep beside. */
public class ClockDream extends DreamService {
    private static final long FADE_MILLIS = 400;

    private ClockFace face;

    @Override
    public void onAttachedToWindow() {
        super.onAttachedToWindow();
        setFullscreen(true);
        setScreenBright(!new Choices(this).dim);
        face = new ClockFace(this, null);
        setContentView(face);
    }

    @Override
    public void onWakeUp() {
        face.animate().alpha(0).setDuration(FADE_MILLIS).withEndAction(new Runnable() {
            @Override
            public void run() {
                finish();
            }
        });
    }
}
