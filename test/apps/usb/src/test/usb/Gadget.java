package test.usb;

import android.hardware.usb.UsbDeviceConnection;
import android.hardware.usb.UsbInterface;
import android.mtp.MtpDevice;
import java.util.Arrays;

public class Gadget extends Scenario {
  @Override
  void play() {
    Port port = new Port(manager, device());
    UsbDeviceConnection connection = port.connection;
    byte[] buffer = new byte[64];
    say("version " + new String(buffer, 0, connection.controlTransfer(0xc0, 1, 0, 0, buffer, 64, 100)));
    say("unknown request " + connection.controlTransfer(0xc0, 2, 0, 0, buffer, 64, 100));
    port.write("ping");
    say("early " + connection.bulkTransfer(port.in, buffer, 64, 20));
    say("late " + new String(buffer, 0, connection.bulkTransfer(port.in, buffer, 64, 100)));
    port.write("too long");
    say("small buffer " + connection.bulkTransfer(port.in, buffer, 4, 100));
    UsbInterface hid = device().getInterface(1);
    say("claim " + connection.claimInterface(hid, false) + ", with force " + connection.claimInterface(hid, true));
    say("report descriptor " + connection.controlTransfer(0x81, 6, 0x2200, 1, buffer, 64, 100));
    int count = connection.bulkTransfer(hid.getEndpoint(0), buffer, 8, 200);
    say("report " + Arrays.toString(Arrays.copyOf(buffer, count)));
    say("interface " + connection.setInterface(hid) + ", configuration " + connection.setConfiguration(device().getConfiguration(0)));
    say("as a camera " + new MtpDevice(device()).open(manager.openDevice(device())));
  }
}
