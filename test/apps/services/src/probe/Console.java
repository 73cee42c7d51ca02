package probe;

import android.app.Activity;
import android.os.Bundle;
import android.text.Editable;
import android.text.TextWatcher;
import android.widget.EditText;

/** Runs each line that is typed, once a semicolon ends it. */
public class Console extends Activity implements TextWatcher {
  private final Script script = new Script(this);

  @Override protected void onCreate(Bundle state) {
    super.onCreate(state);
    EditText input = new EditText(this);
    input.addTextChangedListener(this);
    setContentView(input);
    input.requestFocus();
  }

  public void afterTextChanged(Editable text) {
    String line = text.toString();
    if (!line.endsWith(";")) return;
    text.clear();
    script.run(line.substring(0, line.length() - 1));
  }

  public void beforeTextChanged(CharSequence text, int start, int count, int after) {}

  public void onTextChanged(CharSequence text, int start, int before, int count) {}
}
