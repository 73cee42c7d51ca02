package test.levels;

import android.app.Activity;
import android.content.SharedPreferences;
import android.content.pm.FeatureInfo;
import android.os.Build;
import android.os.Bundle;
import android.util.DisplayMetrics;
import android.util.Log;
import android.view.View;
import android.widget.Button;
import android.widget.LinearLayout;
import android.widget.TextView;

public class Main extends Activity {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    SharedPreferences stored = getSharedPreferences("levels", MODE_PRIVATE);
    int starts = stored.getInt("starts", 0) + 1;
    stored.edit().putInt("starts", starts).commit();

    TextView status = new TextView(this);
    status.setText("start " + starts + " on " + Build.VERSION.SDK);
    final Button button = new Button(this);
    button.setText("Press");
    button.setOnClickListener(
        new View.OnClickListener() {
          @Override
          public void onClick(View view) {
            button.setText("Pressed");
          }
        });
    View swatch = new View(this);
    swatch.setBackgroundColor(0xff2080ff);
    LinearLayout column = new LinearLayout(this);
    column.setOrientation(LinearLayout.VERTICAL);
    column.addView(status);
    column.addView(swatch, 100, 100);
    column.addView(button, 100, 100);
    setContentView(column);

    DisplayMetrics metrics = getResources().getDisplayMetrics();
    int width = getWindowManager().getDefaultDisplay().getWidth();
    Log.i("screen", metrics.widthPixels + " " + width + " " + metrics.density);
    if (Integer.parseInt(Build.VERSION.SDK) >= 11) Log.i("bar", "" + (getActionBar() != null));
    if (Integer.parseInt(Build.VERSION.SDK) >= 5) logFeatures();
  }

  private void logFeatures() {
    for (String name : new String[] {"nfc", "usb.host", "bluetooth_le"}) {
      if (getPackageManager().hasSystemFeature("android.hardware." + name)) Log.i("has", name);
    }
    for (FeatureInfo feature : getPackageManager().getSystemAvailableFeatures()) {
      if (feature.name == null) Log.i("gl", feature.getGlEsVersion());
    }
  }
}
