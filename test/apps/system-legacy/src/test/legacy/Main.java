package test.legacy;

import android.app.Activity;
import android.os.AsyncTask;
import android.os.Bundle;
import android.os.SystemClock;
import android.util.Log;

/** An app from before Honeycomb, for the rules that depend on the target. */
public class Main extends Activity {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    Log.i("Legacy", "create");
    new Nap().execute(200);
    new Nap().execute(50);
  }

  @Override
  protected void onSaveInstanceState(Bundle state) {
    Log.i("Legacy", "save");
  }

  @Override
  protected void onPause() {
    super.onPause();
    Log.i("Legacy", "pause");
  }

  private static class Nap extends AsyncTask<Integer, Void, Void> {
    @Override
    protected Void doInBackground(Integer... millis) {
      SystemClock.sleep(millis[0]);
      Log.i("Nap", "" + millis[0]);
      return null;
    }
  }
}
