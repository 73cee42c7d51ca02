package test.olddream;

import android.content.Context;
import android.os.PowerManager;
import android.provider.Settings;
import android.service.dreams.DreamService;
import android.util.Log;

/** Declared without BIND_DREAM_SERVICE, in an app that holds no permission. */
public class Dream extends DreamService {
  @Override
  public void onDreamingStarted() {
    try {
      ((PowerManager) getSystemService(Context.POWER_SERVICE)).newWakeLock(1, "old").acquire();
    } catch (SecurityException refused) {
      Log.i("Old", "no wake lock");
    }
    try {
      Settings.System.putInt(getContentResolver(), Settings.System.SCREEN_BRIGHTNESS, 1);
    } catch (SecurityException refused) {
      Log.i("Old", "no settings");
    }
  }
}
