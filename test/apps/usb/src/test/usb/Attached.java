package test.usb;

import android.hardware.usb.UsbDevice;
import android.hardware.usb.UsbManager;

public class Attached extends Scenario {
  @Override
  void play() {
    UsbDevice device = getIntent().getParcelableExtra(UsbManager.EXTRA_DEVICE);
    say("opened for " + device.getDeviceName() + ", listed " + device.equals(device()) + ", permission " + manager.hasPermission(device));
    finish();
  }
}
