package test.usb;

import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import android.hardware.usb.UsbDevice;
import android.hardware.usb.UsbManager;
import android.mtp.MtpConstants;
import android.mtp.MtpDevice;
import android.mtp.MtpDeviceInfo;
import android.mtp.MtpObjectInfo;
import android.mtp.MtpStorageInfo;
import java.io.File;

public class Mtp extends Scenario {
  static MtpDevice open(UsbManager manager, UsbDevice device) {
    MtpDevice camera = new MtpDevice(device);
    if (!camera.open(manager.openDevice(device))) throw new IllegalStateException("No session");
    return camera;
  }

  private static String sizeOf(Bitmap picture) {
    return picture.getWidth() + "x" + picture.getHeight();
  }

  @Override
  void play() {
    MtpDevice camera = open(manager, device());
    MtpDeviceInfo info = camera.getDeviceInfo();
    say(info.getManufacturer() + "/" + info.getModel() + "/" + info.getSerialNumber());
    int storage = camera.getStorageIds()[0];
    MtpStorageInfo card = camera.getStorageInfo(storage);
    say(card.getDescription() + " of " + (card.getMaxCapacity() >> 20) + ", used " + (card.getFreeSpace() < card.getMaxCapacity()));
    int folder = camera.getObjectHandles(storage, 0, -1)[0];
    int[] pictures = camera.getObjectHandles(storage, MtpConstants.FORMAT_EXIF_JPEG, folder);
    say(camera.getObjectInfo(folder).getName() + " holds " + pictures.length);
    MtpObjectInfo first = camera.getObjectInfo(pictures[0]);
    say(first.getName() + " " + first.getImagePixWidth() + "x" + first.getImagePixHeight() + " " + first.getDateCreated() + " " + (camera.getParent(pictures[0]) == folder));
    byte[] thumbnail = camera.getThumbnail(pictures[0]);
    say("thumbnail " + sizeOf(BitmapFactory.decodeByteArray(thumbnail, 0, thumbnail.length)));
    File copy = new File(getFilesDir(), first.getName());
    camera.importFile(pictures[0], copy.getPath());
    say("imported " + sizeOf(BitmapFactory.decodeFile(copy.getPath())) + " " + (copy.length() == first.getCompressedSize()));
    say("forbidden path " + camera.importFile(pictures[0], "/system/picture.jpg"));
    say("deleted " + camera.deleteObject(pictures[0]) + " " + camera.deleteObject(pictures[0]) + " " + camera.getObjectInfo(pictures[0]));
    camera.close();
    say("closed " + camera.getStorageIds());
  }
}
