<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.usb">
  <uses-sdk android:minSdkVersion="12" android:targetSdkVersion="34" />
  <application android:label="Probe">
    <activity android:name=".Descriptors" android:exported="true" />
    <activity android:name=".Ask" android:exported="true" />
    <activity android:name=".AskWithoutMutability" android:exported="true" />
    <activity android:name=".ListenWithoutExportFlag" android:exported="true" />
    <activity android:name=".Echo" android:exported="true" />
    <activity android:name=".Lines" android:exported="true" />
    <activity android:name=".Transfers" android:exported="true" />
    <activity android:name=".Large" android:exported="true" />
    <activity android:name=".Requests" android:exported="true" />
    <activity android:name=".Replug" android:exported="true" />
    <activity android:name=".Gadget" android:exported="true" />
    <activity android:name=".Mtp" android:exported="true" />
    <activity android:name=".MtpChanges" android:exported="true" />
    <activity android:name=".MtpEvents" android:exported="true" />
    <activity android:name=".Desk" android:exported="true" />
    <activity android:name=".Pipes" android:exported="true" />
    <activity android:name=".Attached" android:exported="true">
      <intent-filter>
        <action android:name="android.hardware.usb.action.USB_DEVICE_ATTACHED" />
      </intent-filter>
      <meta-data android:name="android.hardware.usb.action.USB_DEVICE_ATTACHED" android:resource="@xml/device_filter" />
    </activity>
  </application>
</manifest>
