package test.system;

import android.content.Intent;
import android.net.Uri;
import android.os.Bundle;
import android.widget.EditText;

public class First extends Logged {
  @Override
  protected String[] actions() {
    return new String[] {"second", "floating", "implicit", "redirect"};
  }

  @Override
  protected void perform(String action) {
    if (action.equals("second")) {
      startActivityForResult(new Intent(this, Screens.Second.class).putExtra("number", 20), 5);
    } else if (action.equals("floating")) {
      startActivity(new Intent(this, Screens.Floating.class));
    } else if (action.equals("redirect")) {
      startActivityForResult(new Intent(this, Screens.Redirect.class), 6);
    } else {
      startActivity(new Intent("test.system.SHOW", Uri.parse("lab://www.example.org/item/3")));
    }
  }

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    if (state != null) log("restored " + state.getString("word") + " " + getLastNonConfigurationInstance());
    EditText entry = new EditText(this);
    entry.setId(android.R.id.edit);
    column.addView(entry, 0);
  }

  @Override
  protected void onSaveInstanceState(Bundle state) {
    super.onSaveInstanceState(state);
    state.putString("word", "saved");
  }

  @Override
  public Object onRetainNonConfigurationInstance() {
    return "retained";
  }

  @Override
  protected void onActivityResult(int request, int result, Intent data) {
    log("result " + request + " " + result + " " + (data == null ? null : data.getIntExtra("number", 0)));
  }
}
