package test.serial;

import android.app.Activity;
import android.hardware.usb.UsbConstants;
import android.hardware.usb.UsbDevice;
import android.hardware.usb.UsbDeviceConnection;
import android.hardware.usb.UsbEndpoint;
import android.hardware.usb.UsbInterface;
import android.hardware.usb.UsbManager;
import android.os.Bundle;
import android.os.SystemClock;
import android.util.Log;
import android.widget.TextView;

/** Talks to each CDC-ACM port that it is given, one after another, and shows what it says. */
public abstract class Talker extends Activity implements Runnable {
  private TextView screen;
  UsbDeviceConnection connection;
  UsbEndpoint in;
  UsbEndpoint out;

  abstract void talk();

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    screen = new TextView(this);
    setContentView(screen);
    new Thread(this).start();
  }

  @Override
  public void run() {
    UsbManager manager = (UsbManager) getSystemService(USB_SERVICE);
    String last = null;
    while (true) {
      for (UsbDevice device : manager.getDeviceList().values()) {
        if (device.getDeviceName().equals(last)) continue;
        last = device.getDeviceName();
        if (!manager.hasPermission(device)) {
          say("no permission");
          continue;
        }
        open(manager, device);
        talk();
        connection.close();
      }
      SystemClock.sleep(50);
    }
  }

  private void open(UsbManager manager, UsbDevice device) {
    connection = manager.openDevice(device);
    for (int i = 0; i < device.getInterfaceCount(); i++) {
      UsbInterface face = device.getInterface(i);
      connection.claimInterface(face, true);
      for (int j = 0; j < face.getEndpointCount(); j++) {
        UsbEndpoint endpoint = face.getEndpoint(j);
        if (endpoint.getType() != UsbConstants.USB_ENDPOINT_XFER_BULK) continue;
        if (endpoint.getDirection() == UsbConstants.USB_DIR_IN) in = endpoint;
        else out = endpoint;
      }
    }
    // 57600 baud with 2 stop bits, then DTR and RTS.
    byte[] coding = {0, (byte) 0xe1, 0, 0, 2, 0, 8};
    if (connection.controlTransfer(0x21, 0x20, 0, 0, coding, 7, 0) != 7) say("no coding");
    if (connection.controlTransfer(0x21, 0x22, 3, 0, null, 0, 0) != 0) say("no lines");
  }

  void say(final String line) {
    Log.i("serial", line);
    runOnUiThread(new Runnable() {
      @Override
      public void run() {
        screen.append(line + ";");
      }
    });
  }
}
