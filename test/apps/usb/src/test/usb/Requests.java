package test.usb;

import android.hardware.usb.UsbDeviceConnection;
import android.hardware.usb.UsbRequest;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeoutException;

public class Requests extends Scenario {
  @Override
  void play() throws TimeoutException {
    Port port = new Port(manager, device());
    UsbDeviceConnection connection = port.connection;
    UsbRequest[] requests = {new UsbRequest(), new UsbRequest()};
    for (UsbRequest request : requests) {
      ByteBuffer buffer = ByteBuffer.allocate(8);
      buffer.put((byte) '>');
      request.initialize(connection, port.in);
      request.setClientData(buffer);
      request.queue(buffer);
    }
    try {
      requests[0].queue(ByteBuffer.allocate(1));
    } catch (IllegalStateException refused) {
      say(refused.getMessage());
    }
    try {
      connection.requestWait(50);
    } catch (TimeoutException expected) {
      say("timed out");
    }
    port.write("0123456789");
    for (UsbRequest request : requests) {
      UsbRequest done = connection.requestWait(100);
      ByteBuffer buffer = (ByteBuffer) done.getClientData();
      say((done == request) + " " + new String(buffer.array(), 0, buffer.position()));
    }
    ByteBuffer unused = ByteBuffer.allocate(8);
    requests[0].queue(unused);
    say("cancel " + requests[0].cancel() + " " + (connection.requestWait() == requests[0]) + " " + unused.position());
    requests[0].queue(unused);
    say("after detach " + connection.requestWait() + " " + requests[1].queue(unused));
  }
}
