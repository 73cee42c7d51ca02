package dev.dreamlab.containers;

import android.app.Activity;
import android.os.Bundle;
import android.util.Log;
import java.io.*;
import java.lang.reflect.*;

/** Calls the named methods on a thread, and logs what each returns or throws. */
abstract class Checks extends Activity implements Runnable {
  abstract String names();

  @Override protected void onCreate(Bundle state) {
    super.onCreate(state);
    new Thread(this).start();
  }

  public void run() {
    for (String name : names().split(" ")) {
      Object result;
      try {
        result = getClass().getMethod(name).invoke(this);
      } catch (InvocationTargetException error) {
        result = error.getCause().getClass().getSimpleName();
      } catch (Exception error) {
        result = error;
      }
      Log.i(getClass().getSimpleName(), name + ": " + result);
    }
    Log.i("Done", getClass().getSimpleName());
  }

  static String join(Object... values) {
    return android.text.TextUtils.join(" ", values);
  }

  /** Copies an asset to a file. */
  String path(String asset) throws IOException {
    InputStream in = getAssets().open(asset);
    OutputStream out = openFileOutput(asset, 0);
    byte[] buffer = new byte[8192];
    for (int count; (count = in.read(buffer)) > 0; ) out.write(buffer, 0, count);
    out.close();
    return getFileStreamPath(asset).getPath();
  }
}
