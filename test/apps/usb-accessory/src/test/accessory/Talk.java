package test.accessory;

import android.os.ParcelFileDescriptor;
import android.util.Log;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;

class Talk extends Thread {
  private final ParcelFileDescriptor accessory;

  Talk(ParcelFileDescriptor accessory) {
    this.accessory = accessory;
  }

  @Override
  public void run() {
    FileInputStream in = new FileInputStream(accessory.getFileDescriptor());
    byte[] buffer = new byte[16384];
    try {
      new FileOutputStream(accessory.getFileDescriptor()).write("hello".getBytes());
      for (;;) Log.i("usb", "heard " + new String(buffer, 0, in.read(buffer)));
    } catch (IOException failure) {
      Log.i("usb", failure.getMessage());
    }
  }
}
