<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.home">
    <uses-sdk android:minSdkVersion="11" android:targetSdkVersion="18" />
    <uses-permission android:name="android.permission.INTERNET" />
    <uses-permission android:name="android.permission.WAKE_LOCK" />
    <uses-permission android:name="android.permission.ACCESS_WIFI_STATE" />
    <uses-permission android:name="android.permission.CHANGE_WIFI_STATE" />
    <uses-permission android:name="android.permission.READ_CONTACTS" />
    <uses-permission android:name="android.permission.WRITE_CONTACTS" />
    <uses-permission android:name="android.permission.WRITE_EXTERNAL_STORAGE" />
    <application android:label="Home">
        <receiver android:name=".Counter" android:label="Counter">
            <intent-filter><action android:name="android.appwidget.action.APPWIDGET_UPDATE" /></intent-filter>
            <meta-data android:name="android.appwidget.provider" android:resource="@xml/counter" />
        </receiver>
        <receiver android:name=".Rows" android:label="Rows">
            <intent-filter><action android:name="android.appwidget.action.APPWIDGET_UPDATE" /></intent-filter>
            <meta-data android:name="android.appwidget.provider" android:resource="@xml/rows" />
        </receiver>
        <service android:name=".RowService" android:permission="android.permission.BIND_REMOTEVIEWS" />
        <activity android:name=".Configure" android:exported="true" />
        <activity android:name=".Host" />
        <activity android:name=".Slides" />
        <activity android:name=".Fetch" />
        <activity android:name=".Wifi" />
        <activity android:name=".Traffic" />
        <activity android:name=".People" />
        <receiver android:name=".People$Created">
            <intent-filter><action android:name="android.provider.Contacts.DATABASE_CREATED" /></intent-filter>
        </receiver>
    </application>
</manifest>
