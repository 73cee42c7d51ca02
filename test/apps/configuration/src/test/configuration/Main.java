package test.configuration;

import android.app.Activity;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.res.Configuration;
import android.os.Bundle;
import android.provider.Settings;
import android.util.AttributeSet;
import android.util.DisplayMetrics;
import android.util.Log;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import android.widget.TextView;
import java.util.Locale;

/** Logs what it is told of the configuration. configuration-older is another build of it. */
public class Main extends Activity {
  private final Listener listener = new Listener();

  @Override
  protected void onCreate(Bundle saved) {
    super.onCreate(saved);
    setContentView(R.layout.main);
    ArrayAdapter<String> rows = new ArrayAdapter<String>(this, android.R.layout.simple_list_item_1);
    for (int row = 1; row <= 40; row++) rows.add("Row " + row);
    ((ListView) findViewById(R.id.list)).setAdapter(rows);
    registerReceiver(listener, new IntentFilter(Intent.ACTION_CONFIGURATION_CHANGED));
    report(saved == null ? "created" : "recreated");
  }

  @Override
  protected void onDestroy() {
    super.onDestroy();
    unregisterReceiver(listener);
    Log.i("Changes", Integer.toHexString(getChangingConfigurations()));
  }

  @Override
  public void onConfigurationChanged(Configuration configuration) {
    super.onConfigurationChanged(configuration);
    report("told");
  }

  private void report(String event) {
    DisplayMetrics metrics = getResources().getDisplayMetrics();
    Log.i("Activity", event + " " + Locale.getDefault() + " " + getString(R.string.greeting) + " "
        + String.format("%.1f", 1.5) + " sp=" + metrics.scaledDensity + " " + getString(R.string.bucket)
        + " xdpi=" + metrics.xdpi);
    Log.i("Setting", "" + Settings.System.getFloat(getContentResolver(), Settings.System.FONT_SCALE, 0));
  }

  public static class Keeper extends Main {
    @Override
    protected void onResume() {
      super.onResume();
      Locale.setDefault(Locale.ITALY);
    }
  }

  public static class LocaleOnly extends Main {}

  public static class Listener extends BroadcastReceiver {
    @Override
    public void onReceive(Context context, Intent intent) {
      Log.i("Broadcast", intent.getAction());
    }
  }

  public static class Greeting extends TextView {
    public Greeting(Context context, AttributeSet attributes) {
      super(context, attributes);
    }

    @Override
    protected void onConfigurationChanged(Configuration configuration) {
      Log.i("View", configuration.locale + " " + configuration.fontScale);
    }
  }
}
