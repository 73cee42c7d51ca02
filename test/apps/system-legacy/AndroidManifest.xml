<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.legacy">
  <uses-sdk android:minSdkVersion="4" android:targetSdkVersion="10" />
  <application android:label="Legacy">
    <activity android:name=".Main" android:configChanges="orientation">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
  </application>
</manifest>
