package test.usb;

import android.hardware.usb.UsbDevice;
import android.hardware.usb.UsbEndpoint;
import android.hardware.usb.UsbInterface;

public class Descriptors extends Scenario {
  @Override
  void play() {
    say("devices " + manager.getDeviceList().size());
    for (UsbDevice device : manager.getDeviceList().values()) {
      say(String.format("%s %d %04x:%04x class %d", device.getDeviceName(), device.getDeviceId(),
          device.getVendorId(), device.getProductId(), device.getDeviceClass()));
      for (int i = 0; i < device.getInterfaceCount(); i++) {
        UsbInterface each = device.getInterface(i);
        String line = "interface " + each.getId() + " class " + each.getInterfaceClass();
        for (int j = 0; j < each.getEndpointCount(); j++) {
          UsbEndpoint endpoint = each.getEndpoint(j);
          line += String.format(" %02x/%d/%d", endpoint.getAddress(), endpoint.getType(), endpoint.getMaxPacketSize());
        }
        say(line);
      }
      say(device.getProductName() + ", " + device.getConfiguration(0).getMaxPower() + " mA");
      say("permission " + manager.hasPermission(device) + ", opens " + (manager.openDevice(device) != null));
      try {
        say("serial " + device.getSerialNumber());
      } catch (SecurityException refused) {
        say("serial refused");
      }
    }
  }
}
