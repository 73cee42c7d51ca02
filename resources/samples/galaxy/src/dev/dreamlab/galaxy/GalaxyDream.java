package dev.dreamlab.galaxy;

import android.hardware.Sensor;
import android.hardware.SensorEvent;
import android.hardware.SensorEventListener;
import android.hardware.SensorManager;
import android.opengl.GLSurfaceView;
import android.service.dreams.DreamService;

/** A spiral galaxy in OpenGL ES 2.0. Tilting the device swings the view, which then drifts back. */
public class GalaxyDream extends DreamService implements SensorEventListener {
    private GalaxyRenderer renderer;
    private GLSurfaceView view;
    private SensorManager sensors;
    private long lastReading;

    @Override
    public void onAttachedToWindow() {
        super.onAttachedToWindow();
        setFullscreen(true);
        sensors = (SensorManager) getSystemService(SENSOR_SERVICE);
        renderer = new GalaxyRenderer();
        view = new GLSurfaceView(this);
        view.setEGLContextClientVersion(2);
        view.setEGLConfigChooser(8, 8, 8, 0, 0, 0);
        view.setRenderer(renderer);
        setContentView(view);
    }

    @Override
    public void onDreamingStarted() {
        super.onDreamingStarted();
        Sensor gyroscope = sensors.getDefaultSensor(Sensor.TYPE_GYROSCOPE);
        if (gyroscope != null) {
            sensors.registerListener(this, gyroscope, SensorManager.SENSOR_DELAY_GAME);
        }
    }

    @Override
    public void onDreamingStopped() {
        sensors.unregisterListener(this);
        view.onPause();
        super.onDreamingStopped();
    }

    @Override
    public void onSensorChanged(SensorEvent event) {
        float seconds = lastReading == 0 ? 0 : (event.timestamp - lastReading) * 1e-9f;
        lastReading = event.timestamp;
        // The sensor's axes are the body's, and the picture's are the screen's.
        double turn = getWindowManager().getDefaultDisplay().getRotation() * Math.PI / 2;
        double across = event.values[0] * Math.cos(turn) - event.values[1] * Math.sin(turn);
        renderer.swing(
                (float) Math.toDegrees(across) * seconds,
                (float) Math.toDegrees(event.values[2]) * seconds,
                seconds);
    }

    @Override
    public void onAccuracyChanged(Sensor sensor, int accuracy) {}
}
