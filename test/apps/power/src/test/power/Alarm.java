package test.power;

import android.app.Activity;
import android.app.KeyguardManager;
import android.os.Bundle;
import android.util.Log;
import android.view.View;
import android.view.WindowManager.LayoutParams;
import android.widget.Button;

public class Alarm extends Activity implements View.OnClickListener {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    getWindow().addFlags(LayoutParams.FLAG_SHOW_WHEN_LOCKED | LayoutParams.FLAG_TURN_SCREEN_ON);
    Button button = new Button(this);
    button.setText("ringing");
    button.setOnClickListener(this);
    setContentView(button);
  }

  public void onClick(View view) {
    getSystemService(KeyguardManager.class).requestDismissKeyguard(this,
        new KeyguardManager.KeyguardDismissCallback() {
          @Override
          public void onDismissSucceeded() {
            Log.i("Said", "dismissed");
          }

          @Override
          public void onDismissCancelled() {
            Log.i("Said", "cancelled");
          }
        });
  }
}
