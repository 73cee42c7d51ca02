<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="dev.dreamlab.galaxy"
    android:versionCode="1"
    android:versionName="1.0">

    <uses-sdk android:minSdkVersion="17" android:targetSdkVersion="28" />
    <uses-feature android:glEsVersion="0x00020000" />

    <application android:icon="@drawable/icon" android:label="@string/name">
        <service
            android:name=".GalaxyDream"
            android:exported="true"
            android:icon="@drawable/icon"
            android:label="@string/name"
            android:permission="android.permission.BIND_DREAM_SERVICE">
            <intent-filter>
                <action android:name="android.service.dreams.DreamService" />
                <category android:name="android.intent.category.DEFAULT" />
            </intent-filter>
        </service>
    </application>
</manifest>
