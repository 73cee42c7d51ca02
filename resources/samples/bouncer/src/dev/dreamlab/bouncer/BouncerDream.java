package dev.dreamlab.bouncer;

import android.service.dreams.DreamService;

/** Planets that bounce about the screen until it is touched. */
public class BouncerDream extends DreamService {
    private Space space;

    @Override
    public void onAttachedToWindow() {
        super.onAttachedToWindow();
        setInteractive(false);
        setFullscreen(true);
        space = new Space(this);
        setContentView(space);
    }

    @Override
    public void onDreamingStarted() {
        super.onDreamingStarted();
        space.start();
    }

    @Override
    public void onDreamingStopped() {
        space.stop();
        super.onDreamingStopped();
    }
}
