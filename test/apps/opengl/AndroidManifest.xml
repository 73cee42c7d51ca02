<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.opengl">
    <uses-sdk android:minSdkVersion="8" android:targetSdkVersion="23" />
    <application android:label="Triangle" android:theme="@android:style/Theme.Black.NoTitleBar.Fullscreen">
        <activity android:name=".Triangle">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
        <activity android:name=".Offscreen" />
    </application>
</manifest>
