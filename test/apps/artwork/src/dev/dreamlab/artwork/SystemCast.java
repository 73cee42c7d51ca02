package dev.dreamlab.artwork;

import android.app.Activity;
import android.graphics.drawable.*;
import android.os.Bundle;

public class SystemCast extends Activity {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    Drawable drawable = getResources().getDrawable(android.R.drawable.toast_frame);
    ((NinePatchDrawable) drawable).getPaint();
  }
}
