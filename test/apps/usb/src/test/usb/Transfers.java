package test.usb;

import android.hardware.usb.UsbDeviceConnection;
import android.os.SystemClock;
import java.util.Arrays;

public class Transfers extends Scenario {
  @Override
  void play() {
    Port port = new Port(manager, device());
    UsbDeviceConnection connection = port.connection;
    byte[] buffer = "........".getBytes();
    long start = SystemClock.uptimeMillis();
    int count = connection.bulkTransfer(port.in, buffer, 8, 200);
    say("idle " + count + " after " + (SystemClock.uptimeMillis() - start) / 10 * 10);
    say("wrote " + connection.bulkTransfer(port.out, "xxabcxx".getBytes(), 2, 3, 100));
    say("read " + connection.bulkTransfer(port.in, buffer, 4, 4, 100) + " " + new String(buffer));
    try {
      connection.bulkTransfer(port.in, buffer, 9, 100);
    } catch (IllegalArgumentException refused) {
      say(refused.getMessage());
    }
    byte[] descriptor = new byte[64];
    count = connection.controlTransfer(0x80, 6, 0x100, 0, descriptor, 64, 100);
    say("descriptor " + count + " " + Arrays.equals(Arrays.copyOf(descriptor, 18), Arrays.copyOf(connection.getRawDescriptors(), 18)));
    UsbDeviceConnection other = manager.openDevice(device());
    say("second claim " + other.claimInterface(port.data, true));
    connection.close();
    say("closed " + port.write("a") + " " + connection.getFileDescriptor());
    say("second claim " + other.claimInterface(port.data, true));
    say("release " + other.releaseInterface(port.data) + " " + other.releaseInterface(port.data));
  }
}
