<?xml version="1.0" encoding="utf-8"?>
<!-- test/support/bluetooth.ts replaces the target, and turns the maxSdkVersion into neverForLocation. -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.bluetooth">
    <uses-sdk android:minSdkVersion="10" android:targetSdkVersion="7002" />
    <uses-permission android:name="android.permission.BLUETOOTH" />
    <uses-permission android:name="android.permission.BLUETOOTH_ADMIN" />
    <uses-permission android:name="android.permission.BLUETOOTH_SCAN" android:maxSdkVersion="65536" />
    <uses-permission android:name="android.permission.BLUETOOTH_CONNECT" />
    <uses-permission android:name="android.permission.BLUETOOTH_ADVERTISE" />
    <uses-permission android:name="android.permission.ACCESS_COARSE_LOCATION" />
    <uses-permission android:name="android.permission.ACCESS_FINE_LOCATION" />
    <application android:label="Radio">
        <activity android:name=".Main" android:exported="true">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
        <receiver android:name=".Scans$Results" android:exported="false" />
        <receiver android:name=".Music" android:exported="false" />
    </application>
</manifest>
