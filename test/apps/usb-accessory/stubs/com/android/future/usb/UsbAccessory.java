package com.android.future.usb;

public abstract class UsbAccessory {
  public abstract String getModel();
}
