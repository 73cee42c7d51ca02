<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.events">
  <uses-sdk android:minSdkVersion="3" android:targetSdkVersion="35" />
  <uses-permission android:name="android.permission.RECEIVE_BOOT_COMPLETED" />
  <uses-permission android:name="android.permission.READ_CONTACTS" />
  <uses-permission android:name="android.permission.WRITE_CONTACTS" />
  <uses-permission android:name="android.permission.ACCESS_FINE_LOCATION" />
  <uses-permission android:name="android.permission.BLUETOOTH" />
  <uses-permission android:name="android.permission.BROADCAST_STICKY" />
  <uses-permission android:name="android.permission.CAMERA" />
  <uses-permission android:name="android.permission.ACCESS_COARSE_LOCATION" />
  <uses-permission android:name="android.permission.ACCESS_BACKGROUND_LOCATION" />
  <uses-permission android:name="android.permission.READ_EXTERNAL_STORAGE" />
  <uses-permission android:name="android.permission.POST_NOTIFICATIONS" />
  <uses-permission android:name="android.permission.SCHEDULE_EXACT_ALARM" />
  <uses-permission android:name="android.permission.INSTALL_PACKAGES" />
  <uses-permission android:name="android.permission.SYSTEM_ALERT_WINDOW" />
  <uses-permission android:name="android.permission.INTERNET" android:maxSdkVersion="22" />
  <permission android:name="test.OPEN" android:protectionLevel="normal" />
  <permission android:name="test.SIGNED" android:protectionLevel="signature" />
  <uses-permission android:name="test.OPEN" />
  <uses-permission android:name="test.SIGNED" />
  <application android:label="Events">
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
