<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="dev.dreamlab.serial"
    android:versionCode="1"
    android:versionName="1.0">
  <uses-sdk android:minSdkVersion="14" android:targetSdkVersion="34" />
  <uses-feature android:name="android.hardware.usb.host" />
  <application android:label="@string/name" android:icon="@drawable/icon" android:theme="@style/Terminal">
    <activity
        android:name=".TerminalActivity"
        android:exported="true"
        android:launchMode="singleTask"
        android:configChanges="orientation|screenSize|keyboardHidden"
        android:windowSoftInputMode="adjustResize">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.hardware.usb.action.USB_DEVICE_ATTACHED" />
      </intent-filter>
      <meta-data
          android:name="android.hardware.usb.action.USB_DEVICE_ATTACHED"
          android:resource="@xml/device_filter" />
    </activity>
  </application>
</manifest>
