package test.users;

import android.app.Activity;
import android.os.Bundle;
import android.util.Log;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.Callable;

/** Runs the method that the extra "run" names, as Class.method, off the main thread. */
public class Checks extends Activity {
    static void say(String name, Object value) {
        Log.i("Check", name + "=" + value);
    }

    static void attempt(String name, Callable<?> action) {
        try {
            say(name, action.call());
        } catch (Exception e) {
            say(name, e.getClass().getSimpleName());
        }
    }

    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        final String run = getIntent().getStringExtra("run");
        if (run == null) return;
        new Thread() {
            @Override public void run() {
                String[] parts = run.split("\\.");
                try {
                    Class.forName("test.users." + parts[0]).getDeclaredMethod(parts[1], Activity.class).invoke(null, Checks.this);
                } catch (InvocationTargetException e) {
                    throw new RuntimeException(e.getCause());
                } catch (Exception e) {
                    throw new RuntimeException(e);
                }
            }
        }.start();
    }
}
