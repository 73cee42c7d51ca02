package dev.dreamlab.serial;

import android.hardware.usb.UsbConstants;
import android.hardware.usb.UsbDevice;
import android.hardware.usb.UsbDeviceConnection;
import android.hardware.usb.UsbInterface;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** What differs between the two kinds of serial chip. Both run with 8 data bits, no parity and 1 stop bit. */
abstract class Chip {
  static final int TIMEOUT = 1000;

  final String name;
  final UsbInterface control;
  final UsbInterface data;

  private Chip(String name, UsbInterface control, UsbInterface data) {
    this.name = name;
    this.control = control;
    this.data = data;
  }

  /** Null for a device that is neither. */
  static Chip of(UsbDevice device) {
    if (device.getVendorId() == 0x0403 && device.getProductId() == 0x6001) {
      return new Ftdi(device.getInterface(0));
    }
    for (int i = 1; i < device.getInterfaceCount(); i++) {
      UsbInterface control = device.getInterface(i - 1);
      UsbInterface data = device.getInterface(i);
      if (control.getInterfaceClass() == UsbConstants.USB_CLASS_COMM
          && data.getInterfaceClass() == UsbConstants.USB_CLASS_CDC_DATA) {
        return new CdcAcm(control, data);
      }
    }
    return null;
  }

  abstract boolean setBaudRate(UsbDeviceConnection connection, int rate);

  /** @param lines DTR in bit 0, and RTS in bit 1. */
  abstract boolean setLines(UsbDeviceConnection connection, int lines);

  /** Takes the port's bytes out of what a read gave. */
  abstract void unpack(byte[] read, int count, ByteArrayOutputStream into);

  private static final class CdcAcm extends Chip {
    private static final int TO_INTERFACE = UsbConstants.USB_TYPE_CLASS | 1;
    private static final int SET_LINE_CODING = 0x20;
    private static final int SET_CONTROL_LINE_STATE = 0x22;

    CdcAcm(UsbInterface control, UsbInterface data) {
      super("CDC-ACM", control, data);
    }

    @Override
    boolean setBaudRate(UsbDeviceConnection connection, int rate) {
      ByteBuffer coding = ByteBuffer.allocate(7).order(ByteOrder.LITTLE_ENDIAN);
      coding.putInt(rate).put(6, (byte) 8);
      return request(connection, SET_LINE_CODING, 0, coding.array());
    }

    @Override
    boolean setLines(UsbDeviceConnection connection, int lines) {
      return request(connection, SET_CONTROL_LINE_STATE, lines, new byte[0]);
    }

    @Override
    void unpack(byte[] read, int count, ByteArrayOutputStream into) {
      into.write(read, 0, count);
    }

    private boolean request(UsbDeviceConnection connection, int request, int value, byte[] bytes) {
      int index = control.getId();
      return connection.controlTransfer(TO_INTERFACE, request, value, index, bytes, bytes.length, TIMEOUT) >= 0;
    }
  }

  private static final class Ftdi extends Chip {
    private static final int SET_MODEM_CONTROL = 1;
    private static final int SET_BAUD_RATE = 3;
    private static final int SET_DATA = 4;
    private static final int BOTH_LINES = 0x300;
    private static final int PACKET_SIZE = 64;
    private static final int STATUS_SIZE = 2;
    /** The chip's code for each eighth of a divisor. */
    private static final int[] FRACTIONS = {0, 3, 2, 4, 1, 5, 6, 7};

    Ftdi(UsbInterface only) {
      super("FTDI", only, only);
    }

    @Override
    boolean setBaudRate(UsbDeviceConnection connection, int rate) {
      int eighths = Math.round(8 * 3000000f / rate);
      int divisor = eighths >> 3 | FRACTIONS[eighths & 7] << 14;
      return request(connection, SET_DATA, 8, 0)
          && request(connection, SET_BAUD_RATE, divisor & 0xffff, divisor >> 16);
    }

    @Override
    boolean setLines(UsbDeviceConnection connection, int lines) {
      return request(connection, SET_MODEM_CONTROL, BOTH_LINES | lines, 0);
    }

    @Override
    void unpack(byte[] read, int count, ByteArrayOutputStream into) {
      for (int at = 0; at + STATUS_SIZE < count; at += PACKET_SIZE) {
        into.write(read, at + STATUS_SIZE, Math.min(PACKET_SIZE, count - at) - STATUS_SIZE);
      }
    }

    private boolean request(UsbDeviceConnection connection, int request, int value, int index) {
      return connection.controlTransfer(UsbConstants.USB_TYPE_VENDOR, request, value, index, null, 0, TIMEOUT) >= 0;
    }
  }
}
