package test.usb;

import android.content.IntentFilter;
import android.hardware.usb.UsbManager;
import android.util.Log;

public class ListenWithoutExportFlag extends Ask {
  @Override
  void listen(IntentFilter filter) {
    registerReceiver(receiver, new IntentFilter(UsbManager.ACTION_USB_DEVICE_DETACHED));
    Log.i("life", "listens for detach");
    registerReceiver(receiver, filter);
  }
}
