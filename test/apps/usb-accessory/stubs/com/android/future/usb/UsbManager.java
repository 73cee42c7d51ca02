package com.android.future.usb;

import android.content.Context;
import android.content.Intent;
import android.os.ParcelFileDescriptor;

public abstract class UsbManager {
  public static native UsbManager getInstance(Context context);

  public static native UsbAccessory getAccessory(Intent intent);

  public abstract UsbAccessory[] getAccessoryList();

  public abstract ParcelFileDescriptor openAccessory(UsbAccessory accessory);
}
