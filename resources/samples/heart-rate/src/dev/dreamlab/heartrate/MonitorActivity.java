package dev.dreamlab.heartrate;

import android.Manifest;
import android.app.Activity;
import android.bluetooth.BluetoothAdapter;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.PackageManager;
import android.os.Build;
import android.os.Bundle;
import android.provider.Settings;
import android.view.View;
import android.widget.TextView;

/** Shows the pulse from the first heart-rate monitor in range, or says what stands in the way. */
public class MonitorActivity extends Activity implements Monitor.Listener, View.OnClickListener {
    private final BroadcastReceiver bluetoothChanges = new BroadcastReceiver() {
        @Override
        public void onReceive(Context context, Intent intent) {
            update();
        }
    };

    private BluetoothAdapter adapter;
    private Monitor monitor;
    private HeartView heart;
    private PlotView plot;
    private int lowest = Integer.MAX_VALUE;
    private int highest;
    private long sum;
    private int count;

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.monitor);
        heart = (HeartView) findViewById(R.id.heart);
        plot = (PlotView) findViewById(R.id.plot);
        findViewById(R.id.status).setOnClickListener(this);
        adapter = BluetoothAdapter.getDefaultAdapter();
        monitor = new Monitor(this, adapter, this);
        if (state == null && obstacle() == R.string.needs_permission) requestPermissions(permissions(), 0);
    }

    @Override
    protected void onStart() {
        super.onStart();
        registerReceiver(bluetoothChanges, new IntentFilter(BluetoothAdapter.ACTION_STATE_CHANGED));
    }

    @Override
    protected void onResume() {
        super.onResume();
        update();
    }

    @Override
    protected void onStop() {
        super.onStop();
        unregisterReceiver(bluetoothChanges);
        monitor.stop();
    }

    @Override
    public void onRequestPermissionsResult(int request, String[] permissions, int[] results) {
        update();
    }

    private static String[] permissions() {
        if (Build.VERSION.SDK_INT < 23) return new String[0];
        if (Build.VERSION.SDK_INT < 31) return new String[] {Manifest.permission.ACCESS_FINE_LOCATION};
        return new String[] {
            "android.permission.BLUETOOTH_SCAN",
            "android.permission.BLUETOOTH_CONNECT",
            Manifest.permission.ACCESS_COARSE_LOCATION,
            Manifest.permission.ACCESS_FINE_LOCATION,
        };
    }

    /** The text that says what keeps the app from scanning, or 0. */
    private int obstacle() {
        if (adapter == null || !getPackageManager().hasSystemFeature(PackageManager.FEATURE_BLUETOOTH_LE)) {
            return R.string.no_bluetooth;
        }
        for (String permission : permissions()) {
            if (checkSelfPermission(permission) != PackageManager.PERMISSION_GRANTED) return R.string.needs_permission;
        }
        if (!adapter.isEnabled()) return R.string.bluetooth_off;
        boolean locationOff = Build.VERSION.SDK_INT >= 23
                && Settings.Secure.getInt(getContentResolver(), Settings.Secure.LOCATION_MODE, 0) == 0;
        return locationOff ? R.string.location_off : 0;
    }

    private void update() {
        int obstacle = obstacle();
        if (obstacle == 0) {
            monitor.start();
        } else {
            monitor.stop();
            onStatus(getString(obstacle));
        }
    }

    @Override
    public void onClick(View status) {
        int obstacle = obstacle();
        if (obstacle == R.string.needs_permission) {
            requestPermissions(permissions(), 0);
        } else if (obstacle == R.string.bluetooth_off) {
            startActivity(new Intent(BluetoothAdapter.ACTION_REQUEST_ENABLE));
        } else if (obstacle == R.string.location_off) {
            startActivity(new Intent(Settings.ACTION_LOCATION_SOURCE_SETTINGS));
        }
    }

    @Override
    public void onStatus(String status) {
        show(R.id.status, status);
    }

    @Override
    public void onPulse(int beatsPerMinute) {
        lowest = Math.min(lowest, beatsPerMinute);
        highest = Math.max(highest, beatsPerMinute);
        sum += beatsPerMinute;
        count++;
        show(R.id.pulse, beatsPerMinute);
        show(R.id.lowest, lowest);
        show(R.id.average, Math.round((double) sum / count));
        show(R.id.highest, highest);
        heart.setPulse(beatsPerMinute);
        plot.add(beatsPerMinute);
    }

    @Override
    public void onBattery(int percent) {
        show(R.id.battery, getString(R.string.percent, percent));
    }

    @Override
    public void onLost() {
        show(R.id.pulse, getString(R.string.none));
        heart.setPulse(0);
    }

    private void show(int id, Object value) {
        ((TextView) findViewById(id)).setText(value.toString());
    }
}
