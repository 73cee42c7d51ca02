package test.usb;

import android.mtp.MtpConstants;
import android.mtp.MtpDevice;
import android.mtp.MtpObjectInfo;
import android.os.ParcelFileDescriptor;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

public class MtpChanges extends Scenario {
  @Override
  void play() throws IOException {
    MtpDevice camera = Mtp.open(manager, device());
    // With its header, it fills two packets exactly.
    byte[] sent = noise(1012);
    File file = new File(getFilesDir(), "sent");
    try (OutputStream out = new FileOutputStream(file)) {
      out.write(sent);
    }
    MtpObjectInfo wanted = new MtpObjectInfo.Builder().setName("Grüße.bin").setFormat(MtpConstants.FORMAT_UNDEFINED).setCompressedSize(sent.length).build();
    int handle = camera.sendObjectInfo(wanted).getObjectHandle();
    say("sent " + camera.sendObject(handle, sent.length, ParcelFileDescriptor.open(file, ParcelFileDescriptor.MODE_READ_ONLY)));
    say(camera.getObjectInfo(handle).getName() + " " + Arrays.equals(sent, camera.getObject(handle, sent.length)));
    byte[] part = new byte[12];
    say("part " + camera.getPartialObject(handle, 1000, 100, part) + " " + Arrays.equals(part, Arrays.copyOfRange(sent, 1000, 1012)));
  }
}
