package test.input;

import android.app.Activity;
import android.os.Bundle;
import android.util.Log;
import android.view.*;
import android.widget.*;

/** Two buttons, each 200 pixels high, that know nothing of gamepads. */
public class Buttons extends Activity {
    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        LinearLayout column = new LinearLayout(this);
        column.setOrientation(LinearLayout.VERTICAL);
        for (final String name : new String[] {"one", "two"}) {
            Button button = new Button(this) {
                @Override public boolean onGenericMotionEvent(MotionEvent event) {
                    if ((event.getSource() & InputDevice.SOURCE_CLASS_POINTER) == 0) return false;
                    StringBuilder path = new StringBuilder();
                    for (int at = 0; at < event.getHistorySize(); at++) path.append((int) event.getHistoricalY(at)).append(' ');
                    Log.i("mouse", name + " " + event.getAction() + " " + path + (int) event.getY() + " " + event.getDevice().getName());
                    return true;
                }

                @Override public void onHoverChanged(boolean hovered) { Log.i("hovered", name + " " + hovered); }

                @Override public boolean performClick() {
                    Log.i("click", name);
                    return true;
                }
            };
            button.setText(name);
            column.addView(button, -1, 200);
        }
        setContentView(column);
    }
}
