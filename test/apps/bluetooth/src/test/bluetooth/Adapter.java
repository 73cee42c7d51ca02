package test.bluetooth;

import static test.bluetooth.Main.*;

import android.bluetooth.BluetoothAdapter;
import android.bluetooth.BluetoothDevice;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.location.LocationManager;
import java.util.TreeSet;

public class Adapter extends BroadcastReceiver {
    public void watch(String actions) {
        IntentFilter filter = new IntentFilter();
        for (String action : actions.split(",")) {
            filter.addAction("android.bluetooth.adapter.action." + action);
            filter.addAction("android.bluetooth.device.action." + action);
        }
        activity.registerReceiver(this, filter);
    }

    @Override
    public void onReceive(Context context, Intent intent) {
        StringBuilder line = new StringBuilder(last(intent.getAction()));
        if (intent.getExtras() != null) {
            for (String key : new TreeSet<>(intent.getExtras().keySet())) {
                line.append(' ').append(last(key)).append('=').append(intent.getExtras().get(key));
            }
        }
        log(line.toString());
    }

    private static String last(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    public Object state() { return adapter().getState(); }
    public Object enable() { return adapter().enable(); }
    public Object disable() { return adapter().disable(); }
    public Object address() { return adapter().getAddress(); }
    public Object rename(String name) { return adapter().setName(name); }
    public Object discover() { return adapter().startDiscovery(); }
    public Object name(String address) { return adapter().getRemoteDevice(address).getName(); }
    public Object bond(String address) { return adapter().getRemoteDevice(address).createBond(); }
    public Object scanner() { return adapter().getBluetoothLeScanner() != null; }

    public Object bonded() {
        TreeSet<String> names = new TreeSet<>();
        for (BluetoothDevice device : adapter().getBondedDevices()) names.add(device.getName());
        return names;
    }

    public void unbond() throws Exception {
        for (BluetoothDevice device : adapter().getBondedDevices()) BluetoothDevice.class.getMethod("removeBond").invoke(device);
    }

    public Object location() {
        LocationManager manager = (LocationManager) activity.getSystemService(Context.LOCATION_SERVICE);
        return manager.isProviderEnabled(LocationManager.GPS_PROVIDER);
    }

    public void open(String action) {
        activity.startActivityForResult(new Intent(action).putExtra(BluetoothAdapter.EXTRA_DISCOVERABLE_DURATION, 30), 1);
    }
}
