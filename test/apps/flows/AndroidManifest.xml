<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="dev.dreamlab.flows">
  <uses-sdk android:minSdkVersion="8" android:targetSdkVersion="28" />
  <uses-permission android:name="android.permission.CAMERA" />
  <application android:label="Flows">
    <activity android:name=".Main">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:scheme="flows" />
      </intent-filter>
    </activity>
  </application>
</manifest>
