package dreamlab.text;

import android.app.Activity;
import android.os.Bundle;
import android.text.Editable;
import android.text.TextWatcher;
import android.util.Log;
import android.view.KeyEvent;
import android.view.View;
import android.widget.EditText;
import android.widget.RadioGroup;
import android.widget.TextView;

public class Form extends Activity {
  @Override protected void onCreate(Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.form);
    field(R.id.name).addTextChangedListener(new TextWatcher() {
      public void beforeTextChanged(CharSequence text, int start, int count, int after) {
        Log.i("watch", "before '" + text + "' " + start + " " + count + " " + after);
      }

      public void onTextChanged(CharSequence text, int start, int before, int count) {
        Log.i("watch", "on '" + text + "' " + start + " " + before + " " + count);
      }

      public void afterTextChanged(Editable text) {
        Log.i("watch", "after '" + text + "'");
      }
    });
    field(R.id.secret).setOnEditorActionListener(new TextView.OnEditorActionListener() {
      public boolean onEditorAction(TextView view, int action, KeyEvent event) {
        Log.i("action", action + " " + (event == null ? "none" : event.getAction()) + " " + view.getText());
        return true;
      }
    });
    ((RadioGroup) findViewById(R.id.size)).setOnCheckedChangeListener(new RadioGroup.OnCheckedChangeListener() {
      public void onCheckedChanged(RadioGroup group, int id) {
        Log.i("size", getResources().getResourceEntryName(id));
      }
    });
  }

  public void check(View button) {
    EditText notes = field(R.id.notes);
    Log.i("notes", notes.getLineCount() + " lines, scrolled " + (notes.getScrollY() > 0));
    EditText name = field(R.id.name);
    if (name.length() > 0) return;
    name.requestFocus();
    name.setError("A name is needed");
  }

  private EditText field(int id) {
    return (EditText) findViewById(id);
  }
}
