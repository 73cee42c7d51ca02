package test.serial;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Random;

/** Sends 100 kB of noise, and expects it back. */
public class Echo extends Talker {
  @Override
  void talk() {
    byte[] sent = new byte[100000];
    new Random(1).nextBytes(sent);
    ByteArrayOutputStream received = new ByteArrayOutputStream();
    byte[] buffer = new byte[4096];
    for (int at = 0; at < sent.length; at += 2000) {
      connection.bulkTransfer(out, Arrays.copyOfRange(sent, at, at + 2000), 2000, 0);
      while (received.size() < at + 2000) {
        int count = connection.bulkTransfer(in, buffer, buffer.length, 0);
        if (count < 0) return;
        received.write(buffer, 0, count);
      }
    }
    say("echoed " + Arrays.equals(sent, received.toByteArray()));
  }
}
