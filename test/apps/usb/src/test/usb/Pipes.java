package test.usb;

import android.os.ParcelFileDescriptor;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

public class Pipes extends Scenario {
  @Override
  void play() throws IOException {
    final ParcelFileDescriptor[] ends = ParcelFileDescriptor.createPipe();
    final byte[] sent = noise(200000);
    new Thread() {
      @Override
      public void run() {
        try (OutputStream out = new ParcelFileDescriptor.AutoCloseOutputStream(ends[1])) {
          out.write(sent);
        } catch (IOException failure) {
          throw new RuntimeException(failure);
        }
      }
    }.start();
    byte[] received = new byte[sent.length];
    DataInputStream in = new DataInputStream(new ParcelFileDescriptor.AutoCloseInputStream(ends[0]));
    in.readFully(received);
    say(Arrays.equals(sent, received) + " " + in.read() + " " + ends[0].getStatSize());
  }
}
