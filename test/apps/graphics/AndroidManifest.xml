<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.graphics">
    <uses-sdk android:minSdkVersion="19" android:targetSdkVersion="23" />
    <application android:theme="@android:style/Theme.Black.NoTitleBar.Fullscreen">
        <activity android:name=".Gallery" />
        <activity android:name=".Drawing" />
        <activity android:name=".Animating" />
    </application>
</manifest>
