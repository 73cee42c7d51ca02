package test.events;

import android.app.Activity;
import android.os.Bundle;

public class Opened extends Activity {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    Console.say("opened " + getIntent().getAction());
    setResult(5);
    finish();
  }
}
