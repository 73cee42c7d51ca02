package test.sensors;

import android.app.Activity;
import android.hardware.*;
import android.os.*;
import android.util.Log;
import android.view.*;
import android.widget.TextView;
import java.util.*;

/** Listens to every sensor. A key logs the last readings, and a touch where it landed. */
public class Main extends Activity implements SensorEventListener {
    private final Map<Integer, String> last = new TreeMap<Integer, String>();
    private final Map<Integer, Integer> counts = new TreeMap<Integer, Integer>();
    private final float[] turned = new float[3];
    private long lastSpin;
    private String old;
    private SensorManager manager;
    private OrientationEventListener orientation;
    private TextView text;

    private final SensorListener oldListener = new SensorListener() {
        public void onSensorChanged(int sensor, float[] values) { old = Arrays.toString(values); }
        public void onAccuracyChanged(int sensor, int accuracy) {}
    };

    @Override protected void onResume() {
        super.onResume();
        setContentView(text = new TextView(this));
        manager = (SensorManager) getSystemService(SENSOR_SERVICE);
        List<Integer> types = new ArrayList<Integer>();
        for (Sensor sensor : manager.getSensorList(Sensor.TYPE_ALL)) {
            types.add(sensor.getType());
            manager.registerListener(this, sensor,
                    sensor.getType() == 1 ? SensorManager.SENSOR_DELAY_GAME : SensorManager.SENSOR_DELAY_NORMAL);
        }
        Log.i("types", types.toString());
        manager.registerListener(oldListener, SensorManager.SENSOR_ACCELEROMETER);
        orientation = new OrientationEventListener(this) {
            public void onOrientationChanged(int degrees) { Log.i("orientation", "" + degrees); }
        };
        orientation.enable();
        if (types.contains(17)) Newer.start(manager);
    }

    @Override protected void onPause() {
        super.onPause();
        stopListening();
    }

    private void stopListening() {
        manager.unregisterListener(this);
        manager.unregisterListener(oldListener);
        orientation.disable();
    }

    public void onSensorChanged(SensorEvent event) {
        int type = event.sensor.getType();
        last.put(type, Arrays.toString(event.values));
        counts.put(type, counts.containsKey(type) ? counts.get(type) + 1 : 1);
        if (type == Sensor.TYPE_GRAVITY) {
            text.setText(String.format("%.1f %.1f %.1f", event.values[0], event.values[1], event.values[2]));
        }
        if (type != Sensor.TYPE_GYROSCOPE) return;
        for (int axis = 0; axis < 3 && lastSpin != 0; axis++) {
            turned[axis] += Math.toDegrees(event.values[axis]) * (event.timestamp - lastSpin) / 1e9;
        }
        lastSpin = event.timestamp;
    }

    public void onAccuracyChanged(Sensor sensor, int accuracy) {}

    @Override public boolean onKeyDown(int code, KeyEvent event) {
        if (code == KeyEvent.KEYCODE_DEL) stopListening();
        Log.i("readings", ("{last=" + last + ", counts=" + counts + ", turned=" + Arrays.toString(turned)
                + ", old=" + old + "}").replaceAll("(\\w+)=", "\"$1\":"));
        counts.clear();
        Arrays.fill(turned, 0);
        return true;
    }

    @Override public boolean onTouchEvent(MotionEvent event) {
        if (event.getAction() == MotionEvent.ACTION_DOWN) Log.i("touch", event.getRawX() + " " + event.getRawY());
        return true;
    }

    private static class Newer {
        static void start(final SensorManager manager) {
            manager.requestTriggerSensor(new TriggerEventListener() {
                public void onTrigger(TriggerEvent event) { Log.i("trigger", "" + event.values[0]); }
            }, manager.getDefaultSensor(Sensor.TYPE_SIGNIFICANT_MOTION));
            HandlerThread thread = new HandlerThread("sampler");
            thread.start();
            manager.registerListener(new SensorEventListener() {
                public void onSensorChanged(SensorEvent event) {
                    Log.i("thread", Thread.currentThread().getName());
                    manager.unregisterListener(this);
                }
                public void onAccuracyChanged(Sensor sensor, int accuracy) {}
            }, manager.getDefaultSensor(Sensor.TYPE_ACCELEROMETER), 0, new Handler(thread.getLooper()));
        }
    }
}
