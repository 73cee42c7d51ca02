package test.usb;

import android.app.Activity;
import android.hardware.usb.UsbDevice;
import android.hardware.usb.UsbManager;
import android.os.Bundle;
import android.util.Log;
import java.util.Random;

/** Runs on a thread of its own, and logs what it sees. */
public abstract class Scenario extends Activity implements Runnable {
  UsbManager manager;

  abstract void play() throws Exception;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    manager = (UsbManager) getSystemService(USB_SERVICE);
    new Thread(this).start();
  }

  @Override
  public void run() {
    try {
      play();
    } catch (Exception failure) {
      throw new RuntimeException(failure);
    }
  }

  UsbDevice device() {
    return manager.getDeviceList().values().iterator().next();
  }

  static void say(String line) {
    Log.i("usb", line);
  }

  static byte[] noise(int length) {
    byte[] bytes = new byte[length];
    new Random(length).nextBytes(bytes);
    return bytes;
  }
}
