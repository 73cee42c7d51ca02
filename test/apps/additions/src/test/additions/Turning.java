package test.additions;

import android.app.Activity;
import android.content.res.Configuration;
import android.os.Bundle;
import android.provider.Settings;
import android.view.KeyEvent;
import android.view.View;
import android.view.WindowManager;

/** Red when upright and blue on its side. Letters ask for an orientation, digits for an animation. */
public class Turning extends Activity {
    private View sheet;

    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(sheet = new View(this));
        paint(getResources().getConfiguration());
        Main.say("overscan", (getWindow().getAttributes().flags & WindowManager.LayoutParams.FLAG_LAYOUT_IN_OVERSCAN) != 0);
    }

    @Override public void onConfigurationChanged(Configuration configuration) {
        super.onConfigurationChanged(configuration);
        paint(configuration);
    }

    private void paint(Configuration configuration) {
        sheet.setBackgroundColor(configuration.orientation == Configuration.ORIENTATION_PORTRAIT ? 0xffff0000 : 0xff0000ff);
    }

    @Override public boolean onKeyUp(int code, KeyEvent event) {
        if (code == KeyEvent.KEYCODE_SPACE) {
            Main.say("rotation", getWindowManager().getDefaultDisplay().getRotation());
        } else if (code == KeyEvent.KEYCODE_PLUS || code == KeyEvent.KEYCODE_MINUS) {
            Settings.System.putInt(getContentResolver(), Settings.System.ACCELEROMETER_ROTATION, code == KeyEvent.KEYCODE_PLUS ? 1 : 0);
        } else if (code >= KeyEvent.KEYCODE_A) {
            setRequestedOrientation(code - KeyEvent.KEYCODE_A);
        } else if (code >= KeyEvent.KEYCODE_0) {
            WindowManager.LayoutParams params = getWindow().getAttributes();
            params.rotationAnimation = code - KeyEvent.KEYCODE_0;
            getWindow().setAttributes(params);
        }
        return super.onKeyUp(code, event);
    }
}
