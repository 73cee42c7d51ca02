<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.gles1">
    <uses-sdk android:minSdkVersion="14" android:targetSdkVersion="19" />
    <application android:label="OpenGL ES 1" android:theme="@android:style/Theme.Black.NoTitleBar.Fullscreen">
        <activity android:name=".Main">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
        <activity android:name=".Textured" />
    </application>
</manifest>
