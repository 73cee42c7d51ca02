package dev.dreamlab.fireflies;

import android.service.dreams.DreamService;
import android.view.Gravity;
import android.widget.FrameLayout;
import android.widget.TextView;

/** Fireflies over a meadow, which follow a finger. It leaves the bars in their lights-out state. */
public class FirefliesDream extends DreamService {
    private static final long FADE_MILLIS = 500;

    private Swarm swarm;
    private TextView hint;
    private FrameLayout scene;

    @Override
    public void onAttachedToWindow() {
        super.onAttachedToWindow();
        setInteractive(true);
        swarm = new Swarm(this);
        hint = new TextView(this);
        hint.setText(R.string.hint);
        hint.setTextColor(0xb0dfe9ff);
        hint.setGravity(Gravity.CENTER);
        hint.setPadding(0, Math.round(40 * getResources().getDisplayMetrics().density), 0, 0);
        scene = new FrameLayout(this);
        scene.addView(new Meadow(this));
        scene.addView(swarm);
        scene.addView(hint, new FrameLayout.LayoutParams(
                FrameLayout.LayoutParams.MATCH_PARENT, FrameLayout.LayoutParams.WRAP_CONTENT));
        setContentView(scene);
    }

    @Override
    public void onDreamingStarted() {
        super.onDreamingStarted();
        swarm.start();
        hint.animate().alpha(0).setStartDelay(5000).setDuration(1500);
    }

    @Override
    public void onWakeUp() {
        scene.animate().alpha(0).setDuration(FADE_MILLIS).withEndAction(new Runnable() {
            @Override
            public void run() {
                finish();
            }
        });
    }

    @Override
    public void onDreamingStopped() {
        swarm.stop();
        super.onDreamingStopped();
    }
}
