<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.olddream">
  <uses-sdk android:minSdkVersion="17" android:targetSdkVersion="20" />
  <application android:label="Old dream">
    <service android:name=".Dream" android:exported="true">
      <intent-filter>
        <action android:name="android.service.dreams.DreamService" />
      </intent-filter>
    </service>
  </application>
</manifest>
