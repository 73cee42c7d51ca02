package bench.peripherals;

import android.app.Activity;
import android.bluetooth.BluetoothAdapter;
import android.bluetooth.BluetoothGatt;
import android.bluetooth.BluetoothGattCallback;
import android.bluetooth.BluetoothGattCharacteristic;
import android.bluetooth.BluetoothGattDescriptor;
import android.bluetooth.BluetoothProfile;
import android.os.Bundle;
import android.widget.TextView;
import java.util.UUID;

/** Counts numbered notifications and the holes among them, and shows both ten times a second. */
public class Notifications extends Activity implements Runnable {
  private static final UUID COUNTER = UUID.fromString("0000fff0-0000-1000-8000-00805f9b34fb");
  private static final int CYCLE = 4096;

  private TextView screen;
  private volatile int received;
  private volatile int lost;
  private int last;

  private final BluetoothGattCallback callback = new BluetoothGattCallback() {
    @Override
    public void onConnectionStateChange(BluetoothGatt gatt, int status, int state) {
      if (state == BluetoothProfile.STATE_CONNECTED) gatt.discoverServices();
    }

    @Override
    public void onServicesDiscovered(BluetoothGatt gatt, int status) {
      BluetoothGattCharacteristic counter = gatt.getService(COUNTER).getCharacteristic(COUNTER);
      gatt.setCharacteristicNotification(counter, true);
      BluetoothGattDescriptor configuration = counter.getDescriptors().get(0);
      configuration.setValue(BluetoothGattDescriptor.ENABLE_NOTIFICATION_VALUE);
      gatt.writeDescriptor(configuration);
    }

    @Override
    public void onCharacteristicChanged(BluetoothGatt gatt, BluetoothGattCharacteristic counter) {
      int number = counter.getIntValue(BluetoothGattCharacteristic.FORMAT_UINT16, 0);
      if (received++ > 0) lost += (number - last - 1 + CYCLE) % CYCLE;
      last = number;
    }
  };

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    screen = new TextView(this);
    setContentView(screen);
    BluetoothAdapter.getDefaultAdapter()
        .getRemoteDevice("C0:11:22:33:44:55")
        .connectGatt(this, false, callback);
    run();
  }

  @Override
  public void run() {
    screen.setText("{\"received\":" + received + ",\"lost\":" + lost + "}");
    screen.postDelayed(this, 100);
  }
}
