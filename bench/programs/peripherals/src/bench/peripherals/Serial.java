package bench.peripherals;

import android.app.Activity;
import android.hardware.usb.UsbConstants;
import android.hardware.usb.UsbDevice;
import android.hardware.usb.UsbDeviceConnection;
import android.hardware.usb.UsbEndpoint;
import android.hardware.usb.UsbInterface;
import android.hardware.usb.UsbManager;
import android.os.Bundle;
import android.widget.TextView;
import java.util.Arrays;
import java.util.Random;

/** Times round trips through an echoing port, and then streams 10 MB through it. */
public class Serial extends Activity implements Runnable {
  private static final int WARM_UP = 1000;
  private static final int ROUND_TRIPS = 5000;
  private static final int STREAM = 10000000;
  private static final int CHUNK = 10000;

  private TextView screen;
  private UsbDeviceConnection connection;
  private UsbEndpoint in;
  private UsbEndpoint out;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    screen = new TextView(this);
    setContentView(screen);
    new Thread(this).start();
  }

  @Override
  public void run() {
    open();
    double[] millis = roundTrips();
    long start = System.nanoTime();
    boolean whole = stream();
    final String result = "{\"median\":" + millis[ROUND_TRIPS / 2]
        + ",\"p99\":" + millis[ROUND_TRIPS * 99 / 100]
        + ",\"isWhole\":" + whole
        + ",\"streamSeconds\":" + (System.nanoTime() - start) / 1e9 + "}";
    runOnUiThread(new Runnable() {
      @Override
      public void run() {
        screen.setText(result);
      }
    });
  }

  private void open() {
    UsbManager manager = (UsbManager) getSystemService(USB_SERVICE);
    UsbDevice device = manager.getDeviceList().values().iterator().next();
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
  }

  /** Each starts when the last one ends, so that no time goes uncounted. */
  private double[] roundTrips() {
    double[] millis = new double[ROUND_TRIPS];
    byte[] message = new byte[16];
    byte[] buffer = new byte[64];
    long last = System.nanoTime();
    for (int trip = -WARM_UP; trip < ROUND_TRIPS; trip++) {
      connection.bulkTransfer(out, message, message.length, 0);
      for (int count = 0; count < message.length; ) count += read(buffer);
      long now = System.nanoTime();
      if (trip >= 0) millis[trip] = (now - last) / 1e6;
      last = now;
    }
    Arrays.sort(millis);
    return millis;
  }

  private boolean stream() {
    final byte[] sent = new byte[STREAM];
    new Random(1).nextBytes(sent);
    new Thread() {
      @Override
      public void run() {
        for (int at = 0; at < STREAM; at += CHUNK) connection.bulkTransfer(out, sent, at, CHUNK, 0);
      }
    }.start();
    byte[] buffer = new byte[16384];
    for (int at = 0; at < STREAM; ) {
      int count = read(buffer);
      for (int i = 0; i < count; i++) if (buffer[i] != sent[at++]) return false;
    }
    return true;
  }

  private int read(byte[] buffer) {
    int count = connection.bulkTransfer(in, buffer, buffer.length, 0);
    if (count < 0) throw new IllegalStateException("The port has gone");
    return count;
  }
}
