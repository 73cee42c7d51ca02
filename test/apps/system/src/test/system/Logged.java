package test.system;

import android.app.Activity;
import android.content.Intent;
import android.content.res.Configuration;
import android.os.Bundle;
import android.util.Log;
import android.view.View;
import android.widget.Button;
import android.widget.LinearLayout;

/** Logs its lifecycle, and shows a button for each action. */
public abstract class Logged extends Activity implements View.OnClickListener {
  protected LinearLayout column;

  protected String[] actions() {
    return new String[0];
  }

  protected void perform(String action) {}

  protected void log(String event) {
    Log.i("Life", getClass().getSimpleName() + " " + event);
  }

  @Override
  public void onClick(View view) {
    perform(((Button) view).getText().toString());
  }

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    log("create");
    column = new LinearLayout(this);
    column.setOrientation(LinearLayout.VERTICAL);
    for (String action : actions()) {
      Button button = new Button(this);
      button.setText(action);
      button.setOnClickListener(this);
      column.addView(button);
    }
    setContentView(column);
  }

  @Override
  protected void onStart() {
    super.onStart();
    log("start");
  }

  @Override
  protected void onRestart() {
    super.onRestart();
    log("restart");
  }

  @Override
  protected void onResume() {
    super.onResume();
    log("resume");
  }

  @Override
  protected void onPause() {
    super.onPause();
    log("pause");
  }

  @Override
  protected void onStop() {
    super.onStop();
    log("stop");
  }

  @Override
  protected void onDestroy() {
    super.onDestroy();
    log("destroy");
  }

  @Override
  protected void onSaveInstanceState(Bundle state) {
    super.onSaveInstanceState(state);
    log("save");
  }

  @Override
  protected void onNewIntent(Intent intent) {
    log("newIntent");
  }

  @Override
  public void onConfigurationChanged(Configuration configuration) {
    super.onConfigurationChanged(configuration);
    log("orientation " + getResources().getConfiguration().orientation);
  }
}
