package test.usb;

import android.hardware.usb.UsbDeviceConnection;
import android.hardware.usb.UsbRequest;
import android.os.Build;
import java.nio.ByteBuffer;

public class Large extends Scenario {
  @Override
  void play() {
    Port port = new Port(manager, device());
    UsbDeviceConnection connection = port.connection;
    say("bulkTransfer wrote " + connection.bulkTransfer(port.out, new byte[20000], 20000, 1000));
    UsbRequest request = new UsbRequest();
    request.initialize(connection, port.out);
    ByteBuffer buffer = ByteBuffer.allocate(20000);
    request.queue(buffer, 20000);
    connection.requestWait();
    say("queue wrote " + buffer.position());
    say("bulkTransfer read " + connection.bulkTransfer(port.in, new byte[20000], 20000, 1000));
    if (Build.VERSION.SDK_INT < 26) return;
    try {
      say("queue without length " + request.queue(ByteBuffer.allocate(20000)));
    } catch (IllegalArgumentException refused) {
      say("queue without length refused");
    }
  }
}
