package lab.splits.extra;

import android.app.Activity;
import android.os.Bundle;
import android.widget.TextView;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import lab.splits.Main;

public class Extra extends Activity {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.extra);
    Main.say(((TextView) findViewById(R.id.title)).getText().toString());
    try {
      Main.say(new BufferedReader(new InputStreamReader(getResources().openRawResource(R.raw.note))).readLine());
      Main.say(Arrays.toString(getAssets().list("")));
    } catch (IOException error) {
      throw new RuntimeException(error);
    }
  }
}
