<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.serial">
  <uses-sdk android:minSdkVersion="12" android:targetSdkVersion="29" />
  <application android:label="Serial">
    <activity android:name=".Echo" android:exported="true" />
    <activity android:name=".Greet" android:exported="true" />
  </application>
</manifest>
