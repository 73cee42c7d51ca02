package test.events;

import android.app.Activity;
import android.os.Bundle;
import android.text.Editable;
import android.text.TextWatcher;
import android.util.Log;
import android.widget.EditText;
import java.util.Arrays;

/** Runs each command that is typed into it, up to a semicolon. Three manifests share this code. */
public class Console extends Activity implements TextWatcher {
  static void say(Object text) {
    Log.i("Events", String.valueOf(text));
  }

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    EditText input = new EditText(this);
    input.addTextChangedListener(this);
    setContentView(input);
    input.requestFocus();
  }

  @Override
  protected void onPause() {
    super.onPause();
    Log.i("Lifecycle", "pause");
  }

  @Override
  protected void onResume() {
    super.onResume();
    Log.i("Lifecycle", "resume");
  }

  @Override
  public void onRequestPermissionsResult(int code, String[] names, int[] results) {
    say("answered " + Arrays.toString(results));
  }

  @Override
  protected void onActivityResult(int code, int result, android.content.Intent data) {
    say("result " + code + " " + result);
  }

  public void beforeTextChanged(CharSequence text, int start, int count, int after) {}

  public void onTextChanged(CharSequence text, int start, int before, int count) {}

  public void afterTextChanged(Editable text) {
    String typed = text.toString();
    if (!typed.endsWith(";")) return;
    text.clear();
    for (String line : typed.split(";")) {
      Command command = new Command(this, line);
      try {
        if (command.verb.equals("finish")) finish();
        else if (command.verb.startsWith("permission")) Permissions.run(command);
        else if (command.verb.startsWith("pending")) Pendings.run(command);
        else if (command.verb.startsWith("alarm")) Alarms.run(command);
        else if (command.verb.startsWith("notif")) Notifications.run(command);
        else Broadcasts.run(command);
      } catch (Exception failure) {
        say(failure.getClass().getSimpleName() + ": " + failure.getMessage());
      }
    }
  }
}
