package test.bluetooth;

import static test.bluetooth.Main.*;

import android.bluetooth.*;
import android.os.Handler;

/** Uses the forms of level 33, which the SDK that builds this lacks, and takes callbacks on a handler. */
public class NewGatt extends Gatt {
    @Override
    public void connect(String address) {
        gatt = adapter().getRemoteDevice(address)
                .connectGatt(activity, false, this, BluetoothDevice.TRANSPORT_LE, BluetoothDevice.PHY_LE_1M_MASK, new Handler());
    }

    @Override
    public Object write(String uuid, String value) {
        return invoke("writeCharacteristic", new Class<?>[] {BluetoothGattCharacteristic.class, byte[].class, int.class},
                find(uuid), bytes(value), BluetoothGattCharacteristic.WRITE_TYPE_DEFAULT);
    }

    @Override
    public Object configure(String uuid, String value) {
        return invoke("writeDescriptor", new Class<?>[] {BluetoothGattDescriptor.class, byte[].class},
                find(uuid).getDescriptor(uuid("2902")), bytes(value));
    }

    private Object invoke(String name, Class<?>[] types, Object... arguments) {
        try {
            return BluetoothGatt.class.getMethod(name, types).invoke(gatt, arguments);
        } catch (Exception failure) {
            return failure.getClass().getSimpleName();
        }
    }

    public void onCharacteristicRead(BluetoothGatt gatt, BluetoothGattCharacteristic read, byte[] value, int status) {
        log("read value " + hex(value));
    }

    public void onCharacteristicChanged(BluetoothGatt gatt, BluetoothGattCharacteristic changed, byte[] value) {
        log("changed value " + hex(value));
    }
}
