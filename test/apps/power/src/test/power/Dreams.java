package test.power;

import android.animation.TimeAnimator;
import android.service.dreams.DreamService;
import android.widget.TextView;

public class Dreams {
  public static class Plain extends DreamService {
    TextView view;

    @Override
    public void onAttachedToWindow() {
      view = new TextView(this);
      view.setText(getClass().getSimpleName() + " dream");
      view.setBackgroundColor(0xffffffff);
      setContentView(view);
    }
  }

  public static class Dim extends Plain {
    @Override
    public void onDreamingStarted() {
      setScreenBright(false);
    }
  }

  public static class Brief extends Plain {
    @Override
    public void onDreamingStarted() {
      view.postDelayed(new Runnable() {
        public void run() {
          finish();
        }
      }, 2000);
    }
  }

  /** Every eighth frame takes several frames' time. */
  public static class Hungry extends Plain implements TimeAnimator.TimeListener {
    final TimeAnimator animator = new TimeAnimator();
    int frames;
    int sum;

    @Override
    public void onDreamingStarted() {
      animator.setTimeListener(this);
      animator.start();
    }

    public void onTimeUpdate(TimeAnimator animation, long total, long step) {
      if (++frames % 8 == 0) for (int turn = 0; turn < 3000000; turn++) sum = sum * 31 + turn;
      view.setTranslationX(frames % 2);
    }

    @Override
    public void onDreamingStopped() {
      animator.cancel();
    }
  }
}
