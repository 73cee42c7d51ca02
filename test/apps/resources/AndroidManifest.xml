<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="test.resources" android:versionCode="7" android:versionName="@string/version">
    <uses-sdk android:minSdkVersion="8" android:targetSdkVersion="23" />
    <uses-permission android:name="android.permission.INTERNET" android:maxSdkVersion="22" />
    <uses-feature android:name="android.hardware.usb.host" android:required="false" />
    <application android:label="@string/name" android:theme="@style/Base">
        <meta-data android:name="count" android:value="3" />
        <meta-data android:name="title" android:value="@string/name" />
        <meta-data android:name="file" android:resource="@xml/data" />
        <activity android:name=".Values" android:launchMode="singleTop">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
            <intent-filter android:priority="5">
                <action android:name="android.intent.action.VIEW" />
                <data android:scheme="demo" android:host="example.test" android:port="80"
                    android:pathPrefix="/a" />
            </intent-filter>
        </activity>
        <activity android:name="Drawables" android:enabled="@bool/always" />
        <activity android:name=".Gallery" />
        <activity android:name=".MissingSystemResource" />
        <activity-alias android:name=".Alias" android:targetActivity=".Values"
            android:enabled="@bool/modern" />
    </application>
</manifest>
