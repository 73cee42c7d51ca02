package test.motion;

import android.app.Activity;
import android.graphics.Color;
import android.os.Bundle;
import android.transition.ChangeBounds;
import android.view.View;
import android.view.animation.LinearInterpolator;
import android.widget.FrameLayout;

/** Yellow, with a red square at the bottom that is a shared element. */
public class Second extends Activity {
  @Override protected void onCreate(Bundle state) {
    super.onCreate(state);
    FrameLayout root = new FrameLayout(this);
    root.setBackgroundColor(Color.YELLOW);
    View hero = new View(this);
    hero.setBackgroundColor(Color.RED);
    hero.setTransitionName("hero");
    FrameLayout.LayoutParams place = new FrameLayout.LayoutParams(200, 200);
    place.topMargin = 800;
    root.addView(hero, place);
    setContentView(root);
    getWindow().setSharedElementEnterTransition(
        new ChangeBounds().setDuration(1000).setInterpolator(new LinearInterpolator()));
  }

  @Override public void finish() {
    super.finish();
    overridePendingTransition(0, R.anim.go);
  }
}
