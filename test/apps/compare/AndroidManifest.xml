<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.compare">
  <uses-sdk android:minSdkVersion="10" android:targetSdkVersion="24" />
  <uses-permission android:name="android.permission.BLUETOOTH" />
  <application android:label="Compare">
    <activity android:name=".Main">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
    <activity android:name=".Screens$Scanner" />
    <activity android:name=".Screens$Careful" />
    <activity android:name=".Screens$Sharing" />
    <activity android:name=".Screens$Tags" />
    <activity android:name=".Screens$Branching" />
    <activity android:name=".Screens$Hiding" />
    <activity android:name=".Screens$Greeting" />
    <service android:name=".Screens$Worker" />
    <receiver android:name=".Screens$Listener" />
  </application>
</manifest>
