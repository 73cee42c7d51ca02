package test.compare;

import android.app.Activity;
import android.app.Service;
import android.bluetooth.BluetoothAdapter;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.os.Build;
import android.os.Bundle;
import android.os.IBinder;
import android.util.Log;
import android.view.View;
import android.widget.TextView;

/** Each screen differs among devices for one reason. */
public class Screens {
  abstract static class Screen extends Activity {
    TextView view;

    abstract String text();

    @Override
    protected void onCreate(Bundle state) {
      super.onCreate(state);
      view = new TextView(this);
      view.setText(text());
      setContentView(view);
    }
  }

  public static class Scanner extends Screen {
    String text() {
      BluetoothAdapter.getDefaultAdapter().getBluetoothLeScanner();
      return "Scanning";
    }
  }

  public static class Careful extends Screen {
    String text() {
      try {
        view.setElevation(2);
        return "Raised";
      } catch (NoSuchMethodError error) {
        return "<b>Flat</b>";
      }
    }
  }

  public static class Sharing extends Screen {
    String text() {
      getSharedPreferences("shared", MODE_WORLD_READABLE);
      return "Shared";
    }
  }

  public static class Tags extends Screen {
    String text() {
      return getPackageManager().hasSystemFeature("android.hardware.nfc") ? "Hold a tag" : "No NFC";
    }
  }

  public static class Branching extends Screen {
    String text() {
      if (Build.VERSION.SDK_INT >= 21) {
        startService(new Intent(this, Worker.class));
        Log.i("Branching", "The new way");
      }
      return "Either way";
    }
  }

  public static class Hiding extends Screen {
    String text() {
      if (Build.VERSION.SDK_INT < 21) view.setVisibility(View.GONE);
      return "Only for some";
    }
  }

  public static class Greeting extends Screen {
    String text() {
      return getString(R.string.greeting);
    }
  }

  public static class Worker extends Service {
    @Override
    public IBinder onBind(Intent intent) {
      return null;
    }
  }

  public static class Listener extends BroadcastReceiver {
    @Override
    public void onReceive(Context context, Intent intent) {}
  }
}
