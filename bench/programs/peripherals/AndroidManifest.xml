<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="bench.peripherals">
  <uses-sdk android:minSdkVersion="18" android:targetSdkVersion="22" />
  <uses-permission android:name="android.permission.BLUETOOTH" />
  <application android:label="Peripherals benchmark">
    <activity android:name=".Serial" android:exported="true" />
    <activity android:name=".Notifications" android:exported="true" />
  </application>
</manifest>
