package dev.dreamlab.serial;

import android.hardware.usb.UsbConstants;
import android.hardware.usb.UsbDevice;
import android.hardware.usb.UsbDeviceConnection;
import android.hardware.usb.UsbEndpoint;
import android.hardware.usb.UsbManager;
import android.os.Handler;
import java.io.ByteArrayOutputStream;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** An open port. Transfers run on threads of its own, and its listener is called on the main one. */
final class SerialPort {
  interface Listener {
    void onReceived(byte[] bytes);

    void onRefused();
  }

  final UsbDevice device;
  final Chip chip;
  private final UsbDeviceConnection connection;
  private final Listener listener;
  private final Handler main = new Handler();
  private final ExecutorService writer = Executors.newSingleThreadExecutor();
  private final ByteArrayOutputStream unshown = new ByteArrayOutputStream();
  private UsbEndpoint in;
  private UsbEndpoint out;

  private final Runnable show = new Runnable() {
    @Override
    public void run() {
      byte[] bytes;
      synchronized (unshown) {
        bytes = unshown.toByteArray();
        unshown.reset();
      }
      listener.onReceived(bytes);
    }
  };

  private final Thread reader = new Thread("serial reader") {
    @Override
    public void run() {
      byte[] buffer = new byte[4096];
      // With no time-out, a read fails only when the port is closed or unplugged.
      for (int count; (count = connection.bulkTransfer(in, buffer, buffer.length, 0)) >= 0; ) {
        synchronized (unshown) {
          boolean wasEmpty = unshown.size() == 0;
          chip.unpack(buffer, count, unshown);
          if (wasEmpty && unshown.size() > 0) main.post(show);
        }
      }
    }
  };

  private SerialPort(UsbDevice device, UsbDeviceConnection connection, Listener listener) {
    this.device = device;
    this.chip = Chip.of(device);
    this.connection = connection;
    this.listener = listener;
    for (int i = 0; i < chip.data.getEndpointCount(); i++) {
      UsbEndpoint endpoint = chip.data.getEndpoint(i);
      if (endpoint.getDirection() == UsbConstants.USB_DIR_IN) in = endpoint;
      else out = endpoint;
    }
  }

  /** Null if the device cannot be opened. */
  static SerialPort open(UsbManager manager, UsbDevice device, Listener listener) {
    UsbDeviceConnection connection = manager.openDevice(device);
    if (connection == null) return null;
    SerialPort port = new SerialPort(device, connection, listener);
    if (port.in == null
        || port.out == null
        || !connection.claimInterface(port.chip.control, true)
        || !connection.claimInterface(port.chip.data, true)) {
      port.close();
      return null;
    }
    port.reader.start();
    return port;
  }

  void configure(final int baudRate, final boolean dtr, final boolean rts) {
    writer.execute(new Runnable() {
      @Override
      public void run() {
        check(chip.setBaudRate(connection, baudRate));
        check(chip.setLines(connection, (dtr ? 1 : 0) | (rts ? 2 : 0)));
      }
    });
  }

  void write(final byte[] bytes) {
    writer.execute(new Runnable() {
      @Override
      public void run() {
        check(connection.bulkTransfer(out, bytes, bytes.length, Chip.TIMEOUT) == bytes.length);
      }
    });
  }

  void close() {
    writer.shutdownNow();
    connection.close();
  }

  private void check(boolean succeeded) {
    if (succeeded) return;
    main.post(new Runnable() {
      @Override
      public void run() {
        listener.onRefused();
      }
    });
  }
}
