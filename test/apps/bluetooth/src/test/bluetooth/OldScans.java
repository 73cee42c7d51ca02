package test.bluetooth;

import static test.bluetooth.Main.*;

import android.bluetooth.BluetoothAdapter;
import android.bluetooth.BluetoothDevice;
import java.util.UUID;

public class OldScans implements BluetoothAdapter.LeScanCallback {
    public Object start() { return adapter().startLeScan(this); }
    public Object start(String service) { return adapter().startLeScan(new UUID[] {uuid(service)}, this); }
    public void stop() { adapter().stopLeScan(this); }

    @Override
    public void onLeScan(BluetoothDevice device, int rssi, byte[] record) {
        log("found " + device + " " + rssi + " on " + thread() + " " + hex(record));
    }
}
