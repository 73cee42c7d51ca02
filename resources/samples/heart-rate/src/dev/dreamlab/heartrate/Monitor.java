package dev.dreamlab.heartrate;

import android.bluetooth.BluetoothAdapter;
import android.bluetooth.BluetoothDevice;
import android.bluetooth.BluetoothGatt;
import android.bluetooth.BluetoothGattCallback;
import android.bluetooth.BluetoothGattCharacteristic;
import android.bluetooth.BluetoothGattDescriptor;
import android.bluetooth.BluetoothGattService;
import android.bluetooth.BluetoothProfile;
import android.content.Context;
import android.os.Handler;
import android.os.Message;
import android.os.SystemClock;
import java.util.UUID;

/** Finds a heart-rate monitor, subscribes to it, and looks again whenever it is lost. */
final class Monitor extends BluetoothGattCallback implements BluetoothAdapter.LeScanCallback, Handler.Callback {
    /** Called on the main thread. */
    interface Listener {
        void onStatus(String status);

        void onPulse(int beatsPerMinute);

        void onBattery(int percent);

        void onLost();
    }

    private static final UUID HEART_RATE = assigned(0x180d);
    private static final UUID MEASUREMENT = assigned(0x2a37);
    private static final UUID BATTERY = assigned(0x180f);
    private static final UUID BATTERY_LEVEL = assigned(0x2a19);
    private static final UUID CLIENT_CONFIGURATION = assigned(0x2902);

    /** Android ignores an app that starts more than five scans in 30 seconds. */
    private static final long SCAN_PAUSE = 6500;

    private static final int SCAN = 0;
    private static final int FOUND = 1;
    private static final int SUBSCRIBED = 2;
    private static final int PULSE = 3;
    private static final int CHARGE = 4;
    private static final int LOST = 5;

    private final Context context;
    private final BluetoothAdapter adapter;
    private final Listener listener;
    /** Bluetooth calls back on threads of its own. Whatever changes state goes through here. */
    private final Handler handler = new Handler(this);
    private BluetoothGatt connection;
    private boolean running;
    private long nextScan;

    Monitor(Context context, BluetoothAdapter adapter, Listener listener) {
        this.context = context;
        this.adapter = adapter;
        this.listener = listener;
    }

    private static UUID assigned(long number) {
        return new UUID(number << 32 | 0x1000, 0x800000805f9b34fbL);
    }

    void start() {
        if (running) return;
        running = true;
        listener.onStatus(context.getString(R.string.searching));
        handler.sendEmptyMessage(SCAN);
    }

    void stop() {
        if (!running) return;
        running = false;
        handler.removeCallbacksAndMessages(null);
        adapter.stopLeScan(this);
        hangUp();
    }

    private void hangUp() {
        if (connection != null) connection.close();
        connection = null;
        listener.onLost();
    }

    @Override
    public boolean handleMessage(Message message) {
        if (!running) return true;
        if (message.what == SCAN) {
            nextScan = message.getWhen() + SCAN_PAUSE;
            adapter.startLeScan(new UUID[] {HEART_RATE}, this);
        } else if (message.what == FOUND) {
            if (connection == null) connect((BluetoothDevice) message.obj);
        } else if (message.obj == connection) {
            handleConnection(message.what, message.arg1);
        }
        return true;
    }

    private void connect(BluetoothDevice device) {
        adapter.stopLeScan(this);
        listener.onStatus(context.getString(R.string.connecting, nameOf(device)));
        connection = device.connectGatt(context, false, this);
    }

    private void handleConnection(int what, int value) {
        if (what == SUBSCRIBED) {
            listener.onStatus(context.getString(R.string.connected, nameOf(connection.getDevice())));
        } else if (what == PULSE) {
            listener.onPulse(value);
        } else if (what == CHARGE) {
            listener.onBattery(value);
        } else {
            hangUp();
            listener.onStatus(context.getString(R.string.lost, value));
            handler.sendEmptyMessageAtTime(SCAN, Math.max(nextScan, SystemClock.uptimeMillis()));
        }
    }

    private static String nameOf(BluetoothDevice device) {
        String name = device.getName();
        return name == null ? device.getAddress() : name;
    }

    private static BluetoothGattCharacteristic find(BluetoothGatt gatt, UUID service, UUID characteristic) {
        BluetoothGattService found = gatt.getService(service);
        return found == null ? null : found.getCharacteristic(characteristic);
    }

    private void tell(int what, int value, BluetoothGatt gatt) {
        handler.obtainMessage(what, value, 0, gatt).sendToTarget();
    }

    @Override
    public void onLeScan(BluetoothDevice device, int rssi, byte[] record) {
        handler.obtainMessage(FOUND, device).sendToTarget();
    }

    @Override
    public void onConnectionStateChange(BluetoothGatt gatt, int status, int state) {
        if (state == BluetoothProfile.STATE_CONNECTED) gatt.discoverServices();
        else tell(LOST, status, gatt);
    }

    @Override
    public void onServicesDiscovered(BluetoothGatt gatt, int status) {
        BluetoothGattCharacteristic measurement = find(gatt, HEART_RATE, MEASUREMENT);
        BluetoothGattDescriptor configuration =
                measurement == null ? null : measurement.getDescriptor(CLIENT_CONFIGURATION);
        if (configuration == null) {
            tell(LOST, status, gatt);
            return;
        }
        gatt.setCharacteristicNotification(measurement, true);
        configuration.setValue(BluetoothGattDescriptor.ENABLE_NOTIFICATION_VALUE);
        gatt.writeDescriptor(configuration);
    }

    /** Only one operation may be under way, so the battery is read once the subscription is done. */
    @Override
    public void onDescriptorWrite(BluetoothGatt gatt, BluetoothGattDescriptor descriptor, int status) {
        tell(status == BluetoothGatt.GATT_SUCCESS ? SUBSCRIBED : LOST, status, gatt);
        BluetoothGattCharacteristic level = find(gatt, BATTERY, BATTERY_LEVEL);
        if (level != null) gatt.readCharacteristic(level);
    }

    @Override
    public void onCharacteristicRead(BluetoothGatt gatt, BluetoothGattCharacteristic level, int status) {
        if (status != BluetoothGatt.GATT_SUCCESS) return;
        Integer percent = level.getIntValue(BluetoothGattCharacteristic.FORMAT_UINT8, 0);
        if (percent != null) tell(CHARGE, percent, gatt);
    }

    @Override
    public void onCharacteristicChanged(BluetoothGatt gatt, BluetoothGattCharacteristic measurement) {
        Integer flags = measurement.getIntValue(BluetoothGattCharacteristic.FORMAT_UINT8, 0);
        int format = flags != null && (flags & 1) != 0
                ? BluetoothGattCharacteristic.FORMAT_UINT16
                : BluetoothGattCharacteristic.FORMAT_UINT8;
        Integer pulse = measurement.getIntValue(format, 1);
        if (pulse != null) tell(PULSE, pulse, gatt);
    }
}
