package test.usb;

import android.hardware.usb.UsbDevice;
import android.mtp.MtpDevice;
import android.mtp.MtpObjectInfo;
import java.io.File;
import java.io.IOException;

/** Uses an FTDI chip that echoes and an MTP device, one after the other. */
public class Desk extends Replug {
  @Override
  void play() throws Exception {
    Port port = null;
    for (UsbDevice device : manager.getDeviceList().values()) {
      if (device.getVendorId() == 0x0403) port = new Port(manager, device);
      else importAll(Mtp.open(manager, device));
    }
    say("echoed " + port.echoes(100000));
    survive(port);
  }

  private void importAll(MtpDevice camera) throws IOException {
    for (int handle : camera.getObjectHandles(camera.getStorageIds()[0], 0, -1)) {
      MtpObjectInfo info = camera.getObjectInfo(handle);
      File copy = new File(getFilesDir(), info.getName());
      say(info.getName() + " of " + info.getCompressedSize() + ", imported " + camera.importFile(handle, copy.getPath()));
    }
    camera.close();
  }
}
