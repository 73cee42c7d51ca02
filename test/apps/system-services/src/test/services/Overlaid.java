package test.services;

import android.app.Activity;
import android.os.Bundle;
import android.view.*;
import android.widget.*;

/** Lies under the status bar and an overlaid action bar, and keeps its text clear of both. */
public class Overlaid extends Activity {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    requestWindowFeature(Window.FEATURE_ACTION_BAR_OVERLAY);
    setTitle("Over");
    TextView text = new TextView(this);
    text.setText("Under");
    FrameLayout frame = new FrameLayout(this);
    frame.addView(text);
    frame.setFitsSystemWindows(true);
    frame.setSystemUiVisibility(View.SYSTEM_UI_FLAG_LAYOUT_FULLSCREEN);
    setContentView(frame);
  }
}
