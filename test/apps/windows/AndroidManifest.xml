<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="org.dreamlab.windows">
    <uses-sdk android:minSdkVersion="8" android:targetSdkVersion="19" />
    <application android:label="Windows">
        <activity android:name=".Furniture">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
        <activity android:name=".Bar" />
        <activity android:name=".Choices" />
        <activity android:name=".Progress" />
        <activity android:name=".Controls" />
        <activity android:name=".Controls$Light" android:theme="@style/Light" />
        <activity android:name=".Bare" android:theme="@android:style/Theme.Light.NoTitleBar.Fullscreen" />
        <activity android:name=".Floating" android:label="Afloat" android:theme="@android:style/Theme.Dialog" />
    </application>
</manifest>
