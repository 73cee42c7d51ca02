<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.store">
  <uses-sdk android:minSdkVersion="4" android:targetSdkVersion="31" />
  <uses-permission android:name="android.permission.CAMERA" />
  <uses-permission android:name="android.permission.SEND_SMS" />
  <uses-feature android:name="android.hardware.camera" android:required="false" />
  <uses-feature android:name="android.hardware.bluetooth_le" />
  <uses-feature android:glEsVersion="0x00030001" />
  <supports-screens android:smallScreens="false" />
  <compatible-screens>
    <screen android:screenSize="normal" android:screenDensity="xhdpi" />
  </compatible-screens>
  <application android:label="&lt;b>Store&lt;/b>">
    <activity android:name="test.empty.Main">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
  </application>
</manifest>
