package test.usb;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.hardware.usb.UsbDevice;
import android.hardware.usb.UsbManager;
import java.io.ByteArrayOutputStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Is unplugged during a read, and carries on when the device is back. */
public class Replug extends Scenario {
  private final BlockingQueue<Intent> news = new LinkedBlockingQueue<>();

  @Override
  void play() throws Exception {
    survive(new Port(manager, device()));
  }

  void survive(Port port) throws InterruptedException {
    IntentFilter filter = new IntentFilter(UsbManager.ACTION_USB_DEVICE_DETACHED);
    filter.addAction(UsbManager.ACTION_USB_DEVICE_ATTACHED);
    registerReceiver(new BroadcastReceiver() {
      @Override
      public void onReceive(Context context, Intent intent) {
        news.add(intent);
      }
    }, filter);
    say("reading");
    say("read " + port.readInto(new ByteArrayOutputStream()) + ", write " + port.write("a"));
    port.connection.close();
    UsbDevice before = next();
    UsbDevice after = next();
    say("same name " + before.equals(after) + ", echoed " + new Port(manager, after).echoes(1000));
  }

  private UsbDevice next() throws InterruptedException {
    Intent intent = news.take();
    say(intent.getAction().replace("android.hardware.usb.action.", ""));
    return intent.getParcelableExtra(UsbManager.EXTRA_DEVICE);
  }
}
