<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.accessory">
  <uses-sdk android:minSdkVersion="10" android:targetSdkVersion="28" />
  <application android:label="Dock">
    <uses-library android:name="com.android.future.usb.accessory" />
    <activity android:name=".AddOn">
      <intent-filter>
        <action android:name="android.hardware.usb.action.USB_ACCESSORY_ATTACHED" />
      </intent-filter>
      <meta-data android:name="android.hardware.usb.action.USB_ACCESSORY_ATTACHED" android:resource="@xml/accessory_filter" />
    </activity>
    <activity android:name=".Ask" android:exported="true" />
  </application>
</manifest>
