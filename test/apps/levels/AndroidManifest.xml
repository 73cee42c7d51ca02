<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.levels">
  <!-- test/support/levels.ts finds these three numbers, and replaces them. -->
  <uses-sdk android:minSdkVersion="7001" android:targetSdkVersion="7002" android:maxSdkVersion="7003" />
  <application android:label="Levels">
    <activity android:name=".Main" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
  </application>
</manifest>
