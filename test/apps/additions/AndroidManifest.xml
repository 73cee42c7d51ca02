<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.additions">
  <uses-sdk android:minSdkVersion="9" android:targetSdkVersion="18" />
  <uses-permission android:name="android.permission.WRITE_SETTINGS" />
  <application android:label="Additions" android:supportsRtl="true" android:theme="@android:style/Theme.Holo.Light.NoActionBar.Fullscreen">
    <activity android:name=".Main" android:configChanges="orientation|screenSize">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
    <activity android:name=".Turning" android:configChanges="orientation|screenSize" android:theme="@android:style/Theme.DeviceDefault.NoActionBar.Overscan" />
    <activity android:name=".Words" />
    <activity android:name=".Crumbs" />
    <activity android:name=".Levels" android:theme="@android:style/Theme" />
  </application>
</manifest>
