package test.mirror;

import android.app.Activity;
import android.app.AlertDialog;
import android.content.Intent;
import android.os.Build;
import android.os.Bundle;
import android.util.Log;
import android.view.Menu;
import android.view.MenuItem;
import android.view.View;
import android.widget.*;

/** A form that is longer than a phone, and logs what is done to it. */
public class Form extends Activity implements View.OnClickListener, View.OnLongClickListener {
  private LinearLayout column;

  static void say(String what) {
    Log.i("Did", what);
  }

  @Override protected void onCreate(Bundle state) {
    super.onCreate(state);
    column = new LinearLayout(this);
    column.setOrientation(LinearLayout.VERTICAL);
    EditText name = new EditText(this);
    name.setId(R.id.name);
    name.setHint("Your name");
    column.addView(name);
    SeekBar volume = new SeekBar(this);
    volume.setId(R.id.volume);
    volume.setOnSeekBarChangeListener(new SeekBar.OnSeekBarChangeListener() {
      public void onProgressChanged(SeekBar bar, int progress, boolean fromUser) {
        setTitle(progress > 60 ? "Loud" : "Quiet");
      }
      public void onStartTrackingTouch(SeekBar bar) {}
      public void onStopTrackingTouch(SeekBar bar) {
        say("volume " + Math.round(bar.getProgress() / 25f));
      }
    });
    column.addView(volume);
    Spinner planets = new Spinner(this);
    planets.setId(R.id.planets);
    planets.setAdapter(new ArrayAdapter<String>(
        this, android.R.layout.simple_spinner_item, new String[] {"Mercury", "Venus", "Mars"}));
    column.addView(planets);
    for (String label : new String[] {"Rows", "Camera", "Dialog"}) button(column, label);
    if (getResources().getConfiguration().screenLayout % 16 > 2) button(column, "Tablets only");
    for (String owner : new String[] {"Ann", "Bob"}) {
      LinearLayout row = new LinearLayout(this);
      TextView label = new TextView(this);
      label.setText(owner);
      row.addView(label);
      button(row, "Delete").setTag(owner);
      column.addView(row);
    }
    for (int number = 1; number <= 30; number++) button(column, "Button " + number);
    button(column, "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!");
    ScrollView scroller = new ScrollView(this);
    scroller.addView(column);
    setContentView(scroller);
  }

  private Button button(LinearLayout parent, String label) {
    Button button = new Button(this);
    button.setText(label);
    button.setOnClickListener(this);
    button.setOnLongClickListener(this);
    parent.addView(button);
    return button;
  }

  public void onClick(View view) {
    String label = ((Button) view).getText().toString();
    say(view.getTag() == null ? label : label + " " + view.getTag());
    if (label.equals("Rows")) startActivity(new Intent(this, Rows.class));
    if (label.equals("Camera") && Build.VERSION.SDK_INT >= 23)
      requestPermissions(new String[] {"android.permission.CAMERA"}, 1);
    if (label.equals("Dialog") && Build.VERSION.SDK_INT >= 23)
      new AlertDialog.Builder(this).setMessage("New levels only").setPositiveButton("OK", null).show();
  }

  public boolean onLongClick(View view) {
    say("long " + ((Button) view).getText());
    return true;
  }

  @Override public void onRequestPermissionsResult(int request, String[] names, int[] results) {
    say(results[0] == 0 ? "granted" : "denied");
  }

  @Override public boolean onCreateOptionsMenu(Menu menu) {
    for (int number = 1; number <= 8; number++) {
      MenuItem item = menu.add(0, number, 0, "Item " + number);
      if (Build.VERSION.SDK_INT >= 11) item.setShowAsAction(MenuItem.SHOW_AS_ACTION_IF_ROOM);
    }
    return true;
  }

  @Override public boolean onOptionsItemSelected(MenuItem item) {
    say(item.getTitle().toString());
    return true;
  }
}
