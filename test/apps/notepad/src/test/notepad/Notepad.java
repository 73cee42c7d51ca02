package test.notepad;

import android.app.Activity;
import android.os.Bundle;
import android.util.Log;
import android.widget.EditText;

/** Keeps one note, and saves it only when it leaves the screen. */
public class Notepad extends Activity {
  private EditText note;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    setVolumeControlStream(3);
    setVolumeControlStream(3);
    note = new EditText(this);
    note.setId(android.R.id.edit);
    note.setText(getPreferences(MODE_PRIVATE).getString("note", ""));
    setContentView(note);
    note.requestFocus();
    for (int line = 1; line <= 1000; line++) Log.d("Notepad", "line " + line);
    Log.w("Notepad", "<img src=x> is text");
  }

  @Override
  protected void onPause() {
    super.onPause();
    getPreferences(MODE_PRIVATE).edit().putString("note", note.getText().toString()).commit();
  }
}
