<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.data">
    <uses-sdk android:minSdkVersion="19" android:targetSdkVersion="22" />
    <permission android:name="test.data.SECRET" android:protectionLevel="normal" />
    <uses-permission android:name="android.permission.READ_CONTACTS" />
    <uses-permission android:name="android.permission.WRITE_CONTACTS" />
    <uses-permission android:name="android.permission.READ_CALENDAR" />
    <uses-permission android:name="android.permission.WRITE_CALENDAR" />
    <uses-permission android:name="android.permission.READ_CALL_LOG" />
    <uses-permission android:name="android.permission.WRITE_CALL_LOG" />
    <uses-permission android:name="android.permission.WRITE_EXTERNAL_STORAGE" />
    <application>
        <activity android:name=".Checks">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
        <activity android:name=".Lists" />
        <activity android:name=".Inserts" />
        <activity android:name=".Inserts$None" />
        <provider android:name=".Notes" android:authorities="test.data.notes" android:exported="true">
            <path-permission android:pathPrefix="/secret" android:permission="test.data.SECRET" />
        </provider>
        <provider android:name=".Notes$Remote" android:authorities="test.data.remote" android:process=":remote" android:grantUriPermissions="true" />
        <provider android:name=".Notes$Recent" android:authorities="test.data.recent" />
    </application>
</manifest>
