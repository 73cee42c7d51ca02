package test.power;

import android.app.Activity;
import android.app.KeyguardManager;
import android.content.BroadcastReceiver;
import android.content.ContentResolver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.database.ContentObserver;
import android.os.BatteryManager;
import android.os.Bundle;
import android.os.Handler;
import android.os.PowerManager;
import android.provider.Settings;
import android.util.Log;
import android.view.KeyEvent;
import android.view.View;
import android.view.WindowManager;

/** Logs the broadcasts that it hears, and acts on letter keys. */
public class Main extends Activity {
  private static final String[] ACTIONS = {
    Intent.ACTION_BATTERY_CHANGED, Intent.ACTION_BATTERY_LOW, Intent.ACTION_BATTERY_OKAY,
    Intent.ACTION_POWER_CONNECTED, Intent.ACTION_POWER_DISCONNECTED, Intent.ACTION_DOCK_EVENT,
    Intent.ACTION_SCREEN_ON, Intent.ACTION_SCREEN_OFF, Intent.ACTION_USER_PRESENT,
    Intent.ACTION_DREAMING_STARTED, Intent.ACTION_DREAMING_STOPPED,
    BatteryManager.ACTION_CHARGING, BatteryManager.ACTION_DISCHARGING,
  };

  private PowerManager power;
  private KeyguardManager keyguard;
  private View view;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    power = (PowerManager) getSystemService(POWER_SERVICE);
    keyguard = (KeyguardManager) getSystemService(KEYGUARD_SERVICE);
    view = new View(this);
    view.setBackgroundColor(0xffffffff);
    setContentView(view);
    IntentFilter filter = new IntentFilter();
    for (String action : ACTIONS) filter.addAction(action);
    registerReceiver(new BroadcastReceiver() {
      public void onReceive(Context context, Intent intent) {
        String name = intent.getAction().substring(intent.getAction().lastIndexOf('.') + 1);
        if (name.equals("BATTERY_CHANGED")) {
          Log.i("Battery", intent.getIntExtra("level", -1) + "% status " + intent.getIntExtra("status", -1)
              + " plugged " + intent.getIntExtra("plugged", -1));
        } else if (name.equals("DOCK_EVENT")) {
          Log.i("Heard", "DOCK " + intent.getIntExtra(Intent.EXTRA_DOCK_STATE, -1));
        } else {
          Log.i("Heard", name);
        }
      }
    }, filter);
  }

  @Override
  protected void onResume() {
    super.onResume();
    Log.i("Life", "resume");
  }

  @Override
  protected void onStop() {
    super.onStop();
    Log.i("Life", "stop");
  }

  @Override
  public boolean onKeyUp(final int code, KeyEvent event) {
    switch (code) {
      case KeyEvent.KEYCODE_L:
      case KeyEvent.KEYCODE_A: later(new Runnable() {
        public void run() {
          startActivity(new Intent(Main.this, code == KeyEvent.KEYCODE_A ? Alarm.class : Call.class));
        }
      }); break;
      case KeyEvent.KEYCODE_B: battery(); break;
      case KeyEvent.KEYCODE_C: countLocks(); break;
      case KeyEvent.KEYCODE_D: openDreamSettings(); break;
      case KeyEvent.KEYCODE_F: power.newWakeLock(PowerManager.FULL_WAKE_LOCK, "full").acquire(40000); break;
      case KeyEvent.KEYCODE_G: keyguard.newKeyguardLock("test").disableKeyguard(); break;
      case KeyEvent.KEYCODE_H: halveBrightness(); break;
      case KeyEvent.KEYCODE_K: view.setKeepScreenOn(!view.getKeepScreenOn()); break;
      case KeyEvent.KEYCODE_P: power.newWakeLock(PowerManager.PARTIAL_WAKE_LOCK, "partial").acquire(); break;
      case KeyEvent.KEYCODE_Q: later(new Runnable() {
        public void run() {
          say("on " + power.isScreenOn() + " locked " + keyguard.isKeyguardLocked()
              + " secure " + keyguard.isKeyguardSecure());
          power.newWakeLock(PowerManager.SCREEN_DIM_WAKE_LOCK | PowerManager.ACQUIRE_CAUSES_WAKEUP, "wake")
              .acquire(100);
        }
      }); break;
      case KeyEvent.KEYCODE_S: settings(); break;
      default: return super.onKeyUp(code, event);
    }
    return true;
  }

  private void later(Runnable action) {
    new Handler().postDelayed(action, 3000);
  }

  private static void say(Object text) {
    Log.i("Said", String.valueOf(text));
  }

  private void halveBrightness() {
    WindowManager.LayoutParams params = getWindow().getAttributes();
    params.screenBrightness = 0.5f;
    getWindow().setAttributes(params);
  }

  private void battery() {
    BatteryManager battery = (BatteryManager) getSystemService(BATTERY_SERVICE);
    say(battery == null ? null : battery.getIntProperty(BatteryManager.BATTERY_PROPERTY_CAPACITY));
  }

  private void countLocks() {
    PowerManager.WakeLock lock = power.newWakeLock(PowerManager.PARTIAL_WAKE_LOCK, "counted");
    lock.acquire();
    lock.acquire();
    lock.release();
    say(lock.isHeld());
    lock.release();
    say(lock.isHeld());
    try {
      lock.release();
    } catch (RuntimeException error) {
      say(error.getMessage());
    }
  }

  private void openDreamSettings() {
    Intent intent = new Intent(Settings.ACTION_DREAM_SETTINGS);
    if (intent.resolveActivity(getPackageManager()) == null) say("no dream settings");
    else startActivity(intent);
  }

  private void settings() {
    final ContentResolver resolver = getContentResolver();
    final String timeout = Settings.System.SCREEN_OFF_TIMEOUT;
    resolver.registerContentObserver(Settings.System.getUriFor(timeout), false,
        new ContentObserver(new Handler()) {
          @Override
          public void onChange(boolean own) {
            say("changed to " + Settings.System.getLong(resolver, timeout, -1));
          }
        });
    Settings.System.putInt(resolver, timeout, 30000);
    say(Settings.System.getInt(resolver, "absent", 7));
    try {
      Settings.System.getInt(resolver, "absent");
    } catch (Settings.SettingNotFoundException error) {
      say("not found: " + error.getMessage());
    }
    try {
      Settings.Secure.putInt(resolver, "screensaver_enabled", 0);
    } catch (SecurityException error) {
      say("secure refused");
    }
    say(Settings.Secure.getString(resolver, Settings.Secure.ANDROID_ID).matches("[0-9a-f]{16}"));
    say("moved " + Settings.System.putInt(resolver, Settings.System.AIRPLANE_MODE_ON, 1));
  }
}
