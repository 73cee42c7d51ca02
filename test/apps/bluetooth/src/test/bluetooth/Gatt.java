package test.bluetooth;

import static test.bluetooth.Main.*;

import android.bluetooth.*;
import android.content.Context;
import android.os.Parcel;
import java.util.List;

public class Gatt extends BluetoothGattCallback {
    BluetoothGatt gatt;

    BluetoothGattCharacteristic find(String uuid) {
        for (BluetoothGattService service : gatt.getServices()) {
            for (BluetoothGattCharacteristic each : service.getCharacteristics()) {
                if (brief(each.getUuid()).equals(uuid)) return each;
            }
        }
        throw new IllegalArgumentException(uuid);
    }

    public void connect(String address) { gatt = adapter().getRemoteDevice(address).connectGatt(activity, false, this); }
    public void await(String address) { gatt = adapter().getRemoteDevice(address).connectGatt(activity, true, this); }
    public void disconnect() { gatt.disconnect(); }
    public void close() { gatt.close(); }
    public Object read(String uuid) { return gatt.readCharacteristic(find(uuid)); }
    public Object describe(String uuid, String descriptor) { return gatt.readDescriptor(find(uuid).getDescriptor(uuid(descriptor))); }
    public void listen(String uuid) { gatt.setCharacteristicNotification(find(uuid), true); }
    public void mtu(String size) { gatt.requestMtu(Integer.parseInt(size)); }
    public void rssi() { gatt.readRemoteRssi(); }
    public void begin() { gatt.beginReliableWrite(); }
    public void abort() { gatt.abortReliableWrite(gatt.getDevice()); }
    public void execute() { gatt.executeReliableWrite(); }

    public Object write(String uuid, String value) {
        find(uuid).setValue(bytes(value));
        return gatt.writeCharacteristic(find(uuid));
    }

    public Object configure(String uuid, String value) {
        BluetoothGattDescriptor descriptor = find(uuid).getDescriptor(uuid("2902"));
        descriptor.setValue(bytes(value));
        return gatt.writeDescriptor(descriptor);
    }

    public Object connected() {
        return ((BluetoothManager) activity.getSystemService(Context.BLUETOOTH_SERVICE)).getConnectedDevices(BluetoothProfile.GATT);
    }

    public Object tree() { return describe(gatt.getServices()); }

    public Object parcelled() {
        Parcel parcel = Parcel.obtain();
        parcel.writeTypedList(gatt.getServices());
        parcel.setDataPosition(0);
        return describe(parcel.createTypedArrayList(BluetoothGattService.CREATOR));
    }

    private static Object describe(List<BluetoothGattService> services) {
        StringBuilder tree = new StringBuilder();
        for (BluetoothGattService service : services) {
            tree.append(brief(service.getUuid())).append('[');
            for (BluetoothGattCharacteristic each : service.getCharacteristics()) {
                tree.append(' ').append(brief(each.getUuid())).append(':').append(each.getProperties());
                for (BluetoothGattDescriptor descriptor : each.getDescriptors()) tree.append('+').append(brief(descriptor.getUuid()));
            }
            tree.append(" ]");
        }
        return tree;
    }

    public Object formats() {
        BluetoothGattCharacteristic value = new BluetoothGattCharacteristic(uuid("2a1c"), 0, 0);
        value.setValue(bytes("feff6ef1"));
        String read = value.getIntValue(BluetoothGattCharacteristic.FORMAT_SINT16, 0)
                + " " + value.getIntValue(BluetoothGattCharacteristic.FORMAT_UINT16, 0)
                + " " + value.getFloatValue(BluetoothGattCharacteristic.FORMAT_SFLOAT, 2)
                + " " + value.getIntValue(BluetoothGattCharacteristic.FORMAT_UINT32, 1);
        value.setValue(-366, -1, BluetoothGattCharacteristic.FORMAT_FLOAT, 0);
        return read + " " + hex(value.getValue()) + " " + value.getFloatValue(BluetoothGattCharacteristic.FORMAT_FLOAT, 0);
    }

    @Override
    public void onConnectionStateChange(BluetoothGatt gatt, int status, int state) {
        log("state " + state + " status " + status + " on " + thread());
        if (state == BluetoothProfile.STATE_CONNECTED) gatt.discoverServices();
    }

    @Override
    public void onServicesDiscovered(BluetoothGatt gatt, int status) {
        log("discovered " + status);
    }

    @Override
    public void onCharacteristicRead(BluetoothGatt gatt, BluetoothGattCharacteristic read, int status) {
        log("read " + brief(read.getUuid()) + " " + hex(read.getValue()) + " status " + status);
    }

    @Override
    public void onCharacteristicWrite(BluetoothGatt gatt, BluetoothGattCharacteristic written, int status) {
        log("wrote " + brief(written.getUuid()) + " status " + status);
    }

    @Override
    public void onCharacteristicChanged(BluetoothGatt gatt, BluetoothGattCharacteristic changed) {
        log("changed " + brief(changed.getUuid()) + " " + hex(changed.getValue()));
        if (changed.getValue()[0] == -1) throw new IllegalStateException("bad value");
    }

    @Override
    public void onDescriptorRead(BluetoothGatt gatt, BluetoothGattDescriptor descriptor, int status) {
        log("described " + hex(descriptor.getValue()) + " status " + status);
    }

    @Override
    public void onDescriptorWrite(BluetoothGatt gatt, BluetoothGattDescriptor descriptor, int status) {
        log("configured " + brief(descriptor.getCharacteristic().getUuid()) + " status " + status);
    }

    @Override
    public void onReliableWriteCompleted(BluetoothGatt gatt, int status) {
        log("executed " + status);
    }

    @Override
    public void onMtuChanged(BluetoothGatt gatt, int mtu, int status) {
        log("mtu " + mtu);
    }

    @Override
    public void onReadRemoteRssi(BluetoothGatt gatt, int rssi, int status) {
        log("rssi " + rssi);
    }
}
