package dev.dreamlab.artwork;

import android.app.Activity;
import android.graphics.drawable.*;
import android.os.Bundle;

public class OwnCast extends Activity {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    Drawable drawable = new ColorDrawable(0);
    ((NinePatchDrawable) drawable).getPaint();
  }
}
