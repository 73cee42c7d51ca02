package dev.dreamlab.containers;

import android.app.Activity;
import android.content.Intent;
import android.net.rtp.*;
import android.os.Bundle;
import android.util.Log;
import java.net.InetAddress;

/** Logs its port. Each further intent gives the group's `mode`, and perhaps a `peer` to call. */
public class Phone extends Activity {
  static AudioGroup group;
  static AudioStream stream;

  @Override protected void onCreate(Bundle state) {
    super.onCreate(state);
    if (group != null) {
      onNewIntent(getIntent());
      return;
    }
    try {
      group = new AudioGroup();
      stream = new AudioStream(InetAddress.getByAddress(new byte[] {10, 0, 2, 16}));
      Log.i("Port", "" + stream.getLocalPort());
    } catch (Exception error) {
      throw new RuntimeException(error);
    }
  }

  @Override protected void onNewIntent(Intent intent) {
    group.setMode(intent.getIntExtra("mode", AudioGroup.MODE_NORMAL));
    if (!intent.hasExtra("peer")) return;
    stream.setCodec(AudioCodec.getCodec(intent.getIntExtra("type", 0), null, null));
    stream.associate(stream.getLocalAddress(), intent.getIntExtra("peer", 0));
    stream.join(group);
  }
}
