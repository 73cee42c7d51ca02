package test.usb;

import android.hardware.usb.UsbDeviceConnection;
import android.os.SystemClock;
import java.util.Arrays;

/** Sets 115200 baud, 7 data bits, even parity and 2 stop bits, and raises DTR alone. */
public class Lines extends Scenario {
  @Override
  void play() {
    Port port = new Port(manager, device());
    UsbDeviceConnection connection = port.connection;
    if (port.ftdi) {
      connection.controlTransfer(0x40, 3, 26, 0, null, 0, 100);
      connection.controlTransfer(0x40, 4, 7 | 2 << 8 | 2 << 11, 0, null, 0, 100);
      connection.controlTransfer(0x40, 1, 0x0301, 0, null, 0, 100);
      long start = SystemClock.uptimeMillis();
      int count = connection.bulkTransfer(port.in, new byte[64], 64, 100);
      say("status of " + count + " after " + (SystemClock.uptimeMillis() - start) / 4 * 4);
      return;
    }
    byte[] coding = {0, (byte) 0xc2, 1, 0, 2, 2, 7};
    byte[] back = new byte[16];
    say("set " + connection.controlTransfer(0x21, 0x20, 0, 0, coding, 7, 100));
    say("lines " + connection.controlTransfer(0x21, 0x22, 1, 0, null, 0, 100));
    say("got " + connection.controlTransfer(0xa1, 0x21, 0, 0, back, 16, 100) + " " + Arrays.equals(coding, Arrays.copyOf(back, 7)));
    coding[6] = 9;
    say("nine bits " + connection.controlTransfer(0x21, 0x20, 0, 0, coding, 7, 100));
  }
}
