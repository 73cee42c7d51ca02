package test.bluetooth;

import static test.bluetooth.Main.*;

import android.app.PendingIntent;
import android.bluetooth.le.*;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.os.ParcelUuid;
import java.util.ArrayList;
import java.util.List;

public class Scans extends ScanCallback {
    private final List<ScanFilter> filters = new ArrayList<>();
    private final ScanSettings.Builder settings = new ScanSettings.Builder().setScanMode(ScanSettings.SCAN_MODE_LOW_LATENCY);

    public static class Results extends BroadcastReceiver {
        @Override
        public void onReceive(Context context, Intent intent) {
            List<ScanResult> results = intent.getParcelableArrayListExtra(BluetoothLeScanner.EXTRA_LIST_SCAN_RESULT);
            log("intent " + results.get(0).getScanRecord().getDeviceName());
        }
    }

    public void service(String uuid) { filters.add(new ScanFilter.Builder().setServiceUuid(new ParcelUuid(uuid(uuid))).build()); }
    public void name(String name) { filters.add(new ScanFilter.Builder().setDeviceName(name).build()); }
    public void address(String address) { filters.add(new ScanFilter.Builder().setDeviceAddress(address).build()); }

    public void maker(String data, String mask) {
        filters.add(new ScanFilter.Builder().setManufacturerData(0x59, bytes(data), bytes(mask)).build());
    }

    public void data(String uuid, String data) {
        filters.add(new ScanFilter.Builder().setServiceData(new ParcelUuid(uuid(uuid)), bytes(data)).build());
    }

    public void mode(String mode) { settings.setScanMode(Integer.parseInt(mode)); }
    public void type(String type) { settings.setCallbackType(Integer.parseInt(type)); }
    public void delay(String millis) { settings.setReportDelay(Long.parseLong(millis)); }
    public void start() { adapter().getBluetoothLeScanner().startScan(filters, settings.build(), this); }

    public void startForIntent() {
        PendingIntent receiver = PendingIntent.getBroadcast(activity, 0, new Intent(activity, Results.class), 0);
        adapter().getBluetoothLeScanner().startScan(filters, settings.build(), receiver);
    }

    public void stop() {
        adapter().getBluetoothLeScanner().stopScan(this);
        filters.clear();
    }

    @Override
    public void onScanResult(int type, ScanResult result) {
        ScanRecord record = result.getScanRecord();
        log(type + " " + record.getDeviceName() + " " + result.getRssi() + " " + hex(record.getManufacturerSpecificData(0x59)) + " on " + thread());
    }

    @Override
    public void onBatchScanResults(List<ScanResult> results) {
        log("batch of " + results.size());
    }

    @Override
    public void onScanFailed(int error) {
        log("failed " + error);
    }
}
