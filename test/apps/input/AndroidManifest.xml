<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.input">
  <uses-sdk android:minSdkVersion="9" android:targetSdkVersion="28" />
  <application android:label="Input" android:theme="@android:style/Theme.NoTitleBar.Fullscreen">
    <activity android:name=".Buttons">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
    <activity android:name=".Game" />
  </application>
</manifest>
