package lab.splits;

import android.app.Activity;
import android.content.pm.ApplicationInfo;
import android.graphics.drawable.ColorDrawable;
import android.os.Build;
import android.os.Bundle;
import android.util.Log;
import android.widget.TextView;
import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.zip.ZipFile;

public class Main extends Activity {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    TextView text = new TextView(this);
    text.setText(R.string.greeting);
    text.setBackgroundResource(R.drawable.patch);
    setContentView(text);
    try {
      report((ColorDrawable) text.getBackground());
    } catch (Exception error) {
      throw new RuntimeException(error);
    }
  }

  private void report(ColorDrawable patch) throws Exception {
    say(getString(R.string.greeting) + " " + Integer.toHexString(patch.getColor()));
    ApplicationInfo info = getApplicationInfo();
    say("base has code " + (new ZipFile(info.sourceDir).getEntry("classes.dex") != null));
    if (Build.VERSION.SDK_INT < 26) return;
    say(Arrays.toString(info.splitNames));
    say(Arrays.toString(getPackageManager().getPackageInfo(getPackageName(), 0).splitNames));
    if (info.splitSourceDirs == null) return;
    for (String path : info.splitSourceDirs) say(new File(path).getName() + " " + new ZipFile(path).size());
    say(getResources().getResourceName(R.drawable.patch));
    say(new BufferedReader(new InputStreamReader(getResources().openRawResource(R.raw.note))).readLine());
  }

  public static void say(String line) {
    Log.i("splits", line);
  }
}
