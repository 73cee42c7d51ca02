<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="org.dreamlab.views">
    <uses-sdk android:minSdkVersion="14" android:targetSdkVersion="19" />
    <application android:label="Views" android:theme="@android:style/Theme.Light.NoTitleBar.Fullscreen">
        <activity android:name=".Layouts" />
        <activity android:name=".Touch" />
        <activity android:name=".Scrolling" />
        <activity android:name=".Drawing" />
        <activity android:name=".Game" />
    </application>
</manifest>
