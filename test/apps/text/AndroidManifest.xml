<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="dreamlab.text">
  <uses-sdk android:minSdkVersion="10" android:targetSdkVersion="23" />
  <application android:label="Text">
    <activity android:name=".Form">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
    <activity android:name=".Rules" android:exported="true" />
    <activity android:name=".Labels" android:exported="true" />
  </application>
</manifest>
