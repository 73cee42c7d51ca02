<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.events23">
  <uses-sdk android:minSdkVersion="3" android:targetSdkVersion="23" />
  <uses-permission android:name="android.permission.RECEIVE_BOOT_COMPLETED" />
  <uses-permission android:name="android.permission.READ_CONTACTS" />
  <uses-permission android:name="android.permission.WRITE_CONTACTS" />
  <uses-permission android:name="android.permission.ACCESS_FINE_LOCATION" />
  <uses-permission android:name="android.permission.BLUETOOTH" />
  <uses-permission android:name="android.permission.INTERNET" android:maxSdkVersion="22" />
  <uses-permission android:name="test.OPEN" />
  <uses-permission android:name="test.SIGNED" />
  <application android:label="Events 23">
    <activity android:name="test.events.Console" android:exported="true" android:configChanges="orientation|screenSize">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
    <activity android:name="test.events.Opened" />
    <receiver android:name="test.events.Declared" android:exported="true">
      <intent-filter>
        <action android:name="ping" />
        <action android:name="android.intent.action.BOOT_COMPLETED" />
        <action android:name="android.intent.action.MY_PACKAGE_REPLACED" />
        <action android:name="android.intent.action.TIME_TICK" />
      </intent-filter>
    </receiver>
    <receiver android:name="test.events.Hidden" android:exported="false">
      <intent-filter>
        <action android:name="secret" />
      </intent-filter>
    </receiver>
  </application>
</manifest>
