package test.accessory;

import android.app.Activity;
import android.os.Bundle;
import android.util.Log;
import com.android.future.usb.UsbAccessory;
import com.android.future.usb.UsbManager;

public class AddOn extends Activity {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    UsbManager manager = UsbManager.getInstance(this);
    UsbAccessory accessory = UsbManager.getAccessory(getIntent());
    Log.i("usb", accessory.getModel() + " listed " + accessory.equals(manager.getAccessoryList()[0]));
    new Talk(manager.openAccessory(accessory)).start();
  }
}
