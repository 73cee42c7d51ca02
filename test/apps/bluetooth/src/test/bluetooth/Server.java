package test.bluetooth;

import static android.bluetooth.BluetoothGattCharacteristic.*;
import static test.bluetooth.Main.*;

import android.bluetooth.*;
import android.content.Context;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Serves one value, which is read as aa01 and written without a response as aa02. Nobody may touch aa03. */
public class Server extends BluetoothGattServerCallback {
    final BluetoothManager manager = (BluetoothManager) activity.getSystemService(Context.BLUETOOTH_SERVICE);
    final ByteArrayOutputStream prepared = new ByteArrayOutputStream();
    BluetoothGattServer server;
    BluetoothGattCharacteristic value;
    BluetoothDevice client;
    byte[] configuration = {0, 0};

    public void open() {
        server = manager.openGattServer(activity, this);
        BluetoothGattService service = new BluetoothGattService(uuid("aa00"), BluetoothGattService.SERVICE_TYPE_PRIMARY);
        value = new BluetoothGattCharacteristic(uuid("aa01"), PROPERTY_READ | PROPERTY_WRITE | PROPERTY_NOTIFY, PERMISSION_READ | PERMISSION_WRITE);
        value.setValue(bytes("2a"));
        value.addDescriptor(new BluetoothGattDescriptor(uuid("2902"), PERMISSION_READ | PERMISSION_WRITE));
        service.addCharacteristic(value);
        service.addCharacteristic(new BluetoothGattCharacteristic(uuid("aa02"), PROPERTY_WRITE_NO_RESPONSE, PERMISSION_WRITE));
        service.addCharacteristic(new BluetoothGattCharacteristic(uuid("aa03"), PROPERTY_READ | PROPERTY_WRITE, 0));
        server.addService(service);
    }

    public void close() { server.close(); }
    public void cancel() { server.cancelConnection(client); }
    public Object clients() { return manager.getConnectedDevices(BluetoothProfile.GATT_SERVER).size(); }

    public void send(String hex) {
        value.setValue(bytes(hex));
        server.notifyCharacteristicChanged(client, value, false);
    }

    @Override
    public void onServiceAdded(int status, BluetoothGattService service) {
        log("added " + brief(service.getUuid()) + " status " + status);
    }

    @Override
    public void onConnectionStateChange(BluetoothDevice device, int status, int state) {
        client = device;
        log("client " + state + " on " + thread());
    }

    @Override
    public void onCharacteristicReadRequest(BluetoothDevice device, int id, int offset, BluetoothGattCharacteristic read) {
        log("reading from " + offset);
        server.sendResponse(device, id, 0, offset, Arrays.copyOfRange(read.getValue(), offset, read.getValue().length));
    }

    @Override
    public void onCharacteristicWriteRequest(BluetoothDevice device, int id, BluetoothGattCharacteristic written, boolean prepares, boolean responds, int offset, byte[] bytes) {
        log((prepares ? "preparing " : "writing ") + bytes.length + " at " + offset + (responds ? "" : " unanswered"));
        boolean refused = bytes[0] == -1;
        if (prepares) prepared.write(bytes, 0, bytes.length);
        else if (!refused) value.setValue(bytes);
        if (responds) server.sendResponse(device, id, refused ? 0x80 : 0, offset, bytes);
    }

    @Override
    public void onExecuteWrite(BluetoothDevice device, int id, boolean execute) {
        log("execute " + execute);
        if (execute) value.setValue(prepared.toByteArray());
        prepared.reset();
        server.sendResponse(device, id, 0, 0, null);
    }

    @Override
    public void onDescriptorReadRequest(BluetoothDevice device, int id, int offset, BluetoothGattDescriptor descriptor) {
        server.sendResponse(device, id, 0, offset, configuration);
    }

    @Override
    public void onDescriptorWriteRequest(BluetoothDevice device, int id, BluetoothGattDescriptor descriptor, boolean prepares, boolean responds, int offset, byte[] bytes) {
        configuration = bytes;
        server.sendResponse(device, id, 0, offset, null);
    }

    @Override
    public void onNotificationSent(BluetoothDevice device, int status) {
        log("sent " + status);
    }

    @Override
    public void onMtuChanged(BluetoothDevice device, int mtu) {
        log("mtu " + mtu);
    }
}
