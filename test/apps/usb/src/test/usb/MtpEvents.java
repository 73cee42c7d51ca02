package test.usb;

import android.mtp.MtpDevice;
import android.mtp.MtpEvent;
import android.os.CancellationSignal;
import android.os.OperationCanceledException;
import java.io.IOException;

public class MtpEvents extends Scenario {
  @Override
  void play() throws IOException {
    MtpDevice camera = Mtp.open(manager, device());
    MtpEvent event = camera.readEvent(null);
    say((event.getEventCode() == MtpEvent.EVENT_OBJECT_ADDED) + " " + camera.getObjectInfo(event.getObjectHandle()).getName());
    final CancellationSignal signal = new CancellationSignal();
    runOnUiThread(new Runnable() {
      @Override
      public void run() {
        signal.cancel();
      }
    });
    try {
      camera.readEvent(signal);
    } catch (OperationCanceledException expected) {
      say("cancelled");
    }
  }
}
