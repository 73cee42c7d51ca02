package test.storage;

import android.app.Activity;
import android.os.Bundle;
import android.util.Log;
import java.io.*;
import java.util.logging.Logger;

public class Files extends Activity {
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    for (String path : new String[] {"/data/data/test.other/secret", "/data/user/0/test.storage/../test.other/secret", "/etc/passwd"}) {
      try {
        new FileInputStream(path).close();
        Log.i("Access", "opened " + path);
      } catch (IOException e) {
        Log.i("Access", e.getMessage());
      }
    }
    File secret = new File("/data/data/test.other/secret");
    Log.i("Access", secret.exists() + " " + secret.delete() + " " + secret.renameTo(new File(getFilesDir(), "taken")) + " " + new File("/data/data").list() + " " + new File("/sdcard/mine").mkdir());

    try {
      File starts = new File(getFilesDir(), "starts");
      try (OutputStream out = new FileOutputStream(starts, true)) {
        out.write('x');
      }
      File temporary = File.createTempFile("work", null);
      Logger.getLogger("Own").info(starts.length() + " " + temporary.getParent() + " " + temporary.delete());
    } catch (IOException e) {
      throw new RuntimeException(e);
    }
  }
}
