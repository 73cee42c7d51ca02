package test.usb;

import android.app.PendingIntent;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.hardware.usb.UsbDevice;
import android.hardware.usb.UsbManager;
import android.util.Log;

public class Ask extends Scenario {
  private static final String ANSWER = "test.usb.ANSWER";
  private static final int FLAG_MUTABLE = 1 << 25;
  private static final int RECEIVER_NOT_EXPORTED = 4;

  final BroadcastReceiver receiver = new BroadcastReceiver() {
    @Override
    public void onReceive(Context context, Intent intent) {
      UsbDevice device = intent.getParcelableExtra(UsbManager.EXTRA_DEVICE);
      context.unregisterReceiver(this);
      boolean granted = intent.getBooleanExtra(UsbManager.EXTRA_PERMISSION_GRANTED, false);
      say("answer " + granted + " for " + device.getDeviceName() + ", opens " + (manager.openDevice(device) != null));
    }
  };

  int flags() {
    return FLAG_MUTABLE;
  }

  void listen(IntentFilter filter) {
    registerReceiver(receiver, filter, RECEIVER_NOT_EXPORTED);
  }

  @Override
  void play() {
    try {
      listen(new IntentFilter(ANSWER));
      Intent answer = new Intent(ANSWER).setPackage(getPackageName());
      manager.requestPermission(device(), PendingIntent.getBroadcast(this, 0, answer, flags()));
    } catch (IllegalArgumentException | SecurityException refused) {
      say(refused.toString());
    }
  }

  @Override
  protected void onResume() {
    super.onResume();
    Log.i("life", "resume");
  }

  @Override
  protected void onPause() {
    super.onPause();
    Log.i("life", "pause");
  }
}
