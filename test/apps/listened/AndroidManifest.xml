<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.listened">
    <uses-sdk android:minSdkVersion="14" android:targetSdkVersion="18" />
    <application android:label="Listened">
        <activity android:name=".Main">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
        <activity android:name=".Main$Second" />
    </application>
</manifest>
