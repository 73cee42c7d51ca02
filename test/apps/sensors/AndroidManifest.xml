<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.sensors">
    <uses-sdk android:minSdkVersion="14" android:targetSdkVersion="19" />
    <application android:label="Sensors" android:theme="@android:style/Theme.Black.NoTitleBar.Fullscreen">
        <activity android:name=".Main">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
        <activity android:name=".Maths" />
        <activity android:name=".Surfaces" />
    </application>
</manifest>
