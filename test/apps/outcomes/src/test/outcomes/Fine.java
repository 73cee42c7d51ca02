package test.outcomes;

import android.app.Activity;
import android.os.Build;
import android.os.Bundle;
import android.util.Log;
import android.widget.TextView;
import java.util.Date;
import java.util.UUID;

/** An activity for each way in which a run can end. */
public class Fine extends Activity {
  TextView label;

  @Override protected void onCreate(Bundle state) {
    super.onCreate(state);
    int starts = getPreferences(0).getInt("starts", 0) + 1;
    getPreferences(0).edit().putInt("starts", starts).commit();
    label = new TextView(this);
    label.setText("API " + Build.VERSION.SDK_INT + ", start " + starts);
    setContentView(label);
    Log.i("Fine", "created");
    act();
  }

  void act() {}

  /** Shows all that would differ between two runs on a real device. */
  public static class Chance extends Fine {
    volatile int racing;

    @Override void act() {
      for (int i = 0; i < 3; i++) {
        new Thread() {
          @Override public void run() {
            for (int n = 0; n < 300000; n++) racing = racing * 31 + (int) getId();
            final String seen = "\n" + racing + " " + System.nanoTime();
            runOnUiThread(new Runnable() { public void run() { label.append(seen); } });
          }
        }.start();
      }
      label.append("\n" + Math.random() + " " + UUID.randomUUID() + " " + new Date() + " " + new Object());
    }
  }

  public static class Crash extends Fine {
    @Override void act() { throw new IllegalStateException("<script>\u001b[2J\nsecond line"); }
  }

  public static class Newer extends Fine {
    @Override void act() { label.setElevation(2); }
  }

  public static class Native extends Fine {
    @Override void act() { System.loadLibrary("engine"); }
  }

  public static class Spin extends Fine {
    @Override void act() { for (;;) {} }
  }
}
