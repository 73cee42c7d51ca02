package test.bluetooth;

import static test.bluetooth.Main.*;

import android.bluetooth.le.*;
import android.os.ParcelUuid;

public class Beacon extends AdvertiseCallback {
    public void start(String hex) {
        AdvertiseData data = new AdvertiseData.Builder().addServiceUuid(new ParcelUuid(uuid("aa00"))).addManufacturerData(0x1234, bytes(hex)).build();
        AdvertiseData response = new AdvertiseData.Builder().setIncludeDeviceName(true).build();
        adapter().getBluetoothLeAdvertiser().startAdvertising(new AdvertiseSettings.Builder().build(), data, response, this);
    }

    public void stop() { adapter().getBluetoothLeAdvertiser().stopAdvertising(this); }

    @Override
    public void onStartSuccess(AdvertiseSettings settings) {
        log("advertising on " + thread());
    }

    @Override
    public void onStartFailure(int error) {
        log("not advertising " + error);
    }
}
