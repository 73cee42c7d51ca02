package test.usb;

import android.hardware.usb.UsbConstants;
import android.hardware.usb.UsbDevice;
import android.hardware.usb.UsbDeviceConnection;
import android.hardware.usb.UsbEndpoint;
import android.hardware.usb.UsbInterface;
import android.hardware.usb.UsbManager;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** The bulk endpoints of a device, which may be an FTDI chip. */
class Port {
  final UsbDeviceConnection connection;
  final boolean ftdi;
  UsbInterface data;
  UsbEndpoint in;
  UsbEndpoint out;

  Port(UsbManager manager, UsbDevice device) {
    connection = manager.openDevice(device);
    ftdi = device.getVendorId() == 0x0403;
    for (int i = 0; i < device.getInterfaceCount(); i++) {
      UsbInterface candidate = device.getInterface(i);
      for (int j = 0; j < candidate.getEndpointCount(); j++) {
        UsbEndpoint endpoint = candidate.getEndpoint(j);
        if (endpoint.getType() != UsbConstants.USB_ENDPOINT_XFER_BULK) continue;
        data = candidate;
        if (endpoint.getDirection() == UsbConstants.USB_DIR_IN) in = endpoint;
        else out = endpoint;
      }
    }
    if (!connection.claimInterface(data, true)) throw new IllegalStateException("No claim");
  }

  int write(String text) {
    return connection.bulkTransfer(out, text.getBytes(), text.length(), 1000);
  }

  /** Waits for data. False once the device has gone. */
  boolean readInto(ByteArrayOutputStream received) {
    byte[] buffer = new byte[4096];
    int header = ftdi ? 2 : 0;
    int count;
    do {
      count = connection.bulkTransfer(in, buffer, buffer.length, 0);
      if (count < 0) return false;
    } while (count <= header);
    for (int at = 0; at < count; at += 64) {
      received.write(buffer, at + header, Math.min(64, count - at) - header);
    }
    return true;
  }

  boolean echoes(int length) {
    byte[] sent = Scenario.noise(length);
    ByteArrayOutputStream received = new ByteArrayOutputStream();
    for (int at = 0; at < length; at += 4000) {
      int end = Math.min(length, at + 4000);
      if (connection.bulkTransfer(out, Arrays.copyOfRange(sent, at, end), end - at, 0) != end - at) return false;
      while (received.size() < end) if (!readInto(received)) return false;
    }
    return Arrays.equals(sent, received.toByteArray());
  }
}
