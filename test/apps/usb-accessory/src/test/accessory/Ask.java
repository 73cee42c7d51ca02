package test.accessory;

import android.app.Activity;
import android.app.PendingIntent;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.hardware.usb.UsbAccessory;
import android.hardware.usb.UsbManager;
import android.os.Bundle;
import android.util.Log;

/** Asks with none of the flags that newer targets need. */
public class Ask extends Activity {
  private static final String ANSWER = "test.accessory.ANSWER";

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    final UsbManager manager = (UsbManager) getSystemService(USB_SERVICE);
    UsbAccessory accessory = manager.getAccessoryList()[0];
    Log.i("usb", "serial " + accessory.getSerial());
    try {
      manager.openAccessory(accessory);
    } catch (SecurityException refused) {
      Log.i("usb", "refused");
    }
    registerReceiver(new BroadcastReceiver() {
      @Override
      public void onReceive(Context context, Intent intent) {
        UsbAccessory granted = intent.getParcelableExtra(UsbManager.EXTRA_ACCESSORY);
        new Talk(manager.openAccessory(granted)).start();
        Log.i("usb", "opens twice " + (manager.openAccessory(granted) != null));
      }
    }, new IntentFilter(ANSWER));
    manager.requestPermission(accessory, PendingIntent.getBroadcast(this, 0, new Intent(ANSWER), 0));
  }
}
