package test.serial;

import android.os.Build;
import android.os.SystemClock;
import android.util.Log;

/** Sends the device's level, and then shows each line that comes, and logs when it came. */
public class Greet extends Talker {
  @Override
  void talk() {
    byte[] greeting = ("level " + Build.VERSION.SDK_INT + "\n").getBytes();
    connection.bulkTransfer(out, greeting, greeting.length, 0);
    StringBuilder line = new StringBuilder();
    byte[] buffer = new byte[4096];
    int count;
    while ((count = connection.bulkTransfer(in, buffer, buffer.length, 0)) >= 0) {
      Log.i("time", Long.toString(SystemClock.elapsedRealtime()));
      for (int at = 0; at < count; at++) {
        if (buffer[at] != '\n') {
          line.append((char) buffer[at]);
          continue;
        }
        say(line.toString());
        line.setLength(0);
      }
    }
    say("gone");
  }
}
