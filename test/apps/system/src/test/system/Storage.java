package test.system;

import android.app.Activity;
import android.content.SharedPreferences;
import android.os.Bundle;
import android.preference.PreferenceManager;
import android.util.Log;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Collections;

/** Logs what earlier runs stored, and adds to it. */
public class Storage extends Activity implements SharedPreferences.OnSharedPreferenceChangeListener {
  private static final String AWKWARD = "<a href=\"x\">&amp;\n\u00e9";

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    SharedPreferences preferences = PreferenceManager.getDefaultSharedPreferences(this);
    int runs = preferences.getInt("runs", 0);
    boolean intact = AWKWARD.equals(preferences.getString("text", null));
    Log.i("Storage", runs + " " + intact + " " + preferences.getStringSet("set", null) + " " + getFileStreamPath("runs").length());
    preferences.registerOnSharedPreferenceChangeListener(this);
    preferences.edit().putInt("runs", runs + 1).putString("text", AWKWARD).putStringSet("set", Collections.singleton("one")).apply();
    try {
      FileOutputStream out = openFileOutput("runs", MODE_APPEND);
      out.write(runs);
      out.close();
    } catch (IOException failure) {
      throw new AssertionError(failure);
    }
  }

  @Override
  public void onSharedPreferenceChanged(SharedPreferences preferences, String key) {
    Log.i("Changed", key);
  }
}
